/** What templates write into a result, so that its generator can print the rules. */
import { constraintsOf, derivationOf, documentedOnly, facetsStatedOn, rulesOf } from '@mdakit/expressions';
import { declarationOf, membersOf, type Annotated, type Element } from '@mdakit/model';
import { itemOf, required, summary, type Run, type Scope, type TemplateFields } from '@mdakit/template-engine';
import type { CheckedText } from './checked-text';

const written = (checked: CheckedText): string => JSON.stringify(checked);

const statesAny = (item: Annotated): boolean => constraintsOf(item).length + facetsStatedOn(item).length > 0;

function hasRules(run: Run, element: Element): boolean {
  return (
    rulesOf(run, element).length > 0 ||
    membersOf(run.index, element).some((member) => derivationOf(run, element, member))
  );
}

const statesRules = summary('states rules', (run): boolean => {
  const { elements, connectors } = run.index;
  const mayHave =
    elements.some((element) => statesAny(element) || element.attributes?.some(statesAny)) ||
    connectors.some(({ source, target }) => statesAny(source) || statesAny(target));
  return mayHave && elements.some((element) => run.isSelected(element.guid) && hasRules(run, element));
});

/** Empty where it has no constraint that is only documentation. */
function notesWithConstraints(scope: Scope, run: Run): string {
  const item = itemOf(scope);
  const association = scope.level === 'link' ? scope.link?.connector : undefined;
  const constraints = [item, association ?? {}].flatMap((one) => documentedOnly(run, required(scope.element), one));
  const lines = constraints.map(({ name, text, kind = 'constraint' }) => {
    const label = kind.charAt(0).toUpperCase() + kind.slice(1);
    return `${name === '' || text.includes(name) ? label : `${label} ${name}`}: ${text}`;
  });
  const notes = item.notes ?? association?.notes;
  return lines.length === 0 ? '' : [notes, ...lines].filter(Boolean).join('\n\n');
}

function checkedDerivation(scope: Scope, run: Run): string {
  const { element, attribute, link } = scope;
  if (constraintsOf(declarationOf(scope) ?? {}).length === 0) return '';
  const derivation = derivationOf(run, required(element), { id: attribute?.guid ?? required(link).id });
  return derivation ? written({ text: derivation.text, tree: derivation.value }) : '';
}

const fields: readonly TemplateFields[] = [
  { fields: { validates: (_scope, run) => run.option('validation') === 'always' || statesRules(run) } },
  {
    on: ['element'],
    fields: {
      checkedRules: ({ element }, run) =>
        rulesOf(run, required(element)).map(({ name, text, member, condition }) => ({
          name,
          text,
          checked: written({ text, path: member?.name, tree: condition }),
        })),
    },
    parts: ['checked'],
  },
  { on: ['attribute', 'link'], fields: { checkedDerivation } },
  { on: ['element', 'attribute', 'link', 'operation'], fields: { notesWithConstraints } },
];

export const validationTarget = { fields };
