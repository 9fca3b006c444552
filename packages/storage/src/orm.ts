import type { Run } from '@mdakit/template-engine';

/** The tables are for an object-relational mapper, which can use only some of the forms that a model can be stored in. */
export const isForOrm = (run: Run): boolean => !['', 'none'].includes(run.option('orm'));

/** Some of its faults have to be met by other tables than JPA itself needs. */
export const isForEclipseLink = (run: Run): boolean =>
  run.option('orm') === 'jpa' && run.option('provider') !== 'hibernate';
