import { fail, type Model, type Report } from '@mdakit/model';
import { baseNameOf, type ReadOptions, type SourceFile } from '@mdakit/model-io';
import { dialectAssumed, noTables } from './messages';
import { ScriptReading } from './script-reading';
import { inMigrationOrder, upSectionOf } from './script/migration-order';
import { languages, productNamed } from './script/products';
import { scriptTextOf } from './script/script-text';
import { plainText, type ScriptText } from './script/split-script';
import { tellProduct } from './script/tell-product';

const sampleLength = 2 ** 18;

function readAll(
  scripts: readonly { file: string; text: ScriptText }[],
  name: string,
  db: string | undefined,
  report: Report,
): Model {
  const sample = scripts.reduce(
    (known, { text }) => `${known}${text.view.slice(0, Math.max(sampleLength - known.length, 0))}\n`,
    '',
  );
  const { product, isSure } = tellProduct(sample, productNamed(db), name);
  if (!isSure) report(dialectAssumed(languages[product], { file: name }));
  const reading = new ScriptReading(product, report);
  reading.catalogue.isMariaDb =
    product === 'mysql' && (/^mariadb/i.test(db ?? '') || /^--.*Server version.*MariaDB/im.test(sample));
  for (const { file, text } of scripts) {
    reading.catalogue.searchPath = [undefined];
    reading.read(upSectionOf(text), file);
  }
  return reading.finish({ name: baseNameOf(name.replace(/[/\\]+$/, '')), isExact: true });
}

export const readText = (text: string, name: string, db: string | undefined, report: Report): Model =>
  readAll([{ file: name, text: plainText(text) }], name, db, report);

export function read(file: SourceFile, { encoding, db, open }: ReadOptions, report: Report): Model {
  const files = file.entries
    ? inMigrationOrder(file.entries).map((path) => ({
        name: `${file.name.replace(/[/\\]+$/, '')}/${path}`,
        bytes: open?.(path) ?? new Uint8Array(),
      }))
    : [file];
  const scripts = files.map((one) => ({ file: one.name, text: scriptTextOf(one, encoding) }));
  const model = readAll(scripts, file.name, db, report);
  return model.root.packages?.[0]?.elements
    ? model
    : fail(noTables(file.entries ? 'a folder' : 'SQL', { file: file.name }));
}
