/** What Enterprise Architect keeps beside the UML. Templates can read it; results and generators have no use for it. */
import type { Guid } from './guid';

// prettier-ignore
export const recordKinds = [
  'constraint', 'effort', 'linkedFile', 'metric', 'problem', 'requirement', 'resource', 'risk', 'scenario', 'test',
] as const;

export type RecordKind = (typeof recordKinds)[number];

/** Texts by name. Empty ones are left out. */
export type Texts = Readonly<Record<string, string>>;

/** Of one package, element, feature or connector. A record's texts are named as its macros end: `Name`, `Status`. */
export type ItemFacts = { readonly fields?: Texts } & { readonly [Kind in RecordKind]?: readonly Texts[] };

export interface RepositoryFacts {
  /** The code engineering options, by the names of their macros: `genOptJavaGetPrefix`. */
  readonly options?: Texts;
  /** The types of the code and DDL templates that the project has changed, such as `Java_Code_Template`. */
  readonly templates?: readonly string[];
  readonly items?: Readonly<Record<Guid, ItemFacts>>;
}
