import type { Guid } from '@mdakit/model';
import type { Assembly } from '../assembly';
import type { EndDraft } from '../drafts';
import type { LinkedFiles } from '../linked-files';
import type { Property } from './uml-associations';
import { TemplateIndex } from './uml-templates';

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
