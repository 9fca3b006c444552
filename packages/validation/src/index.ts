export { validationTarget } from './fields';
export { ValidationPlan, rulesNamespaceOf, type Check } from './plan';
export { Refusal, type RuleSpelling } from './print';
export { enforcementInCode } from './enforcement';
