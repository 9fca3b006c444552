import { append, unwrap } from '@mdakit/model';
import { decodeText, type Row } from '@mdakit/model-io';
import { projectTemplates, typesFolder } from '@mdakit/stages';
import { TypeSystem, type TypeTable } from '@mdakit/template-engine';
import { jsonText, type Change } from './changing';
import { datatypesPassedOver } from './messages';

const fold = (name: string): string => name.toLowerCase().replace(/[\s_]/g, '');

export function byProduct(rows: readonly Row[] = []): Map<string, Row[]> {
  const products = new Map<string, Row[]>();
  for (const row of rows) if (row['productname']?.trim()) append(products, row['productname'].trim(), row);
  return products;
}

export const isDatabase = (rows: readonly Row[]): boolean => rows.some(({ type }) => type?.toUpperCase() === 'DDL');

/**
 * A new language or product gets all its rows. One that has a table gets only the common types that a user added and
 * the table lacks: Enterprise Architect's stock rows would undo better choices, such as the type for `long`.
 */
function newTypes(
  product: string,
  rows: readonly Row[],
  hasTable: boolean,
  { registry, report }: Change,
): Map<string, string> {
  const known = new TypeSystem({ tables: registry.typeTables });
  const types = new Map<string, string>();
  const passedOver = new Set<string>();
  for (const { generictype = '', datatype, user = '1' } of rows) {
    const common = generictype.trim().toLowerCase();
    if (!datatype || common === '' || types.has(common) || (hasTable && /^(0|false)$/i.test(user))) continue;
    const converted = known.convert(product, common);
    if (!converted) types.set(common, datatype);
    else if (fold(converted.name) !== fold(datatype)) passedOver.add(generictype);
  }
  if (passedOver.size > 0) report(datatypesPassedOver({ product, types: [...passedOver] }));
  // A row for `varchar` then serves `string` too.
  for (const [written, type] of hasTable ? [] : [...types]) {
    const common = known.commonOf(written);
    if (common !== undefined && !types.has(common)) types.set(common, type);
  }
  return types;
}

/** Gives whether anything was new. A row that the project has already stays. */
export function importDatatypes(product: string, rows: readonly Row[], change: Change): boolean {
  const { files, registry, report } = change;
  const hasTable = registry.typeTables.some(({ name, aliases = [] }) =>
    [name, ...aliases].map(fold).includes(fold(product)),
  );
  const types = newTypes(product, rows, hasTable, change);
  if (types.size === 0) return false;
  const stem = product
    .toLowerCase()
    .replaceAll('#', 'sharp')
    .replaceAll('+', 'p')
    .replace(/[^\p{L}\p{N}]+/gu, '-');
  for (let number = 1; ; number++) {
    const path = `${projectTemplates}/${typesFolder}/${stem.slice(0, 80)}${number > 1 ? `-${number}` : ''}.json`;
    const content = files.outcome.get(path) ?? files.read(path);
    const text = content && unwrap(decodeText({ name: path, bytes: content }), report);
    const existing = text && (JSON.parse(text) as TypeTable);
    if (existing && fold(existing.name) !== fold(product)) continue;
    const head = existing || { name: product, ...(!hasTable && isDatabase(rows) && { database: true }), types: {} };
    files.write(path, jsonText({ ...head, types: { ...Object.fromEntries(types), ...head.types } }));
    return true;
  }
}
