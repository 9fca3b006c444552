import type { Guid } from '@mdakit/model';
import type { Assembly } from '../assembly';
import type { EndDraft } from '../drafts';
import type { LinkedFiles } from '../linked-files';
import type { References } from './references';
import { TemplateIndex } from './uml-templates';

/** In UML an end is a property, and `aggregation` marks the one that is typed by the part. */
export interface Property {
  /** Those of the file that it stands in. */
  readonly references: References;
  readonly end: EndDraft;
  readonly holds: EndDraft['aggregation'];
  /** Its qualifiers, which are drawn at the opposite end. */
  readonly keys: readonly { name: string; type?: string }[];
  /** The class that has the end as an attribute. */
  readonly owner: Guid | undefined;
}

/** What the XMI 2 files of one model share. An association and its ends may each stand in another. */
export class XmiModel {
  readonly properties = new Map<Guid, Property>();
  /** The properties that became ends, by their GUID. */
  readonly ends = new Map<Guid, EndDraft>();
  readonly templates = new TemplateIndex();

  constructor(
    readonly assembly: Assembly,
    readonly files: LinkedFiles,
  ) {}
}
