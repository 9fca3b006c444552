/** What a person may write in a stored model. It is looser than `Model`: see `EditedFiles`. */
import { connectorKinds, elementKinds, parseGuid, recordKinds } from '@mdakit/model';
import * as z from 'zod';
import { storeFormat } from './store-layout';

const text = z.string().optional();
const flag = z.boolean().optional();
const textOrNumber = z.union([z.string(), z.number()]);
const guid = z.string().refine((value) => parseGuid(value) !== undefined, 'must be a GUID, or be left out');
const reference = z.string().describe("An element's guid, dotted path or unique name.");
const bound = z.union([z.int().min(-1), z.string().regex(/^(\d+|\*)$/, 'must be a number or "*"')]).optional();
const scope = z.enum(['Public', 'Protected', 'Private', 'Package']).optional();
const list = <T extends z.ZodType>(item: T): z.ZodOptional<z.ZodArray<T>> => z.array(item).optional();
const all = <const Key extends string, T>(type: T, ...keys: Key[]): Record<Key, T> =>
  Object.fromEntries(keys.map((key) => [key, type])) as Record<Key, T>;

const at = z.strictObject({ file: text, line: z.int(), column: z.int() }).optional();
const tag = z.strictObject({
  name: z.string(),
  value: z.union([z.string(), z.number(), z.boolean()]).optional(),
  notes: text,
  at,
});
const constraint = z.strictObject({
  name: text,
  text: z.string(),
  kind: z.enum(['derivation', 'initial', 'body', 'precondition', 'postcondition']).optional(),
  at,
});
const annotated = {
  alias: text,
  notes: text,
  stereotypes: list(z.string()),
  tags: list(tag.meta({ id: 'tag' })),
  constraints: list(constraint.meta({ id: 'constraint' })),
  formerNames: list(z.string()),
};
const fullOrigin = z.strictObject({ namespace: z.string(), name: z.string(), source: z.string() });
const origin = z.union([fullOrigin, z.string()]).meta({ id: 'origin' });
const position = z.number().optional().describe('The place among its siblings. Default: last.');
const item = {
  guid: guid.optional().describe('Leave it out on something new.'),
  name: z.string(),
  origin: origin.optional(),
  ...annotated,
};
const typed = { type: text, classifier: reference.optional(), lowerBound: bound, upperBound: bound };

const collected = {
  collectionKind: z.enum(['array', 'variadic', 'list', 'set', 'bag']).optional(),
  ...all(flag, 'ordered', 'allowDuplicates'),
};
const refining = { ...all(list(z.string()), 'redefines', 'subsets'), derivedUnion: flag };
const templateParameters = list(z.strictObject({ name: z.string(), type: text, default: text }));

const attribute = z.strictObject({
  ...item,
  ...typed,
  ...collected,
  ...refining,
  values: list(z.string()),
  scope,
  default: z.union([z.string(), z.number(), z.boolean()]).optional(),
  ...all(text, 'container', 'containment'),
  ...all(flag, 'collection', 'constant', 'derived', 'static', 'volatile', 'exactlyOne'),
  ...all(flag, 'isId', 'notNull', 'unique'),
  ...all(textOrNumber.optional(), 'length', 'precision', 'scale'),
  autoNumber: z.strictObject({ start: textOrNumber, increment: textOrNumber }).optional(),
});

const parameter = z.strictObject({
  ...item,
  ...typed,
  ...collected,
  kind: z.enum(['in', 'out', 'inout', 'return']).optional(),
  default: attribute.shape.default,
  fixed: flag,
});

const operation = z.strictObject({
  ...item,
  ...typed,
  scope,
  ...all(text, 'behavior', 'code', 'concurrency'),
  ...all(flag, 'abstract', 'constant', 'isQuery', 'pure', 'returnArray', 'static', 'synchronized'),
  ...collected,
  templateParameters,
  parameters: list(parameter),
});

