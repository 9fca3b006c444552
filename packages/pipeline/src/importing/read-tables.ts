/** The tables of a file or of a live database, and the product that they are for. */
import { isDatabaseUrl, schemaScriptOf } from '@mdakit/database';
import { fail, indexOf, isTable, unwrap, type Model, type Report } from '@mdakit/model';
import { dialectFor, statedProductOf, type Dialect } from '@mdakit/sql';
import { readScript } from '@mdakit/sql-reader';
import { productName, soundSelection, type Selection } from '@mdakit/stages';
import type { Project } from '../open-project';
import { readSource } from '../sources/read-source';
import { nothingToImport, severalProducts } from './messages';

export interface ImportSource {
  /** A file or a folder of migrations, absolute or relative to the working directory; or the URL of a database. */
  readonly source: string;
  /** The product, where the file does not tell it. */
  readonly db?: string;
  readonly encoding?: string;
}

async function modelOf(
  project: Project,
  { source, db, encoding }: ImportSource,
  report: Report,
): Promise<{ name: string; model: Model }> {
  if (!isDatabaseUrl(source))
    return { name: source, model: await readSource(project, { path: source, name: source, encoding, db }, report) };
  const { dialect, name, script } = unwrap(await schemaScriptOf(source, process.cwd()), report);
  return { name, model: unwrap(await readScript(script, { name, db: dialect }), report) };
}

export async function readTables(
  project: Project,
  request: ImportSource,
  report: Report,
): Promise<{ tables: Selection; dialect: Dialect }> {
  const { registry } = project;
  const { name, model } = await modelOf(project, request, report);
  const all = indexOf(model).elements.filter(isTable);
  if (all.length === 0) fail(nothingToImport(undefined, { file: name }));
  const productOf = (table: (typeof all)[number]): string =>
    statedProductOf(table) ?? productName(registry, request.db);
  const dialects = [...new Set(all.map((table) => dialectFor(productOf(table), registry.dialects)))];
  const [dialect, other] = dialects;
  if (!dialect || other) return fail(severalProducts({ products: dialects.map((one) => one.name) }, { file: name }));
  return { tables: soundSelection(model, {}, report), dialect };
}
