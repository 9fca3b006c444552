import { parseTypeText } from '@mdakit/model';
import type { Run } from '@mdakit/template-engine';

/**
 * A database's type table gives Enterprise Architect's choice for each common type. Where that loses data or is
 * obsolete, a row `preferred <common type>` gives a better one. This names that row, with the type's sizes, unless
 * the project maps the type for the database or the table has a row of its own for the spelling.
 */
export function preferredTypeOf(run: Run, names: readonly string[], db = run.option('db')): string {
  const { types } = run;
  for (const type of names) {
    const converted = types.convert(db, type);
    if (!converted) continue;
    const { common, name } = converted;
    const row = `preferred ${common}`;
    if (common === undefined || !types.convert(db, row) || types.isMapped(common)) return '';
    if (name !== types.convert(db, common)?.name) return '';
    const sizes = types.isMapped(type) ? converted.sizes : parseTypeText(type).sizes;
    return sizes.length > 0 ? `${row}(${sizes.join()})` : row;
  }
  return '';
}
