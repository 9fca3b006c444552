/** The rules of a model, as the templates of `ddl` see them. */
import { constraintsOf } from '@mdakit/expressions';
import { isEmbedded } from '@mdakit/storage';
import { required, type Run, type Scope, type TemplateFields } from '@mdakit/template-engine';
import { itemRulesOf, tableRulesOf, type TableRule } from './table-rules';

const viewOf = (run: Run, { owner, demand: { id, name, text }, isQuery, term, columns }: TableRule): object => ({
  owner: run.viewOfElement(owner),
  identity: id,
  name,
  text,
  isQuery,
  term: JSON.stringify(term),
  columns,
});

export const ruleFields: readonly TemplateFields[] = [
  {
    on: ['element'],
    fields: { tableRules: ({ element }, run) => tableRulesOf(run, required(element)).map((rule) => viewOf(run, rule)) },
    parts: ['owner', 'identity', 'text', 'isQuery', 'term', 'columns', 'source'],
  },
  {
    on: ['attribute', 'link'],
    fields: {
      constraintIsRule: ({ link }) =>
        link !== undefined && constraintsOf(link.far).some(({ text }) => text === link.far.constraint),
      itemRules({ element, attribute, link }: Scope, run: Run): object[] {
        const owner = required(element);
        const rules = itemRulesOf(run, owner, attribute?.guid ?? link?.id ?? '', isEmbedded(run, owner));
        return rules.map((rule) => viewOf(run, rule));
      },
    },
  },
];
