import type { Run } from '@mdakit/template-engine';

/** The tables are for an object-relational mapper, which can use only some of the forms that a model can be stored in. */
export const isForOrm = (run: Run): boolean => !['', 'none'].includes(run.option('orm'));
