import { marked, pathFor, unmarked, withSpans, type CodeUnit, type GeneratedFile } from '@mdakit/codegen';
import { append, parseGuid, type Element, type Report } from '@mdakit/model';
import { SchemaPrinter, withQualifiedNames, type Dialect, type Schema, type Table } from '@mdakit/sql';
import { ruleQueriesOf } from './build-rules';

const rulesHead = '-- The rules that no check can hold. Each query lists the rows that break one, and changes nothing.';

interface Statement {
  readonly id: string;
  readonly sql: string;
}

/**
 * A script for each schema, and for each `filename` that its tables state. The foreign keys between files get a
 * script of their own, so that the others load in any order, and so do the definitions before and after the tables.
 */
export function schemaFiles(
  { index, traced }: CodeUnit,
  schemas: readonly { schema: Schema; dialect: Dialect }[],
  report: Report,
): GeneratedFile[] {
  const mark = traced ? marked : unmarked;
  return schemas.flatMap(({ schema: stated, dialect }, position) => {
    const schema = withQualifiedNames(stated);
    const named = (stem: string): string => `${stem}${position === 0 ? '' : `.${dialect.name}`}.sql`;
    const usual = named('schema');
    const pathOf = (element: Element | undefined): string =>
      // A table that was once a class may still name that class's source file.
      element && /\.(sql|ddl)$/i.test(element.filename ?? '') ? pathFor(index, element, usual, report) : usual;
    const paths = new Map(schema.tables.map(({ id }) => [id, pathOf(index.element(id))]));
    const printer = new SchemaPrinter(schema, dialect);
    printer.mark = mark;
    const byPath = new Map<string, Table[]>();
    const between: Statement[] = [];
    for (const table of schema.tables) {
      const path = paths.get(table.id) ?? usual;
      const foreignKeys = table.foreignKeys.filter((key) => {
        const staysHere = dialect.hasInlineForeignKeys || paths.get(key.table) === path;
        if (!staysHere) between.push({ id: key.id, sql: printer.addForeignKey(table, key) });
        return staysHere;
      });
      append(byPath, path, { ...table, foreignKeys });
    }
    const file = (path: string, content: string, held: readonly { id: string }[]): GeneratedFile => ({
      id: path,
      path,
      ...(traced ? withSpans(content) : { content }),
      merge: 'text',
      // A sequence that a column implies is no item of the model.
      elements: held.flatMap(({ id }) => parseGuid(id) ?? []),
    });
    const listing = (stem: string, head: readonly string[], statements: readonly Statement[]): GeneratedFile[] => {
      const parts = [head, dialect.preamble ?? [], statements.map(({ id, sql }) => mark(id, sql))].flat();
      return statements.length > 0 ? [file(named(stem), `${parts.join('\n\n')}\n`, statements)] : [];
    };
    const { definitions = [] } = schema;
    if (byPath.size === 0) byPath.set(usual, []);
    const isOneFile = byPath.size === 1;
    const beside = isOneFile ? definitions : [];
    const files = [...byPath].map(([path, tables]) =>
      file(path, printer.script(tables, beside), [...tables, ...beside]),
    );
    for (const early of isOneFile ? [] : [true, false]) {
      const own = definitions.filter(({ isEarly = false }) => isEarly === early);
      if (own.length > 0)
        files.push(file(named(early ? 'before-tables' : 'after-tables'), printer.script([], own), own));
    }
    const queries = schema.tables.flatMap(({ id }) => {
      const element = index.element(id);
      const warn: Report = (diagnostic) =>
        report({ ...diagnostic, place: { element: element && index.pathOf(element) } });
      return element ? ruleQueriesOf(element, schema, dialect, warn) : [];
    });
    return [...files, ...listing('rules', [rulesHead], queries), ...listing('foreign-keys', [], between)];
  });
}
