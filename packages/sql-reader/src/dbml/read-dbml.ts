import { fail, groupBy, type Model, type Place, type Report } from '@mdakit/model';
import { baseNameOf, type ReadOptions, type SourceFile } from '@mdakit/model-io';
import type { ColumnType, Table } from '../catalogue/catalogue';
import { dialectAssumed, noTables, statementNotRead } from '../messages';
import { ScriptReading, startOf } from '../script-reading';
import { NotRead, type QualifiedName } from '../script/cursor';
import { languages, productNamed, type Product } from '../script/products';
import { wholeText } from '../script/script-text';
import { tellProduct } from '../script/tell-product';
import { enumSql } from '../statements/kept-objects';
import { bodyOf, keywordOf, linesIn, noteIn, pathIn, settingsOf, type Item } from './lines';
import { readEnd, relate, type FindTable } from './refs';
import { readBody, typeTextOf, type DbmlContext } from './tables';

/** DBML's usual schema is `public`, whatever the product. */
const nameIn = (path: readonly string[]): QualifiedName => ({
  schema: path.at(-2) === 'public' ? undefined : path.at(-2),
  name: path.at(-1) ?? '',
});

function productOf(
  project: readonly Item[][],
  tables: readonly Item[][],
  db: string | undefined,
  tell: (product: Product) => void,
): Product {
  const stated = productNamed(project.find((line) => keywordOf(line) === 'database_type')?.[2]?.value);
  if (stated) return stated;
  const types = new Set(tables.flatMap(bodyOf).flatMap((line) => (line[1]?.kind === 'word' ? typeTextOf(line) : [])));
  const { product, isSure } = tellProduct([...types].map((type) => `c ${type} NOT NULL,`).join('\n'), productNamed(db));
  if (!isSure) tell(product);
  return product;
}

function enumType(line: readonly Item[], reading: ScriptReading, place: Place): ColumnType {
  const { catalogue } = reading;
  const name = nameIn(pathIn(line.slice(1)).path);
  const values = bodyOf(line).map(([first]) => first?.value ?? '');
  if (bodyOf(line).some((one) => settingsOf(one).length > 0))
    reading.leaveOut('notes on indexes and on the values of enums', place);
  if (catalogue.product === 'mysql') return { name: 'ENUM', values };
  if (catalogue.product !== 'postgresql') return { name: catalogue.product === 'sqlite' ? 'TEXT' : 'varchar', values };
  const type = catalogue.keep({ what: 'TYPE', ...name, values, sql: '' });
  type.sql = enumSql(type, catalogue);
  return { name: catalogue.sqlName(name), defined: name };
}

const known = /^(project|table|tablepartial|enum|ref)$/;
const drawings = /^(tablegroup|note|diagramview)$/;

export function read(file: SourceFile, { encoding, db }: ReadOptions, report: Report): Model {
  const all = linesIn(wholeText(file, encoding));
  const byKeyword = groupBy(all, keywordOf);
  const each = (keyword: string): Item[][] => byKeyword.get(keyword) ?? [];
  const project = each('project').flatMap(bodyOf);
  const product = productOf(project, each('table'), db, (one) =>
    report(dialectAssumed(languages[one], { file: file.name })),
  );
  const reading = new ScriptReading(product, report);
  const { catalogue } = reading;

  const placeOf = ([first]: readonly Item[]): Place => ({ file: file.name, line: first?.line });
  const tolerate: DbmlContext['tolerate'] = (line, work) => {
    try {
      work();
    } catch (error) {
      if (!(error instanceof NotRead)) throw error;
      const start = startOf(
        line
          .map(({ raw }) => raw)
          .join(' ')
          .replace(/ \. | (?=:)/g, (gap) => gap.trim()),
      );
      report(statementNotRead({ start, cause: error.message }, placeOf(line)));
    }
  };
  const aliases = new Map<string, Table>();
  const findTable: FindTable = (path) => catalogue.tableAt(nameIn(path)) ?? aliases.get(path.join('.'));
  const inline: (() => void)[] = [];
  const context: DbmlContext = {
    reading,
    placeOf,
    tolerate,
    partials: new Map(each('tablepartial').map((line) => [line[1]?.value ?? '', line])),
    enums: new Map(
      each('enum').flatMap((line) => {
        const [{ path }, type] = [pathIn(line.slice(1)), enumType(line, reading, placeOf(line))];
        return [path.join('.'), path.at(-1) ?? '', `public.${path.at(-1)}`].map((name) => [name, type] as const);
      }),
    ),
    refer: (table, column, rest) =>
      inline.push(() =>
        tolerate(rest, () =>
          relate(
            { left: { table, columns: [column] }, rest, isInline: true, place: placeOf(rest) },
            findTable,
            catalogue,
          ),
        ),
      ),
  };

  for (const line of all) {
    const keyword = keywordOf(line);
    tolerate(line, () => {
      if (keyword === 'records') reading.leaveOut('rows', placeOf(line));
      else if (drawings.test(keyword))
        reading.leaveOut('table groups, sticky notes and views of the diagram', placeOf(line));
      else if (!known.test(keyword)) throw new NotRead('it is no part of DBML that is understood');
      if (keyword !== 'table') return;
      const { path, rest } = pathIn(line.slice(1));
      if (path.length === 0 || bodyOf(line).length === 0)
        throw new NotRead('a name and columns in braces are expected');
      if (catalogue.isTaken(nameIn(path))) throw new NotRead('that table is there already');
      const notes = new Map(settingsOf(line)).get('note')?.[0]?.value;
      const table: Table = { ...nameIn(path), columns: [], constraints: [], tags: {}, notes };
      catalogue.addTable(table);
      if (keywordOf(rest) === 'as') aliases.set(rest[1]?.value ?? '', table);
      readBody(line, table, context);
    });
  }
  for (const work of inline) work();
  for (const line of each('ref')) {
    const colon = line.findIndex(({ raw }) => raw === ':');
    const name = line[1]?.kind === 'word' ? line[1].value : undefined;
    for (const ends of colon < 0 ? bodyOf(line) : [line.slice(colon + 1)]) {
      tolerate(ends, () => {
        const left = readEnd(ends, findTable, catalogue);
        relate({ left, rest: left.rest, name, place: placeOf(ends) }, findTable, catalogue);
      });
    }
  }
  if (catalogue.tables.size === 0) fail(noTables('DBML', { file: file.name }));
  return reading.finish({ name: baseNameOf(file.name), isExact: false, notes: project.map(noteIn).find(Boolean) });
}
