/** The rules of a model, as the templates of `openapi` write them down. */
import { isTypeIn } from '@mdakit/codegen';
import {
  facetOrWords,
  facetRulesOf,
  notesWithRules,
  parsePattern,
  patternText,
  type EnforcementReader,
  type Rule,
} from '@mdakit/expressions';
import { ancestorsOf } from '@mdakit/model';
import { required, type Run, type Scope, type TemplateFields } from '@mdakit/template-engine';

const keywords = {
  min: 'minimum',
  max: 'maximum',
  minExclusive: 'exclusiveMinimum',
  maxExclusive: 'exclusiveMaximum',
  minLength: 'minLength',
  maxLength: 'maxLength',
  pattern: 'pattern',
};

function limitOf({ facet, text }: Rule): { value: string; text: string } {
  const { name, value } = required(facet);
  const limit = name === 'pattern' ? `^${patternText(parsePattern(value), 'common')}$` : value;
  return { value: `${keywords[name]} ${limit}`, text };
}

/** A schema has all its members, and so the rules of its bases too. */
function describedOf(scope: Scope, run: Run): string {
  const element = required(scope.element);
  const owners = [...ancestorsOf(run.index, element).toReversed(), element];
  const code = (text: string): string => (text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``);
  return notesWithRules(run, element, owners, { needsWords: ({ facet }) => !facet, code });
}

export const ruleFields: readonly TemplateFields[] = [
  { on: ['element'], fields: { jsonSchemaNotes: describedOf } },
  { fields: { jsonSchemaLimits: (scope, run) => facetRulesOf(run, scope).map(limitOf) }, parts: ['value', 'text'] },
];

/** A limit for which the schema of its type has no keyword, as the earliest date, is only described. */
export const enforcementInDocuments: EnforcementReader = (rule, result) =>
  isTypeIn('OpenAPI', result.element, result.index)
    ? facetOrWords(rule, result, (lines) => !lines.includes(`Rule: \`${rule.text}`))
    : [];
