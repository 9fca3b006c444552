import type { Block } from '@mdakit/intermediary';
import type { Connector, ConnectorEnd, Guid, Item, Substitution } from '@mdakit/model';
import type { ConnectorEntry } from '../baseline';
import { equal } from '../equality';
import type { Placed } from '../flat-model';
import { Identities, xrefKey } from '../identity';
import { differingConnectors, unresolvedAssociationClass, unresolvedEnd } from '../messages';
import type { Run } from '../run';
import { childrenOf, compose, constraintsOf, tagsOf } from './features';
import type { References } from './references';

export interface RealizedConnectors {
  readonly entries: Map<Guid, ConnectorEntry>;
  /** The blocks of the foreign keys, whose connectors still lack their names and roles. */
  readonly foreignKeys: Map<Guid, Block>;
}

const lastChild = (block: Block, kind: string): Block | undefined => childrenOf([block], kind).at(-1);

function saysTheSame(left: Block, right: Block | undefined): boolean {
  return (
    left.kind === right?.kind &&
    equal(left.xref, right.xref) &&
    equal(left.properties, right.properties) &&
    left.children.length === right.children.length &&
    left.children.every((child, at) => saysTheSame(child, right.children[at]))
  );
}

/** With `run`, it is for people, and names the source. Without, it tells references apart. */
function describeReference(end: Block | undefined, run?: Run): string {
  if (end?.xref) {
    const { name, namespace, source } = end.xref;
    return `"${name}" of "${namespace}" from ${run?.sourceName(source) ?? source}, which was not generated`;
  }
  return end?.properties.guid ? `${end.properties.guid}, which is in no model` : 'nothing';
}

const nameKey = (kind: string, name: string, ...ends: (string | undefined)[]): string =>
  [kind, name, ...ends].join('\0');

function keyed(placed: ReadonlyMap<Guid, Placed<Connector>>): [Item, () => string][] {
  return [...placed.values()].map(({ item }) => [
    item,
    () => nameKey(item.kind, item.name, item.source.element, item.target.element),
  ]);
}

/** What tells apart two foreign keys without XRef between the same tables. */
function columnsKey(block: Block): string {
  const source = childrenOf([block], 'Source');
  return [...source, ...childrenOf(source, 'Column')].map(({ properties }) => properties.name).join('\0');
}

export function realizeConnectors(
  run: Run,
  references: References,
  blocks: readonly Placed<Block>[],
): RealizedConnectors {
  const distinct = new Map<string, Placed<Block> & { byName: string }>();
  for (const { parent, item: block } of blocks) {
    const [source, target] = ['Source', 'Target'].map((side) => {
      const end = lastChild(block, side);
      return (end && references.element(end)) ?? describeReference(end);
    });
    const name = (block.properties.name ?? '') + (block.kind === 'ForeignKey' ? columnsKey(block) : '');
    const byName = nameKey(block.kind, name, source, target);
    const key = block.xref ? xrefKey(block.xref) : byName;
    const earlier = distinct.get(key);
    if (earlier && !saysTheSame(earlier.item, block)) {
      run.report(differingConnectors({ kind: block.kind, line: earlier.item.line }, run.placeOf(block)));
    }
    distinct.set(key, { parent: earlier?.parent ?? parent, item: block, byName });
  }

  const identities = new Identities('connector', keyed(run.stored.connectors), keyed(run.base.connectors));
  const realized: RealizedConnectors = { entries: new Map(), foreignKeys: new Map() };
  for (const { parent, item: block, byName } of distinct.values()) {
    const source = realizeEnd(run, references, block, 'Source');
    const target = source && realizeEnd(run, references, block, 'Target');
    if (!target) continue;
    const guid = identities.claim(block.xref, byName, !block.xref);
    const made = block.kind === 'ForeignKey' ? foreignKeyProperties(block) : parts(run, references, block);
    const item = compose<Connector>({ guid, kind: block.kind, name: '' }, block.properties, made, {
      source,
      target,
      origin: block.xref,
    });
    realized.entries.set(guid, { parent, item });
    if (block.kind === 'ForeignKey') realized.foreignKeys.set(guid, block);
  }
  return realized;
}

function foreignKeyProperties({ properties: { stereotypes = [] } }: Block): object {
  return {
    kind: 'Association',
    direction: 'Source -> Destination',
    stereotypes: ['FK', ...stereotypes.filter((stereotype) => stereotype.toUpperCase() !== 'FK')],
    cascade: undefined,
    indexed: undefined,
    unique: undefined,
  };
}

function parts(run: Run, references: References, block: Block): object {
  const attached = lastChild(block, 'AssociationClass');
  const associationClass = attached && references.element(attached);
  if (attached && !associationClass) run.report(unresolvedAssociationClass(undefined, run.placeOf(attached)));
  const substitutions = childrenOf([block], 'TemplateParameterSubstitution').map((substitution): Substitution => {
    const [formal, actual] = ['Formal', 'Actual'].map((kind) => {
      const part = lastChild(substitution, kind);
      const classifier = part && references.element(part);
      return { classifier, name: part?.properties.name || (classifier && references.nameOf(classifier)) };
    });
    return {
      formal: formal?.name ?? '',
      actual: actual?.name ?? '',
      ...compose<object>({ formalClassifier: formal?.classifier, actualClassifier: actual?.classifier }),
    };
  });
  return { tags: tagsOf([block]), constraints: constraintsOf([block]), associationClass, substitutions };
}

function realizeEnd(run: Run, references: References, connector: Block, side: string): ConnectorEnd | undefined {
  const block = lastChild(connector, side);
  const element = block && references.element(block);
  if (!block || element === undefined) {
    const facts = { kind: connector.kind, side, reference: describeReference(block, run) };
    if (!run.isLeftInOtherFile(block?.xref?.source)) run.report(unresolvedEnd(facts, run.placeOf(block ?? connector)));
    return undefined;
  }
  const elementName = references.isInResult(element) ? undefined : references.nameOf(element);
  return compose({ element, elementName }, block.properties, {
    guid: undefined,
    name: undefined,
    tags: tagsOf([block]),
    constraints: constraintsOf([block]),
  });
}
