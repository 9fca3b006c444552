import {
  heirsOf,
  linesOf,
  type LinkedEnds,
  type MethodPlan,
  type ObjectModel,
  type PropertyPlan,
} from '@mdakit/codegen';
import { tagValue, type Annotated, type Element, type Scope } from '@mdakit/model';
import type { ValidationPlan } from '@mdakit/validation';
import type { FileUsings } from './file-usings';
import type { Overriding } from './overriding';

/** What building one file draws on. */
export interface FileContext {
  readonly model: ObjectModel;
  readonly properties: PropertyPlan;
  readonly methods: MethodPlan;
  readonly ends: LinkedEnds;
  readonly overriding: Overriding;
  readonly validation: ValidationPlan;
  readonly usings: FileUsings;
}

/** A class and all that inherit from it. */
export const familyOf = (owner: Element, { model }: FileContext): Element[] => [owner, ...heirsOf(model.index, owner)];

export const scopeModifiers: Readonly<Record<Scope, string>> = {
  Public: 'public',
  Protected: 'protected',
  Private: 'private',
  Package: 'internal',
};

export const notImplemented = ({ usings }: FileContext): string =>
  `throw new ${usings.name('System.NotImplementedException')}();`;

/** The tag `Attribute` is code, one attribute to a line, as in Enterprise Architect. */
export function attributesOf(item: Annotated | undefined, { usings }: FileContext): string[] {
  return item?.tags ? linesOf(tagValue(item, 'Attribute')).map((line) => usings.code(line.trim())) : [];
}
