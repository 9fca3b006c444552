export * from './declarations';
export * from './language';
export * from './literal-values';
export * from './member-plan';
export * from './member-rules';
export * from './method-plan';
export * from './object-model';
export * from './property-plan';
