/** The checks and queries that stand for rules. Each has a term in a tag, and no SQL of the model's. */
import { hasStereotype, tagValue, writtenForTermTag, type Element, type Operation, type Report } from '@mdakit/model';
import {
  parseTerm,
  printTerm,
  SchemaPrinter,
  sparingQuote,
  termsIn,
  textsOf,
  Unprintable,
  withReplaced,
  type Check,
  type Dialect,
  type Origin,
  type Schema,
  type Table,
  type Term,
} from '@mdakit/sql';
import { ruleNotChecked } from './messages';

export const ruleNameOf = (operation: Operation): string | undefined => tagValue(operation, 'rule name');

export const hasTerm = (operation: Operation): boolean =>
  ![undefined, tagValue(operation, writtenForTermTag)].includes(tagValue(operation, 'term'));

/** Gives nothing, and says why, for a term that cannot be used. */
function withTerm<T>(operation: Operation, warn: Report, use: (term: Term) => T): T[] {
  try {
    const term = parseTerm(tagValue(operation, 'term') ?? '');
    if (!term) throw new Unprintable('its term has been damaged');
    return [use(term)];
  } catch (error) {
    if (!(error instanceof Unprintable)) throw error;
    warn(ruleNotChecked({ rule: ruleNameOf(operation) ?? operation.name, reason: error.message, isListed: false }));
    return [];
  }
}

/** A literal or a class has the text that the tables hold for it, which may have been changed by hand. */
function withTexts(term: Term, tables: readonly Pick<Table, 'checks' | 'rows'>[]): Term {
  return withReplaced(term, 'literal', (literal) => {
    const [id, name = ''] = textsOf(literal);
    const known = tables.flatMap(({ checks, rows }) => [
      ...rows,
      ...checks.flatMap((one) => ('values' in one ? one.values : [])),
    ]);
    return ['text', known.find((one) => one.id === id)?.name ?? name];
  });
}

/** Its columns are the parameters of the operation. The condition is printed last, when all names are final. */
export function buildRuleCheck(
  operation: Operation,
  element: Element,
  table: Pick<Table, 'columns' | 'checks' | 'rows'>,
  { dialect, warn, claim }: { dialect: Dialect; warn: Report; claim: (name: string) => string },
): Check[] {
  const idAt = (position: string | undefined): string =>
    element.attributes?.find(({ name }) => name === operation.parameters?.[Number(position)]?.name)?.guid ?? '';
  return withTerm(operation, warn, (stated) => {
    const term = withReplaced(withTexts(stated, [table]), 'column', (column) => ['column', idAt(textsOf(column)[0])]);
    printTerm(term, dialect, {
      column(leaf) {
        const column = table.columns.find(({ id }) => id === leaf[1]);
        return column && { sql: column.name, type: column.type };
      },
    });
    const rule = { name: ruleNameOf(operation) ?? operation.name, term };
    return { id: operation.guid, name: claim(operation.name), condition: '', stated: rule };
  });
}

export function withPrintedRules(schema: Schema, dialect: Dialect): Schema {
  const hasRules = ({ checks }: Table): boolean => checks.some((check) => 'stated' in check);
  if (!schema.tables.some(hasRules)) return schema;
  const printer = new SchemaPrinter(schema, dialect);
  const printed = (table: Table): Table => ({
    ...table,
    checks: table.checks.map((check) =>
      'stated' in check ? { ...check, condition: printer.condition(table, check) } : check,
    ),
  });
  return { ...schema, tables: schema.tables.map((table) => (hasRules(table) ? printed(table) : table)) };
}

const inComment = (text: string): string => text.replace(/[\p{Cc}\u2028\u2029$&]/gu, ' ');

const isFrom = (origin: Origin | undefined, [, name, source]: readonly string[]): boolean =>
  origin?.name === name && origin?.source === source;

/** The query for each rule of a table that no check can hold. The schema's tables have their owners in their names. */
export function ruleQueriesOf(
  element: Element,
  schema: Schema,
  dialect: Dialect,
  warn: Report,
): { id: string; sql: string }[] {
  const quote = schema.quotesSparingly ? sparingQuote(dialect) : dialect.quote;
  const operations = (element.operations ?? []).filter((one) => hasStereotype(one, 'rule query'));
  return operations.flatMap((operation) =>
    withTerm(operation, warn, (stated) => {
      const opened = termsIn(stated, 'from')
        .map(textsOf)
        .filter(([alias = '']) => /^t\d+$/.test(alias));
      const tables = new Map(
        opened.map((texts) => [texts[0], schema.tables.find(({ origin }) => isFrom(origin, texts))]),
      );
      const name = ruleNameOf(operation) ?? operation.name;
      const sql = printTerm(withTexts(stated, schema.tables), dialect, {
        from(leaf) {
          const table = tables.get(textsOf(leaf)[0]);
          return table && `${quote(table.name)} ${textsOf(leaf)[0]}`;
        },
        column(leaf) {
          const texts = textsOf(leaf);
          const column = tables.get(texts[0])?.columns.find(({ origin }) => isFrom(origin, texts));
          return column && { sql: `${texts[0]}.${quote(column.name)}`, type: column.type };
        },
      });
      if (stated[0] !== 'list') throw new Unprintable('its term has been damaged');
      const head = `-- ${inComment([name, operation.notes ?? []].flat().join(': '))}`;
      const query = sql.replace('SELECT ', () => `SELECT ${dialect.text(name)} AS broken_rule, `);
      return { id: operation.guid, sql: `${head}\n${query};` };
    }),
  );
}
