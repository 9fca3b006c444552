import { declarationFields } from './fields';

export { namingOf } from './naming';
export { valueKinds } from './values';

export const declarationsTarget = { fields: declarationFields };
