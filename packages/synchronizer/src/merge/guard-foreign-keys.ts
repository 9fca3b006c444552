/** A hand-made foreign key names a key and not its columns, so it would follow that key to other columns unasked. */
import { columnNamesOf, constraintsOf, primaryKeyOf, type Connector, type Element, type Guid } from '@mdakit/model';
import type { Entries } from '../baseline';
import { pathIn, type FlatModel } from '../flat-model';
import { constraintPruned, referencedKeyChanges } from '../messages';
import { compose } from '../realize/features';
import type { Run } from '../run';
import type { ChangeLog, Subject } from './change-log';

interface KeyColumn {
  readonly name: string;
  readonly guid: Guid | undefined;
}

function referencedColumns({ target }: Connector, table: Element): KeyColumn[] {
  const key = table.operations?.find(({ name }) => name === target.role) ?? primaryKeyOf(table);
  return columnNamesOf(key).map((name) => ({ name, guid: table.attributes?.find((one) => one.name === name)?.guid }));
}

const areSame = (before: readonly KeyColumn[], after: readonly KeyColumn[]): boolean =>
  before.length === after.length &&
  before.every(({ name, guid }, at) => name === after[at]?.name || (guid !== undefined && guid === after[at]?.guid));

const listed = (columns: readonly KeyColumn[]): string => columns.map(({ name }) => name).join(', ');

export function guardForeignKeys(run: Run, now: Entries, merged: FlatModel, log: ChangeLog): void {
  for (const [guid, { item: connector }] of run.stored.connectors) {
    if (connector.origin || now.connectors.has(guid)) continue;
    const { source, target } = connector;
    const [storedHolder, referenced] = [source, target].map(({ element }) => run.stored.elements.get(element)?.item);
    const key = storedHolder && constraintsOf(storedHolder, 'FK').find(({ name }) => name === source.role);
    const holder = merged.elements.get(source.element);
    if (!key || !referenced || !holder) continue;
    const others = holder.item.operations?.filter((one) => one.guid !== key.guid);
    if (others?.length === holder.item.operations?.length) {
      // It was pruned with one of its own columns.
      merged.connectors.delete(guid);
      continue;
    }
    const [followed, table] = [merged.connectors.get(guid)?.item, merged.elements.get(target.element)?.item];
    const before = referencedColumns(connector, referenced);
    const after = followed && table ? referencedColumns(followed, table) : [];
    if (before.length === 0 || areSame(before, after)) continue;

    const { name } = key;
    const path = (): string => `${pathIn([merged], source.element)}.${name}`;
    const subject: Subject = { kind: 'operation', guid: key.guid, path };
    if (!run.prune) {
      const to = after.length > 0 ? `(${listed(after)})` : 'nothing';
      log.report(subject, (place) =>
        referencedKeyChanges({ name, table: referenced.name, from: listed(before), to }, place),
      );
      continue;
    }
    const { operations, ...rest } = holder.item;
    merged.elements.set(source.element, { ...holder, item: compose<Element>(rest, { operations: others }) });
    merged.connectors.delete(guid);
    log.add('removed', subject);
    const needed = `the key (${listed(before)}) of "${referenced.name}"`;
    log.report(subject, (place) => constraintPruned({ name, needed }, place));
  }
}
