import type { Guid } from '@mdakit/model';
import { scopeOf, type AttributeDraft, type OperationDraft, type ParameterDraft } from '../drafts';
import { plainText } from '../text/markup';
import { applyCrossReferences, customBounds, isIdentifier, refinementsIn } from './cross-references';
import { concurrencyOf, eaBounds, isSet, settingOf, unixLines, unlessNone, unlessZero, type Fields } from './ea-values';

// prettier-ignore
type AttributeFields = Fields<
  | 'name' | 'alias' | 'type' | 'classifier' | 'default' | 'scope' | 'container' | 'containment' | 'collection'
  | 'constant' | 'derived' | 'ordered' | 'duplicates' | 'static' | 'lower' | 'upper' | 'length' | 'precision' | 'scale'
  | 'styleEx'
>;

export function eaAttribute(guid: Guid, fields: AttributeFields): AttributeDraft {
  const attribute: AttributeDraft = { guid, name: fields.name ?? '', type: unlessNone(fields.type) };
  // Setting only what is there keeps the hundreds of thousands of attributes of a large model small and quick.
  if (fields.classifier) attribute.classifier = fields.classifier;
  if (fields.alias) attribute.alias = fields.alias;
  if (fields.notes) attribute.notes = plainText(fields.notes);
  if (fields.tags?.length) attribute.tags = fields.tags;
  if (fields.default) attribute.default = unixLines(unlessNone(fields.default));
  attribute.scope = scopeOf(fields.scope);
  if (fields.container) attribute.container = fields.container;
  if (fields.containment && fields.containment !== 'Not Specified') attribute.containment = fields.containment;
  if (isSet(fields.collection)) attribute.collection = true;
  if (isSet(fields.constant) || fields.constant === 'frozen') attribute.constant = true;
  if (isSet(fields.derived)) attribute.derived = true;
  if (isSet(fields.ordered)) attribute.ordered = true;
  if (isSet(fields.duplicates)) attribute.allowDuplicates = true;
  if (isSet(fields.static)) attribute.static = true;
  if (isSet(settingOf(fields.styleEx, 'volatile'))) attribute.volatile = true;
  if (isSet(settingOf(fields.styleEx, 'union'))) attribute.derivedUnion = true;
  if (isIdentifier(fields.xrefs)) attribute.isId = true;
  if (unlessZero(fields.length)) attribute.length = fields.length;
  if (unlessZero(fields.precision)) attribute.precision = fields.precision;
  if (unlessZero(fields.scale)) attribute.scale = fields.scale;
  applyCrossReferences(attribute, fields.stereotype, fields.xrefs);
  return Object.assign(attribute, eaBounds(fields.lower, fields.upper), refinementsIn(fields.xrefs));
}

const flags = ['abstract', 'constant', 'isQuery', 'pure', 'returnArray', 'static', 'synchronized'] as const;

type OperationFields = Fields<
  'alias' | 'type' | 'scope' | 'behavior' | 'code' | 'concurrency' | (typeof flags)[number]
>;

export function eaOperation(operation: OperationDraft, fields: OperationFields): OperationDraft {
  operation.alias = fields.alias;
  operation.notes = plainText(fields.notes);
  operation.tags = fields.tags;
  operation.type = unlessNone(fields.type);
  operation.scope = scopeOf(fields.scope);
  operation.behavior = plainText(fields.behavior);
  operation.code = unixLines(fields.code);
  operation.concurrency = concurrencyOf(fields.concurrency);
  for (const name of flags) operation[name] = isSet(fields[name]);
  applyCrossReferences(operation, fields.stereotype, fields.xrefs);
  return operation;
}

export function eaParameter(
  parameter: ParameterDraft,
  fields: Fields<'type' | 'default' | 'fixed' | 'styleEx'>,
): ParameterDraft {
  parameter.alias = settingOf(fields.styleEx, 'alias');
  parameter.notes = plainText(fields.notes);
  const sort = settingOf(fields.styleEx, 'Sort');
  parameter.tags = sort === 'DESC' ? [...(fields.tags ?? []), { name: 'Sort', value: sort }] : fields.tags;
  parameter.type = unlessNone(fields.type);
  parameter.default = unlessNone(fields.default);
  parameter.fixed = isSet(fields.fixed);
  applyCrossReferences(parameter, fields.stereotype, fields.xrefs);
  return Object.assign(parameter, customBounds(fields.xrefs));
}
