import { append, indexOf, type Connector, type Element, type Guid, type Model, type ModelIndex } from '@mdakit/model';
import { draw, type Drawing } from './draw';
import { elementsBelow } from './figures';
import { layOut } from './layout';
import { drawnConnectors, hasFigure, mostFigures, sceneOf } from './scene';
import { printShape, shape, type Shape } from './shape';
import { diagramStyle, plainStyle } from './style';
import { oneLine, widthOf } from './text';

interface Sheet {
  readonly title: string;
  readonly elements: readonly Element[];
}

/** A small model is one diagram. Any other has one for each package, and several for a large package. */
function sheetsOf(index: ModelIndex): Sheet[] {
  const drawn = (elements: readonly Element[]): Element[] => elements.filter((one) => hasFigure(index, one));
  const all = drawn(index.elements);
  if (all.length <= mostFigures) return [{ title: '', elements: all }];
  return [index.model.root, ...index.packages].flatMap((holder) => {
    const elements = drawn(elementsBelow({ ...holder, packages: [] }));
    const count = Math.ceil(elements.length / mostFigures);
    const size = Math.ceil(elements.length / count);
    return Array.from({ length: count }, (_, at) => ({
      title: `${oneLine(index.pathOf(holder), 120)}${count > 1 ? ` (${at + 1} of ${count})` : ''}`,
      elements: elements.slice(at * size, (at + 1) * size),
    }));
  });
}

/** A connector between two sheets is drawn with its less connected end, so that a hub's do not all meet in one. */
function connectorsBySheet(index: ModelIndex, sheets: readonly Sheet[]): Map<Sheet | undefined, Connector[]> {
  const homes = new Map<Guid, Sheet>(
    sheets.flatMap((sheet) => sheet.elements.map(({ guid }) => [guid, sheet] as const)),
  );
  const bySheet = new Map<Sheet | undefined, Connector[]>();
  for (const connector of new Set([...homes.keys()].flatMap((guid) => drawnConnectors(index, guid)))) {
    const [source, target] = [connector.source.element, connector.target.element];
    const isTargetQuieter = index.connectorsOf(target).length < index.connectorsOf(source).length;
    append(bySheet, homes.get(isTargetQuieter ? target : source), connector);
  }
  return bySheet;
}

/** Every element of a model, drawn as the studio draws it. */
export async function exportSvg(model: Model): Promise<string> {
  const index = indexOf(model);
  const sheets = sheetsOf(index);
  const connectors = connectorsBySheet(index, sheets);
  const parts: Shape[] = [];
  let [width, height] = [32, 0];
  for (const sheet of sheets) {
    const drawing = draw(await layOut(sceneOf(index, sheet.elements, connectors.get(sheet) ?? []), sheets.length > 12));
    if (sheet.title) parts.push(shape('text', { x: 16, y: (height += 36), class: 'heading' }, [sheet.title]));
    parts.push(shape('g', { transform: `translate(0 ${height})` }, drawing.shapes));
    width = Math.max(width, drawing.width, widthOf(sheet.title, 18) + 32);
    height += drawing.height;
  }
  return printDrawing({ width, height: Math.max(height, 32), shapes: parts }, plainStyle('light'));
}

/** The text of an SVG file. */
export function printDrawing({ width, height, shapes }: Drawing, style = diagramStyle('light')): string {
  const frame = { xmlns: 'http://www.w3.org/2000/svg', width, height, viewBox: `0 0 ${width} ${height}` };
  const ground = [shape('style', {}, [style]), shape('rect', { width, height, class: 'paper' })];
  return printShape(shape('svg', frame, [...ground, ...shapes]));
}
