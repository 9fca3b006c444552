import { append, isTable, Numbering, seniorityOf, type Guid } from '@mdakit/model';
import type { ElementEntry } from '../baseline';
import type { Run } from '../run';

/**
 * A generator numbers tables of one name in their order, those of classes first. Where that would take the name from
 * a table that has it, the numbers are given here instead.
 */
export function numberClashingTables(run: Run, elements: Map<Guid, ElementEntry>): void {
  const groups = new Map<string, ElementEntry[]>();
  for (const entry of run.base.elements.size > 0 ? elements.values() : []) {
    if (run.emitted.has(entry.item.guid) && isTable(entry.item))
      append(groups, entry.parent + entry.item.name.toLowerCase(), entry);
  }
  const clashes = [...groups.values()].filter(({ length }) => length > 1);
  if (clashes.length === 0) return;
  const formerOrder = new Map([...run.base.elements.keys()].map((guid, at) => [guid, at]));
  const dependence = ({ item }: ElementEntry): number => Number(item.origin?.name !== 'Table');
  const seniority = ({ item }: ElementEntry): number =>
    seniorityOf([run.base.elements.get(item.guid)?.item.name ?? ''], item.name);
  const place = ({ item }: ElementEntry): number => formerOrder.get(item.guid) ?? formerOrder.size;
  for (const namesakes of clashes) {
    const usual = namesakes.toSorted((left, right) => dependence(left) - dependence(right));
    const due = usual.toSorted(
      (left, right) =>
        seniority(left) - seniority(right) || dependence(left) - dependence(right) || place(left) - place(right),
    );
    if (due.every((entry, at) => entry === usual[at])) continue;
    const numbering = new Numbering();
    for (const entry of due.slice(1)) {
      const name = numbering.firstFree(entry.item.name, (candidate) =>
        groups.has(entry.parent + candidate.toLowerCase()),
      );
      groups.set(entry.parent + name.toLowerCase(), [entry]);
      elements.set(entry.item.guid, { ...entry, item: { ...entry.item, name } });
    }
  }
}