const elementShape = {
  ...item,
  kind: z.enum(elementKinds).optional().describe('Default Class.'),
  scope,
  ...all(flag, 'abstract', 'isActive', 'isLeaf', 'isRoot', 'isSpecification'),
  ...all(text, 'visibility', 'language', 'filename', 'header', 'import', 'arguments', 'author', 'version', 'phase'),
  ...all(text, 'status', 'keyword', 'cardinality', 'multiplicity', 'complexity', 'concurrency', 'persistence'),
  classifier: reference.optional(),
  parents: list(z.strictObject({ name: z.string(), implements: flag })),
  templateParameters,
  attributes: list(attribute),
  operations: list(operation),
  elements: list(z.lazy((): z.ZodType => element)),
};
const element: z.ZodType = z.strictObject(elementShape).meta({ id: 'element' });

const end = z
  .strictObject({
    ...annotated,
    element: reference,
    ...all(text, 'elementName', 'role', 'constraint', 'qualifier', 'memberType'),
    multiplicity: textOrNumber.optional(),
    aggregation: z.enum(['shared', 'composite']).optional(),
    navigability: z.enum(['Navigable', 'Non-Navigable']).optional(),
    access: scope,
    scope: z.enum(['instance', 'classifier']).optional(),
    containment: z.enum(['Value', 'Reference']).optional(),
    changeable: z.enum(['frozen', 'addOnly']).optional(),
    ...collected,
    ...refining,
    derived: flag,
  })
  .meta({ id: 'end' });

const connector = z.strictObject({
  ...item,
  name: text,
  kind: z.enum(connectorKinds).optional().describe('Default Association.'),
  direction: z.enum(['Unspecified', 'Source -> Destination', 'Destination -> Source', 'Bi-Directional']).optional(),
  source: end,
  target: end,
  associationClass: reference.optional(),
  substitutions: list(
    z.strictObject({
      ...all(text, 'formal', 'actual'),
      ...all(reference.optional(), 'formalClassifier', 'actualClassifier'),
    }),
  ),
});

const holder = {
  ...item,
  ...all(text, 'author', 'version'),
  scope,
  ...all(flag, 'namespaceRoot', 'linked'),
  elements: list(element),
  connectors: list(connector),
};
const header = { $schema: text, format: z.literal([1, storeFormat]).optional() };
const fileShape = {
  ...header,
  name: text.describe('Default: the name of the file or folder.'),
  origin: fullOrigin.optional(),
  position,
  connectors: list(connector.extend({ position })),
};

export const packageFile = z.strictObject({ ...holder, ...fileShape });
export const elementFile = z.strictObject({ ...elementShape, ...fileShape });
const anyFile = z
  .strictObject({ ...packageFile.shape, ...elementFile.shape })
  .meta({ title: 'A package or an element of an mdakit model' });

const nestedPackage: z.ZodType = z.strictObject({ ...holder, packages: list(z.lazy(() => nestedPackage)) });

const texts = z.record(z.string(), z.string());
export const repositoryFacts = z.strictObject({
  options: texts.optional(),
  templates: z.array(z.string()).optional(),
  items: z
    .record(z.string(), z.strictObject({ fields: texts.optional(), ...all(list(texts), ...recordKinds) }))
    .optional(),
});

export const modelFile = z.strictObject({
  ...header,
  root: nestedPackage,
  omitted: z.record(z.string(), z.number()).optional(),
  repository: repositoryFacts.optional(),
  idsFromNames: flag,
});

/** The properties that may stand in the list or object of this name. */
export function propertiesUnder(property: string | undefined): string[] {
  const shapes: Record<string, z.ZodType | undefined> = {
    attributes: attribute,
    operations: operation,
    parameters: parameter,
    elements: element,
    connectors: connector,
    source: end,
    target: end,
    tags: tag,
    constraints: constraint,
    origin: fullOrigin,
  };
  const shape = shapes[property ?? ''] ?? anyFile;
  return shape instanceof z.ZodObject ? Object.keys(shape.shape) : [];
}

export function jsonSchema(): object {
  return z.toJSONSchema(anyFile, { target: 'draft-7' });
}
