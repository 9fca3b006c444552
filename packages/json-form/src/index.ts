export * from './code/json-calls';
export * from './code/json-table';
export * from './code/json-types';
export * from './code/query-shapes';
export * from './code/runtime-sections';
export { shapeCode, type ShapeSpelling } from './code/shape-code';
export { jsonFormTarget } from './fields';
export { asciiName } from './type-names';
