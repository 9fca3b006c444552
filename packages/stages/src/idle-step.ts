import { countModel, indexOf, type Diagnostic } from '@mdakit/model';
import type { SyncResult } from '@mdakit/synchronizer';
import { nothingToTransform } from './messages';
import type { Transformation } from './catalogue/transformations';
import type { Selection } from './selection';

export interface IdleStep {
  readonly transformation: Transformation;
  readonly selection: Selection;
}

/** Packages that would stay empty are not worth keeping. */
export const gaveNothing = ({ emitted, changes }: SyncResult): boolean =>
  emitted.length === 0 && changes.every(({ kind }) => kind === 'package');

/** Says that a transformation found nothing to work on, and what it was given instead. */
export function idleStep(
  severity: 'error' | 'warning',
  { transformation: { name, expects }, selection: { model, elements } }: IdleStep,
): Diagnostic {
  const index = indexOf(model);
  const selected = [...elements]
    .flatMap((guid) => index.element(guid) ?? [])
    .map((element) => ({ ...element, elements: undefined }));
  const { classes, interfaces, enumerations } = countModel({ root: { guid: '', name: '', elements: selected } });
  const others = selected.length - classes - interfaces - enumerations;
  const holds = `${classes} classes, ${interfaces} interfaces, ${enumerations} enumerations and ${others} other elements`;
  return nothingToTransform(severity)({ name, expects, holds });
}
