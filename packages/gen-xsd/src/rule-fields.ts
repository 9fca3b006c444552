/** The rules of a model, as the templates of `xsd` write them down. */
import {
  constraintsOf,
  facetOrWords,
  facetRulesOf,
  facetsStatedOn,
  looksAhead,
  notesWithRules,
  parsePattern,
  patternText,
} from '@mdakit/expressions';
import type { EnforcementReader, Facet, Rule } from '@mdakit/expressions';
import { declarationOf, membersOf, tagValue, type Annotated, type Element, type Tag } from '@mdakit/model';
import { itemOf, required, type Run, type Scope, type TemplateFields } from '@mdakit/template-engine';
import { isSchemaElement } from './profile';

const facetNames = { min: 'minInclusive', max: 'maxInclusive' } as Partial<Record<Facet['name'], string>>;
const tagOf = ({ name }: Facet): string => facetNames[name] ?? name;

const isProfiled = (item: Annotated | undefined): boolean =>
  item?.stereotypes?.some((name) => /^xsd/i.test(name)) === true;

/** What other engines have, and XML Schema refuses or takes for plain characters. */
const foreignSyntax = /^\^|(?<!\\)\$$|\(\?|(?<!\\)[*+?}]\?|\\[^-nrt\\|.?*+(){}[\]^dDsSwWpP]/;

/** What is drawn as a schema states its restrictions in XML Schema's own terms, which no rule has to understand. */
function hasRules({ index }: Run, element: Element): boolean {
  const items = [element, ...membersOf(index, element).map((member) => declarationOf(member) ?? {})];
  const statesMore = (item: Annotated): boolean =>
    constraintsOf(item).length > 0 || facetsStatedOn(item).some((facet) => !tagValue(item, tagOf(facet)));
  return !items.some(isProfiled) || items.some(statesMore);
}

/** Of several patterns in one restriction any would do, and it has one bound on each side. */
function isFacet(rule: Rule, siblings: readonly Rule[]): boolean {
  const facets = siblings.flatMap(({ facet }) => facet ?? []);
  const fits = ({ name, value }: Facet): boolean => name !== 'pattern' || !looksAhead(parsePattern(value));
  const first = facets.find((one) => one.name === rule.facet?.name && fits(one));
  return first !== undefined && first === rule.facet && !facets.some(({ name }) => name === `${first.name}Exclusive`);
}

const hasForeignPattern = (item: Annotated, rules: readonly Rule[]): boolean => {
  const stated = tagValue(item, 'pattern') ?? '';
  return !isProfiled(item) && foreignSyntax.test(stated) && rules.some(({ facet }) => facet?.value === stated);
};

const rulesIn = (scope: Scope, run: Run): Rule[] =>
  scope.element && hasRules(run, scope.element) ? facetRulesOf(run, scope) : [];

/** The restrictions that neither the member's own tags nor its type in the schema state already. */
function restrictionsOf(scope: Scope, run: Run): Tag[] {
  const [item, rules] = [itemOf(scope), rulesIn(scope, run)];
  const own = scope.attribute ?? scope.link?.far ?? item;
  const type = run.index.element(scope.attribute?.classifier ?? scope.link?.far.element);
  return rules.flatMap((rule) => {
    const facet = required(rule.facet);
    const name = tagOf(facet);
    const isStated = name === 'pattern' && hasForeignPattern(own, rules) ? false : Boolean(tagValue(own, name));
    const isOfType = type !== undefined && isProfiled(type) && tagValue(type, name) === facet.value;
    const isShorter = name === 'maxLength' && Number(scope.attribute?.length) <= Number(facet.value);
    if (isStated || isOfType || isShorter || !isFacet(rule, rules)) return [];
    return { name, value: name === 'pattern' ? patternText(parsePattern(facet.value), 'plain') : facet.value };
  });
}

function describedOf(scope: Scope, run: Run): string {
  const element = required(scope.element);
  if (!hasRules(run, element)) return '';
  const needsWords = (rule: Rule): boolean =>
    !rule.facet ||
    !isFacet(rule, facetRulesOf(run, { ...scope, attribute: rule.member?.attribute, link: rule.member?.link }));
  return notesWithRules(run, element, [element], { needsWords, code: (text) => text });
}

export const ruleFields: readonly TemplateFields[] = [
  { on: ['element'], fields: { xmlSchemaNotes: describedOf } },
  {
    fields: {
      xmlSchemaLimits: restrictionsOf,
      hasForeignPattern: (scope, run) =>
        hasForeignPattern(scope.attribute ?? scope.link?.far ?? {}, rulesIn(scope, run)),
    },
  },
];

export const enforcementInSchemas: EnforcementReader = (rule, result) =>
  isSchemaElement(result.element, result.index) ? facetOrWords(rule, result, () => true) : [];
