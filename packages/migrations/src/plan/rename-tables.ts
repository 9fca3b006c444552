/** The steps that give tables, constraints and indexes other names and owners. */
import { localName, ownerIn, qualified, withOwnerOf } from '@mdakit/sql';
import { moveByHand } from '../messages';
import type { MigrationContext } from './migration-context';
import { inSafeOrder } from './rename-order';

/**
 * Tables, constraints and indexes share one scope in some products. A table that changes its owner is renamed with
 * its old one, if need be to a name that is free with both, then moved, and then given its name.
 */
export function renameTables({ tables, diff, product, dialect, warn }: MigrationContext): string[] {
  const ownerOf = (name: string): string | undefined => ownerIn(name) ?? dialect.owners?.usual;
  const withOwner = (table: string, name: string): string => qualified(ownerOf(table), localName(name));
  const taken = new Set(
    [...tables.values(), ...diff.removed.map((before) => ({ before }))].map(({ before }) =>
      withOwner(before.name, before.name),
    ),
  );
  const moving = new Map<string, string>();
  for (const [id, { before, after }] of tables) {
    if (ownerOf(before.name) === ownerOf(after.name)) continue;
    const keepsName = localName(before.name) === localName(after.name) && !taken.has(withOwner(after.name, after.name));
    moving.set(id, keepsName ? localName(after.name) : `mda_moving_${moving.size + 1}`);
  }

  const renamings = [...tables].flatMap(([id, { before, after, constraints }]) =>
    [
      { kind: undefined, from: before.name, to: moving.get(id) ?? after.name },
      ...constraints.renamed.map((pair) => ({ kind: pair.after.kind, from: pair.before.name, to: pair.after.name })),
    ].map(({ kind, from, to }) => ({ id, kind, from: withOwner(before.name, from), to: withOwner(before.name, to) })),
  );
  const current = new Map([...tables].map(([id, { before }]) => [id, before.name]));
  const rename = (id: string, to: string): string[] => {
    const from = current.get(id) ?? '';
    current.set(id, withOwnerOf(from, localName(to)));
    return localName(from) === localName(to) ? [] : [product.renameTable(from, current.get(id) ?? '')];
  };
  const move = (id: string, to: string): string => {
    const from = current.get(id) ?? '';
    current.set(id, withOwnerOf(to, localName(from)));
    if (product.moveTable) return product.moveTable(from, ownerIn(to));
    const owner = ownerIn(to) ?? 'the user who runs the script';
    warn(moveByHand({ table: from, owner }, { element: to }));
    return `-- To do by hand: give the table "${from}" to ${owner}.`;
  };
  const targets = [...moving.keys()].map((id) => ({ id, to: tables.get(id)?.after.name ?? '' }));
  return [
    ...inSafeOrder(renamings).flatMap(({ id, kind, from, to }) =>
      kind
        ? (product.renameConstraint[kind]?.(current.get(id) ?? '', localName(from), localName(to)) ?? [])
        : rename(id, to),
    ),
    ...targets.map(({ id, to }) => move(id, to)),
    ...targets.flatMap(({ id, to }) => rename(id, to)),
  ];
}
