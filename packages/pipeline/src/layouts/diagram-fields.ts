import { drawStored, printDrawing } from '@mdakit/diagrams';
import { groupBy, noteRead, readKeys, type Guid, type StoredDiagram } from '@mdakit/model';
import type { Run, TemplateFields, TemplateSource } from '@mdakit/template-engine';

/**
 * The nearest package at or around its owner that templates reach, if it shows something selected. One from beyond the
 * outermost package goes to that, if it shows nothing else.
 */
function packageOf({ owner, boxes }: StoredDiagram, run: Run): Guid | undefined {
  const { index } = run;
  const outermost = run.outermost.package;
  const elements = boxes.flatMap(({ subject }) => (index.element(subject) ? run.isSelected(subject) : []));
  const around = [index.model.root, ...index.packagesAround(owner), index.package(owner)];
  if (!around.includes(outermost)) {
    const isAboutSelection = boxes.some(({ subject }) => run.isSelected(subject)) && !elements.includes(false);
    return isAboutSelection ? outermost.guid : undefined;
  }
  if (boxes.length === 0 || (elements.length > 0 && !elements.includes(true))) return undefined;
  return around.findLast((holder) => holder && (holder === outermost || run.isSelected(holder.guid)))?.guid;
}

/** Safe on every file system and in a link. */
function stemOf({ name }: StoredDiagram): string {
  const words =
    name
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .toLowerCase()
      .match(/[a-z\d]+/g) ?? [];
  return `${words.join('-').slice(0, 80)}.diagram`.replace(/^\./, '');
}

export const diagramFields: TemplateFields = {
  on: ['package'],
  parts: ['guid', 'name', 'notes', 'fileName', 'svg'],
  fields: {
    storedDiagrams(scope, run) {
      // They are drawn from the model before it is interpreted, whose reads are not noted.
      noteRead(readKeys.everything);
      const { drawnModel } = run;
      const own = (drawnModel.diagrams ?? []).filter((diagram) => packageOf(diagram, run) === scope.package.guid);
      const namesakes = groupBy(own, stemOf);
      return own.map((diagram) => {
        const { guid, name, notes = '' } = diagram;
        const stem = stemOf(diagram);
        const suffix = namesakes.get(stem)?.length === 1 ? '' : `-${guid.slice(1, -1).toLowerCase()}`;
        return {
          guid,
          name,
          notes,
          fileName: `${stem}${suffix}.svg`,
          get svg() {
            return printDrawing(drawStored(drawnModel, diagram));
          },
        };
      });
    },
  },
};

/** Layouts are read only for such templates. */
export const asksForDiagrams = (templates: readonly TemplateSource[]): boolean =>
  templates.some(({ text }) => text.includes('storedDiagrams'));
