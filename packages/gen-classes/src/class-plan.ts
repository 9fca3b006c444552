/** What a table stands for, as the templates of `data-model-to-classes` read it. */
import { literalNamedBy } from '@mdakit/codegen';
import {
  constraintsOf,
  endNameAfter,
  isComputedIn,
  isExact,
  parseMultiplicity,
  tagValue,
  type Attribute,
  type Element,
  type Operation,
} from '@mdakit/model';
import { statedProductOf } from '@mdakit/sql';
import { oncePerRun } from '@mdakit/storage';
import type { Run } from '@mdakit/template-engine';
import { classNamesIn } from './class-names';
import { attributeTypeOf, constantOf, defaultOf, isNumberedColumn, type AttributeType } from './column-types';
import { valueListOf } from './enumerations';
import {
  associationsOf,
  columnsOf,
  hasSameItems,
  identifyingColumnsOf,
  identifyingKeyOf,
  isLinkTable,
  isUniqueIn,
  lookupIndexesOf,
  referencesOf,
  uniqueKeysOf,
  type Reference,
} from './references';
import { ruleNamesOf, ruleTextOf, type Operand } from './rules';

const namesOf = oncePerRun(({ index }) => classNamesIn(index));

/** Oracle keeps in capitals what was written without quotes, and gets them back from names in lower case. */
const spellingOf = (run: Run, table: Element, name: string): string =>
  run.option('quoting') !== 'always' && /^oracle/i.test(table.language ?? '') && /^[A-Z][A-Z\d_]*$/.test(name)
    ? name.toLowerCase()
    : name;

