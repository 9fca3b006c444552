export { expectedText, printed } from './expected-text';
export { transformerOf, type Transformed, type Transformer, type TransformSettings } from './transformer';
