import type { Element } from '@mdakit/model';
import { ownProductOf, type Run } from '@mdakit/template-engine';

/** The database of an element's table. */
export const productOf = (run: Run, element: Element | undefined): string =>
  ownProductOf(run, element) ?? run.option('db');
