import type { ValueKind } from '@mdakit/codegen';
import type { Attribute, Element } from '@mdakit/model';
import { qualifying } from './owners';
import type { Definition, Table } from './schema';
import type { TermSpellings } from './terms/spellings';

/** What a type holds. */
export type TypeKind = ValueKind | 'binary' | 'other';

export interface TypeRule {
  readonly kind: TypeKind;
  readonly sizes?: 'length' | 'precision';
  /** For a column that states none, where the product demands sizes or would assume poor ones. */
  readonly usual?: string;
  /** The largest length or precision. */
  readonly largest?: number;
  /** The type for a greater length. */
  readonly beyond?: string;
  /** Follows a length. */
  readonly unit?: string;
  /** Of an integer, or of a floating-point number. */
  readonly bits?: number;
  /** The most digits of a second, for a type that keeps none unless it states how many. */
  readonly secondDigits?: number;
  /** It is stored outside the row, and cannot be part of a key. */
  readonly isLarge?: boolean;
  /** The type that stands in for it in a primary or unique key, where the product refuses it there. */
  readonly inKey?: string;
  /** How many bytes a large type holds, where a smaller one exists. */
  readonly capacity?: number;
  /** The extension of the product that defines it. */
  readonly extension?: string;
}

export type Moment = 'date' | 'time' | 'datetime';

/** What a product refuses. */
export interface Limits {
  /** The types that stand in for large ones in a key. */
  readonly keyTypes?: Readonly<Record<'text' | 'binary', string>>;
  readonly keyBytes?: number;
  /** Of a whole row, and of the part of it that stays in its page. */
  readonly rowBytes?: { readonly all: number; readonly inPage: number };
  /** The collation for values that the usual one takes for equal. */
  readonly exactCollation?: string;
  /** `one` column of a table can be auto-numbered; `key`, if it also leads a key. */
  readonly autoNumbers?: 'one' | 'key';
  /** Only an `INTEGER` that is the whole primary key is numbered, and that without being told. */
  readonly numbersOnlyRowIds?: boolean;
  /** Any decimal type without a scale can be auto-numbered. */
  readonly numbersDecimals?: boolean;
  /** A foreign key's columns need the very type of the key, or that but for the length of text. */
  readonly foreignKeyTypes?: 'same' | 'sameButLength';
  readonly indexesForeignKeys?: boolean;
  readonly refusesEqualIndexes?: boolean;
  readonly refusesOnUpdate?: boolean;
  readonly refusesSeveralCascadePaths?: boolean;
  /** A unique constraint lets only one row have no value. */
  readonly countsNullsAsEqual?: boolean;
  /** A unique key takes two rows for duplicates that lack the same values and agree in the rest, unless they lack all. */
  readonly comparesPartlyNullKeys?: boolean;
  /** A check cannot name a column that the product writes: by numbering it, or in a referential action. */
  readonly refusesChecksOnWrittenColumns?: boolean;
}

export interface OwnSql {
  /** Its own calls for the present time and for a new GUID. Those of other products are translated. */
  readonly calls?: RegExp;
  /** A column's type, with the sizes and options that only such a model states. */
  readonly type?: (type: string, column: Attribute) => string;
  /** The options that a table's tags state. */
  readonly tableOptions?: (table: Element) => string | undefined;
  /** It has the types `ENUM` and `SET`, and `ON UPDATE` in a column. */
  readonly hasValueLists?: boolean;
  /** The sequence from which a default takes its numbers, as SQL names it. */
  readonly sequenceIn?: (initial: string) => string | undefined;
  /** @internal The settings of the session without which what a script has stated would be refused. */
  readonly settings?: (tables: readonly Table[], definitions: readonly Definition[]) => string[];
  /** @internal What follows the name and type of a computed column. By default the standard's words. */
  readonly generated?: (sql: string, isStored: boolean) => string;
}

