export { draw, type Drawing } from './draw';
export { exportSvg } from './export-svg';
export { elementsBelow, figureOf, packageFigure, toneOf, type Figure, type Tone } from './figures';
export { focusOn } from './focus';
export { layOut } from './layout';
export { drawnConnectors, otherEnd } from './scene';
export type { Shape } from './shape';