function typeOf(run: Run, table: Element, column: Attribute): AttributeType {
  const enumeration = namesOf(run).enumerations.get(column);
  if (!enumeration) return attributeTypeOf(run, statedProductOf(table) ?? '', column);
  const isOwnType = !valueListOf(table, column)?.check && statedProductOf(table) !== undefined;
  return { type: enumeration.name, columnType: isOwnType ? column.type?.replace(/\s*\(.*/s, '') : undefined };
}

function attributeOf(run: Run, table: Element, column: Attribute): object {
  const { attributes, enumerations } = namesOf(run);
  const [type, enumeration, isSql] = [typeOf(run, table, column), enumerations.get(column), isExact(table)];
  const [isId, isNumbered] = [identifyingColumnsOf(table).includes(column), isNumberedColumn(column)];
  const constant = constantOf(column, isSql);
  const literal =
    constant === undefined ? undefined : enumeration?.values[literalNamedBy(constant, enumeration.values)];
  const isComputed = isComputedIn(table, column);
  return {
    ...type,
    guid: column.guid,
    name: attributes.get(column),
    storedName: column.name,
    spelling: spellingOf(run, table, column.name),
    notes: column.notes,
    enumeration: enumeration?.column.guid,
    default: enumeration ? literal : isNumbered ? undefined : defaultOf(column, type, isSql),
    isId,
    isNumbered,
    isComputed,
    isOptional: isComputed || !(column.notNull || isId || isNumbered),
  };
}

const cascades = ({ operation }: Reference): boolean => /^cascade$/i.test(tagValue(operation, 'Delete') ?? '');

function referenceOf(run: Run, table: Element, key: Reference): object {
  const { classes, attributes, roles, backRoles } = namesOf(run);
  const { connector, columns, referenced, referencedKey } = key;
  const identifying = identifyingColumnsOf(table);
  const isRequired = (one: Reference): boolean => one.columns.every((it) => it.notNull || identifying.includes(it));
  const wholes = associationsOf(run.index, table).filter((one) => cascades(one) && isRequired(one));
  const [only, second] = columns;
  const [referred] = columnsOf(referenced, referencedKey);
  const [role, backRole] = [roles.get(connector.guid), backRoles.get(connector.guid)];
  const [className = '', ownName = ''] = [classes.get(referenced), classes.get(table)];
  const isUnique = isUniqueIn(table, columns);
  return {
    guid: connector.guid,
    notes: only?.notes,
    target: { guid: referenced.guid, name: className, keyName: referred && attributes.get(referred) },
    role,
    isNamedAsClass: referenced !== table && role === endNameAfter(className, isLinkTable(run.index, table)),
    backRole: referenced !== table && backRole === endNameAfter(ownName, !isUnique) ? undefined : backRole,
    storedName: second ? undefined : only?.name,
    spelling: spellingOf(run, table, only?.name ?? ''),
    isId: columns.every((column) => identifying.includes(column)),
    isOptional: !isRequired(key),
    isUnique,
    isNeeded: (parseMultiplicity(connector.source.multiplicity)?.lower ?? 0) > 0,
    isWhole: wholes.length === 1 && wholes[0] === key && referenced !== table,
  };
}

/** The members that are stored in just these columns, as a model lists them. */
function membersIn(run: Run, table: Element, columns: readonly Attribute[]): string | undefined {
  const { attributes, roles } = namesOf(run);
  const keys = associationsOf(run.index, table).filter((key) => key.columns.every((one) => columns.includes(one)));
  const names = columns.map(
    (column) =>
      attributes.get(column) ?? roles.get(keys.find((key) => key.columns.includes(column))?.connector.guid ?? ''),
  );
  return names.length === 0 || names.includes(undefined) ? undefined : [...new Set(names)].join(', ');
}

/** Those of the primary key and of one reference come without being stated. */
function listsOf(run: Run, table: Element, lists: readonly (readonly Attribute[])[]): string[] {
  const implied = [identifyingColumnsOf(table), ...associationsOf(run.index, table).map(({ columns }) => columns)];
  const stated = lists.filter((columns) => !implied.some((one) => hasSameItems(one, columns)));
  return [...new Set(stated.flatMap((columns) => membersIn(run, table, columns) ?? []))];
}

function operandOf(run: Run, table: Element, column: Attribute): Operand | undefined {
  const { attributes, enumerations } = namesOf(run);
  const name = membersIn(run, table, [column]);
  if (name === undefined || isComputedIn(table, column)) return undefined;
  if (!attributes.has(column)) return { name, type: 'reference' };
  const { type, columnType } = typeOf(run, table, column);
  const literals = enumerations.get(column)?.values;
  return literals ? { name, type, literals } : { name, type: columnType && type === 'text' ? 'unknown' : type };
}

function checksOf(
  run: Run,
  table: Element,
): { name: string | undefined; text: string | undefined; storedName: string }[] {
  const lists = new Set(
    (table.attributes ?? []).map((one) => namesOf(run).enumerations.has(one) && valueListOf(table, one)?.check),
  );
  const names = ruleNamesOf(table);
  return constraintsOf(table, 'check')
    .filter((check) => !lists.has(check))
    .map((check) => ({
      name: names.get(check),
      text: ruleTextOf(table, check, (column) => operandOf(run, table, column)),
      storedName: check.name,
    }));
}

export function classPlanOf(run: Run, table: Element): object {
  const { classes, attributes, enumerations } = namesOf(run);
  const columns = table.attributes ?? [];
  const columnsIn = (key: Operation): Attribute[] => columnsOf(table, key);
  const unique = [...columns.filter((one) => one.unique).map((one) => [one]), ...uniqueKeysOf(table).map(columnsIn)];
  return {
    name: classes.get(table),
    spelling: spellingOf(run, table, table.name),
    isLink: isLinkTable(run.index, table),
    endNames: associationsOf(run.index, table)
      .map(({ referenced }) => classes.get(referenced) ?? '')
      .sort((left, right) => (left.toLowerCase() < right.toLowerCase() ? -1 : 1))
      .join('_'),
    hasKey: identifyingKeyOf(table) !== undefined,
    attributes: columns.filter((column) => attributes.has(column)).map((column) => attributeOf(run, table, column)),
    references: associationsOf(run.index, table).map((key) => referenceOf(run, table, key)),
    plainKeys: referencesOf(run.index, table).flatMap(({ operation: { name }, obstacle }) =>
      obstacle ? { name, obstacle } : [],
    ),
    enumerations: columns.flatMap((column) => {
      const found = enumerations.get(column);
      return found?.column === column ? { guid: column.guid, name: found.name, values: found.values } : [];
    }),
    uniques: listsOf(run, table, unique),
    indexes: listsOf(run, table, lookupIndexesOf(table).map(columnsIn)),
    checks: checksOf(run, table),
  };
}
