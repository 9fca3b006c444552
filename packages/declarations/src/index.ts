import { declarationFields } from './fields';

export { methodsOf, type MethodDeclaration } from './methods';
export { namingOf } from './naming';
export { objectLanguageOf } from './object-language';
export { plansFor, type Planning, type Plans } from './planning';
export { propertiesOf, type PropertyDeclaration } from './properties';
export { homeOf, TypeUses, type TypeUse } from './type-uses';
export { headOf, type TypeHead } from './types';
export { valueKinds, type Value } from './values';

export const declarationsTarget = { fields: declarationFields };
