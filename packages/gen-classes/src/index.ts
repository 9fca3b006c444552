import { isTable } from '@mdakit/model';
import { required, type TemplateFields } from '@mdakit/template-engine';
import { classPlanOf } from './class-plan';

const classFields: TemplateFields = {
  on: ['element'],
  fields: {
    asClass: ({ element }, run) => (isTable(required(element)) ? classPlanOf(run, required(element)) : undefined),
  },
  parts:
    `spelling storedName isLink endNames hasKey references plainKeys obstacle enumerations enumeration values uniques indexes
    checks text columnType isNumbered isComputed isNamedAsClass backRole keyName isWhole isNeeded`.split(/\s+/),
};

/** It has no generator: its results are classes for other transformations to read. */
export const classesTarget = { fields: [classFields] };

export { counterpartsOf, type Counterparts } from './counterparts';
export { takenOver } from './taken-over';
