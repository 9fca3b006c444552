import { indexOf, sparse, type Connector, type Model, type Package, type Report } from '@mdakit/model';
import { ownBase } from './messages';

const isOwnBase = ({ kind, source, target }: Connector): boolean =>
  kind === 'Generalization' && source.element === target.element;

const holdsOne = ({ connectors, packages }: Package): boolean =>
  Boolean(connectors?.some(isOwnBase)) || Boolean(packages?.some(holdsOne));

/** A class that is its own base is a slip of the mouse, and is not worth the whole model. */
export function withoutOwnBases(model: Model, file: string, report: Report): Model {
  if (!holdsOne(model.root)) return model;
  const index = indexOf(model);
  for (const { source } of index.connectors.filter(isOwnBase)) {
    const element = index.element(source.element);
    report(ownBase(undefined, { file, element: element && index.pathOf(element) }));
  }
  const mended = (holder: Package): Package =>
    sparse({
      ...holder,
      connectors: holder.connectors?.filter((it) => !isOwnBase(it)),
      packages: holder.packages?.map(mended),
    });
  return { ...model, root: mended(model.root) };
}