/** All in which database products differ when tables are created. */
export interface SchemaRules {
  readonly name: string;
  /** Matches a table's `language`. */
  readonly product: RegExp;
  readonly identifierBytes: number;
  /** Names that cannot be used even in quotes. */
  readonly reservedTables?: RegExp;
  readonly reservedColumns?: RegExp;
  /** What the product or its command-line client does not take in a name. */
  readonly unsafeInNames?: RegExp;
  readonly quote: (name: string) => string;
  /** How it reads a name without quotes. A product that does not say has all its names quoted. */
  readonly bareNames?: { readonly reserved: ReadonlySet<string>; readonly foldsTo?: 'lower' | 'upper' };
  /** An expression for a text. */
  readonly text: (value: string) => string;
  readonly booleans: Readonly<Record<'true' | 'false', string>>;
  /** An expression for a date or time in ISO 8601's spelling. By default it is written as text. */
  readonly moment?: (value: string, kind: Moment) => string;
  readonly now: Readonly<Partial<Record<Moment, string>>>;
  readonly newUuid?: string;
  /** By name in lower case. A type that is not listed is written as the model has it. */
  readonly types: Readonly<Record<string, TypeRule>>;
  /** For a column without a type. */
  readonly textType: string;
  readonly integerType: string;
  /** What follows the type of an auto-numbered column. */
  readonly autoNumber: (start: string, increment: string) => string;
  /** It cannot add a foreign key later, and lets one refer to a table that does not exist yet. */
  readonly hasInlineForeignKeys?: boolean;
  /** It can put off the check of a foreign key until the transaction commits. */
  readonly defersForeignKeys?: boolean;
  /** The same for a primary key. */
  readonly defersPrimaryKeys?: boolean;
  readonly hasNamelessPrimaryKeys?: boolean;
  /** Notes are `COMMENT ON` statements, `COMMENT` clauses, or `--` lines. */
  readonly comments: 'statement' | 'clause' | 'line';
  /** Notes as a literal, or as the text of a line. By default as any text, or as they are. */
  readonly comment?: (notes: string) => string;
  /** The statements with which a script starts. */
  readonly preamble?: string;
  /** What follows a table's columns, given the number that its auto-numbered column starts with. */
  readonly tableOptions?: (start: string | undefined, stated?: string) => string;
  /** What a model of tables may say in the product's own SQL. */
  readonly own?: OwnSql;
  /** For a product whose tables can stand in several schemas. Its `quote` must take a qualified name. */
  readonly owners?: {
    /** The one that a table without an owner gets. */
    readonly usual?: string;
    /** A foreign key looks for a table that names no owner among those of its own table's owner. */
    readonly keepsReferences?: boolean;
    /** Statements that see to it that one exists. */
    readonly create: (owner: string) => string[];
    /** An index has an owner too, when it is created. */
    readonly qualifiesIndexes?: boolean;
  };
  /** A definition as a script has to state it. By default it is followed by a semicolon. */
  readonly definition?: (sql: string) => string;
  readonly limits: Limits;
  /** @internal Where it writes rules otherwise than the standard does. */
  readonly terms?: TermSpellings;
}

export const doubleQuoted: (name: string) => string = qualifying((name) => `"${name.replaceAll('"', '""')}"`);

/** No product stores the character 0 in text. */
export const singleQuoted = (value: string): string => `'${value.replaceAll("'", "''").replaceAll('\0', '')}'`;

/** Joins literals with calls for the characters that a command-line client would act on. */
export function spelledOut(
  value: string,
  unsafe: RegExp,
  literal: (text: string) => string,
  call: string,
  operator: string,
): string {
  const parts = value
    .replaceAll('\0', '')
    .split(unsafe)
    .flatMap((part, at) =>
      at % 2 ? `${call}(${part.charCodeAt(0)})` : (part.match(/.{1,500}/gsu) ?? []).map(literal),
    );
  if (parts.length < 2) return parts[0] ?? literal('');
  return `(${parts.join(value.length > 200 ? ` ${operator}\n    ` : ` ${operator} `)})`;
}

export const standardNow = { date: 'CURRENT_DATE', time: 'CURRENT_TIME', datetime: 'CURRENT_TIMESTAMP' };

export const standardIdentity = (start: string, increment: string): string =>
  `GENERATED BY DEFAULT AS IDENTITY${start === '1' && increment === '1' ? '' : ` (START WITH ${start} INCREMENT BY ${increment} MINVALUE ${start})`}`;

/** Gives several type names, separated by commas, one rule. */
export function typesOf(names: string, rule: TypeRule): Record<string, TypeRule> {
  return Object.fromEntries(names.split(/,\s*/).map((name) => [name, rule]));
}
