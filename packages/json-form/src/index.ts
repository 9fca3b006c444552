export * from './code/json-table';
export * from './code/json-types';
export { shapeCode, type ShapeSpelling } from './code/shape-code';
export { jsonFormTarget } from './fields';
export { asciiName } from './type-names';
