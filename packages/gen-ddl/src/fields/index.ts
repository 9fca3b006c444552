/** The fields by which templates see a model as data to be stored. */
import { foldName, linksOf, reachable, type Attribute, type Element } from '@mdakit/model';
import {
  attributeScope,
  commonTypeOf,
  linkScope,
  required,
  resolveType,
  typedOf,
  type Run,
  type Scope,
  type TemplateField,
  type TemplateFields,
} from '@mdakit/template-engine';
import { holdsKey } from './key-holder';
import { preferredTypeOf } from './preferred-types';
import {
  dataBaseOf,
  heirsOf,
  holdsData,
  identifiersOf,
  identifyingLinksOf,
  isPlainValue,
  lineageOf,
} from './stored-data';

/** The nearest in an element's lineage that says what identifies it, else the topmost. */
function keyOwnerOf(run: Run, element: Element): Element {
  const lineage = lineageOf(run.index, element);
  if (lineage.length === 1) return element;
  const isIdentified = (one: Element): boolean =>
    identifiersOf(run, one).length > 0 || identifyingLinksOf(run.index, one).length > 0;
  return lineage.findLast(isIdentified) ?? lineage[0] ?? element;
}

/** The attribute that holds the far element's key already: `customerID` beside the only link to `Customer`. */
function keyAttributeOf(scope: Scope, run: Run): Attribute | undefined {
  const { index } = run;
  const [owner, link] = [required(scope.owner), required(scope.link)];
  const far = index.element(link.far.element);
  if (!far || far === owner) return undefined;
  const stem = foldName(link.far.role ?? far.name);
  // A class may be named as its table is, in the plural.
  const names = [stem, stem.replace(/ies$/, 'y').replace(/s$/, '')].map((one) => `${one}id`);
  const attribute = owner.attributes?.find(({ name }) => /id$/i.test(name) && names.includes(foldName(name)));
  if (!attribute || !isPlainValue(run, attribute)) return undefined;
  const hasRival = linksOf(index, owner).some(
    ({ id, far: end }) =>
      id !== link.id && names.includes(`${foldName(end.role ?? index.element(end.element)?.name ?? '')}id`),
  );
  const lineage = lineageOf(index, far);
  const key = lineage.flatMap((one) => identifiersOf(run, one));
  if (hasRival || key.length > 1 || lineage.some((one) => identifyingLinksOf(index, one).length > 0)) return undefined;
  const keyType = key[0] ? commonTypeOf(run, key[0]) : 'integer';
  return keyType === commonTypeOf(run, attribute) ? attribute : undefined;
}

const ofElement =
  (read: (element: Element, run: Run, scope: Scope) => unknown): TemplateField =>
  (scope, run) =>
    read(required(scope.element), run, scope);

const viewsOf = (run: Run, elements: readonly Element[]): unknown[] => elements.map((one) => run.viewOfElement(one));

export const storageFields: readonly TemplateFields[] = [
  {
    on: ['element'],
    fields: {
      holdsData: ofElement((element, { index }) => holdsData(index, element)),
      base: ofElement((element, run) => run.viewOfElement(dataBaseOf(run.index, element))),
      lineage: ofElement((element, run) => viewsOf(run, lineageOf(run.index, element))),
      topBase: ofElement((element, run) => run.viewOfElement(lineageOf(run.index, element)[0])),
      hasHeirs: ofElement((element, { index }) => heirsOf(index, element).length > 0),
      family: ofElement((element, run) =>
        viewsOf(run, [element, ...reachable(element, (at) => heirsOf(run.index, at))]),
      ),
      identifiers: ofElement((element, run, scope) =>
        identifiersOf(run, element).map((one) => run.viewOf(attributeScope(scope, one))),
      ),
      identifyingLinks: ofElement((element, run, scope) =>
        identifyingLinksOf(run.index, element).map((link) => run.viewOf(linkScope(scope, link))),
      ),
      keyOwner: ofElement((element, run) => run.viewOfElement(keyOwnerOf(run, element))),
    },
  },
  {
    on: ['attribute'],
    fields: {
      isIdentifier: ({ owner, attribute }, run) => identifiersOf(run, required(owner)).includes(required(attribute)),
    },
  },
  {
    on: ['link'],
    fields: {
      holdsKey: ({ link }, { index }) => holdsKey(index, required(link)),
      keyAttribute: (scope: Scope, run: Run): unknown => {
        const attribute = keyAttributeOf(scope, run);
        return attribute && run.viewOf(attributeScope(scope, attribute, scope.owner));
      },
    },
  },
  {
    on: ['attribute', 'link', 'operation', 'parameter'],
    fields: { preferredType: (scope, run) => preferredTypeOf(run, resolveType(run, typedOf(scope, run)).names) },
  },
];
