import { scopeOf, type ElementDraft, type PackageDraft } from '../drafts';
import { plainText } from '../text/markup';
import { applyCrossReferences, templateParametersIn } from './cross-references';
import { concurrencyOf, isSet, parentsIn, unixLines, unlessNone, type Fields } from './ea-values';

type PackageFields = Fields<'alias' | 'scope' | 'author' | 'version'>;

export function describePackage(item: PackageDraft | ElementDraft, fields: PackageFields): void {
  item.alias = fields.alias;
  item.notes = plainText(fields.notes);
  item.scope = scopeOf(fields.scope);
  item.author = fields.author;
  item.version = fields.version;
  item.tags = fields.tags;
  applyCrossReferences(item, fields.stereotype, fields.xrefs);
}

const flags = ['abstract', 'isActive', 'isLeaf', 'isRoot', 'isSpecification'] as const;
// prettier-ignore
const verbatim = [
  'phase', 'status', 'complexity', 'keyword', 'persistence', 'cardinality', 'multiplicity', 'visibility',
] as const;

type Converted = 'language' | 'filename' | 'header' | 'import' | 'concurrency' | 'parents';
type ElementFields = PackageFields & Fields<(typeof flags)[number] | (typeof verbatim)[number] | Converted>;

export function describeElement(element: ElementDraft, fields: ElementFields): void {
  describePackage(element, fields);
  for (const name of flags) element[name] = isSet(fields[name]);
  element.language = unlessNone(fields.language);
  element.filename = fields.filename;
  element.header = unixLines(fields.header);
  element.import = unixLines(fields.import);
  for (const name of verbatim) element[name] = fields[name];
  element.concurrency = concurrencyOf(fields.concurrency);
  element.parents = parentsIn(fields.parents);
  element.templateParameters ??= templateParametersIn(fields.xrefs);
}
