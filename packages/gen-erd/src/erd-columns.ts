import { parseTypeText, tagValue, type Element } from '@mdakit/model';
import { preferredTypeOf } from '@mdakit/storage';
import type { Run } from '@mdakit/template-engine';
import { isTagged, type ErdAttribute } from './erd-profile';

/** A column that an entity-relationship diagram implies. `xref` and `guid` identify it in its table. */
export interface ErdColumn {
  readonly xref: string;
  readonly guid: string;
  readonly name: string;
  readonly type: string;
  /** The type is the database's own, with its sizes apart. Otherwise it is still to be converted. */
  readonly isNative: boolean;
  readonly size?: string;
  readonly precision?: string;
  readonly scale?: string;
  readonly isId: boolean;
  readonly isNotNull?: boolean;
  readonly isNumbered?: boolean;
  readonly default?: string;
  readonly notes?: string;
}

export const isMeasured = (type: string): boolean => /^(number|numeric|decimal|double|float|real)/i.test(type);

function typeOf({ item }: ErdAttribute, owner: Element, run: Run) {
  const db = run.option('db');
  const common = tagValue(item, 'commonDataType')?.replace(/^na$/i, '') || ('kind' in item ? '' : item.type);
  const type = common || (tagValue(item, 'dbmsDataType')?.trim() ?? '');
  const writtenFor = tagValue(owner, 'dbms');
  const isNative =
    !common && type !== '' && (writtenFor === undefined ? !run.types.convert(db, type) : writtenFor === db);
  if (!isNative) return { type: preferredTypeOf(run, [type]) || type, isNative };
  const {
    name,
    sizes: [size, scale],
  } = parseTypeText(type);
  if (size === undefined || type.endsWith(']')) return { type, isNative };
  return { type: name, isNative, ...(isMeasured(name) || scale !== undefined ? { precision: size, scale } : { size }) };
}

export function columnOf(attribute: ErdAttribute, owner: Element, run: Run): ErdColumn {
  const { item, name, isKey } = attribute;
  return {
    xref: 'Column',
    guid: item.guid,
    name: name || 'unnamed',
    ...typeOf(attribute, owner, run),
    isId: isKey,
    isNotNull: isTagged(item, 'notNull'),
    isNumbered: isTagged(item, 'autoNumber'),
    default: tagValue(item, 'default') ?? ('kind' in item ? undefined : item.default),
    notes: item.notes,
  };
}

/** A column that holds the values of another table's. */
export function referringTo(
  key: ErdColumn,
  own: Pick<ErdColumn, 'xref' | 'guid' | 'name' | 'isId' | 'isNotNull'>,
): ErdColumn {
  return {
    ...key,
    isNumbered: false,
    default: undefined,
    notes: undefined,
    ...own,
    xref: `${own.xref} ${key.xref} ${key.guid}`,
  };
}
