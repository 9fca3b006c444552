/** Pairs each schema in the project's results with its snapshot and its folder of migrations. */
import { buildSchemas, ddlGenerator, type Schema } from '@mdakit/gen-ddl';
import type { Model, Report } from '@mdakit/model';
import { productName } from '../catalogue/options';
import { outputsOf } from '../generate/code-units';
import type { PendingFiles } from '../project/pending-files';
import type { Registry } from '../registry';
import { schemaGone, versionTwice } from './messages';
import { readSnapshots, snapshotPath, type Snapshot } from './snapshots';

export interface History {
  readonly name: string;
  readonly schema: Schema;
  readonly snapshot: Snapshot | undefined;
  readonly folder: string;
  /** Ours and those added by hand, the latest last. */
  readonly migrations: readonly { readonly path: string; readonly version: string }[];
}

const root = 'migrations';

function schemasOf(model: Model, registry: Registry, report: Report): Map<string, Schema> {
  const schemas = new Map<string, Schema>();
  // Generating the schema has given the warnings about it.
  const errors: Report = (diagnostic) => diagnostic.severity === 'error' && report(diagnostic);
  for (const { folder, units } of outputsOf(model, [ddlGenerator], { db: productName(registry) })) {
    for (const { schema } of units.flatMap((unit) => buildSchemas(unit, registry.dialects, errors))) {
      let name = folder.replace(/^generated\//, '');
      while (schemas.has(name)) name += `-${schema.dialect}`;
      schemas.set(name, schema);
    }
  }
  return schemas;
}

function migrationsIn(files: PendingFiles, folder: string): History['migrations'] {
  return files
    .list(folder)
    .flatMap((path) => {
      const version = /^V0*(\d+(?:[._]\d+)*)__[^/]*$/.exec(path.slice(folder.length + 1))?.[1];
      return version === undefined ? [] : { path, version: version.replaceAll('_', '.') };
    })
    .sort((left, right) => left.version.localeCompare(right.version, 'en', { numeric: true }));
}

export function historiesOf(model: Model, registry: Registry, files: PendingFiles, report: Report): History[] {
  const schemas = schemasOf(model, registry, report);
  const snapshots = readSnapshots(files);
  const orphans = new Set(snapshots.filter(({ name }) => !schemas.has(name)));
  let isRootFree = snapshots.every(({ folder }) => folder !== root);

  /** A schema whose folder was renamed is known by its tables. */
  const adopt = ({ tables }: Schema): Snapshot | undefined => {
    const ids = new Set(tables.map(({ id }) => id));
    const found = [...orphans].find((orphan) => orphan.tables.some(({ id }) => ids.has(id)));
    if (found) orphans.delete(found);
    return found;
  };
  const folderFor = (name: string): string => {
    const own = `${root}/${name}`;
    const isAlone = schemas.size === 1 && snapshots.length === 0;
    if (!isRootFree || migrationsIn(files, own).length > 0 || !(isAlone || migrationsIn(files, root).length > 0))
      return own;
    isRootFree = false;
    return root;
  };

  const histories = [...schemas].map(([name, schema]): History => {
    const snapshot = snapshots.find((one) => one.name === name) ?? adopt(schema);
    const folder = snapshot?.folder ?? folderFor(name);
    const migrations = migrationsIn(files, folder);
    migrations.forEach(({ path, version }, at) => {
      const other = migrations[at - 1];
      if (other?.version === version) report(versionTwice({ other: other.path }, { file: path }));
    });
    return { name, schema, snapshot, folder, migrations };
  });
  for (const { name } of orphans) report(schemaGone({ name }, { file: snapshotPath(name) }));
  return histories;
}
