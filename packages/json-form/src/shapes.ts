/** What a feature's value looks like in JSON, as a text such as `list<id<Customer>>`. `JsonTypes` reads it. */
import { isDerived, isEnumeration } from '@mdakit/model';
import {
  collectionKindInScope,
  itemInScope,
  multiplicityInScope,
  nestingOf,
  qualifiersInScope,
  TypeSpeller,
  type Macro,
  type Run,
  type Scope,
  type TypeStructure,
} from '@mdakit/template-engine';
import { hasIdentity } from './identity';
import { typeNameOf } from './type-names';

const isMember = ({ level }: Scope): boolean => level === 'attribute' || level === 'link';

/** An operation takes and gives whole objects. A derived member's objects have their place elsewhere. */
function holdsParts(scope: Scope, run: Run): boolean {
  if (!isMember(scope)) return true;
  const isPart = scope.link
    ? scope.link.near.aggregation === 'composite' && !scope.link.toParticipant
    : scope.attribute?.containment === 'Value';
  return run.ask('Attribute__JsonNests', scope, { ownsObjects: isPart && !isDerived(scope) })?.trim() === 'true';
}

/** The objects of the member in scope stand inside their holder's JSON. */
export function isNested(scope: Scope, run: Run): boolean {
  const { item } = nestingOf(scope, run);
  if (item.kind !== 'element' || isEnumeration(item.element)) return false;
  return !hasIdentity(run, item.element) || holdsParts(scope, run);
}

export function commonTypeIn({ types }: Run, structure: TypeStructure): string | undefined {
  return structure.kind === 'value' ? structure.names.map((name) => types.commonOf(name)).find(Boolean) : undefined;
}

/** A text, a number, a literal or the like, or one list of such. It fits into an address. */
export function isPlainValue(scope: Scope, run: Run): boolean {
  const { levels, item } = nestingOf(scope, run);
  const isPlain =
    item.kind === 'element'
      ? isEnumeration(item.element)
      : !/^(object|json)$/.test(commonTypeIn(run, item) ?? 'object');
  return isPlain && levels.length <= 1 && levels[0] === undefined;
}

/** How an operation delivers its result is no part of the document. */
function delivered(result: TypeStructure): TypeStructure {
  const [item, second] = result.kind === 'generic' ? result.arguments : [];
  if (result.kind !== 'generic' || !item || second) return result;
  const name = result.name.replace(/^.*\./, '');
  if (/^(Flux|Multi|Flow|Stream|IAsyncEnumerable)$/.test(name)) return { kind: 'collection', collection: 'list', item };
  const isWrapper =
    /^((Value)?Task|Promise|(Completable)?Future|CompletionStage|Mono|Uni|ActionResult|ResponseEntity)$/;
  return isWrapper.test(name) ? delivered(item) : result;
}

/** It returns `Task`, `Promise<void>` or the like. */
export function givesNothing(scope: Scope, run: Run): boolean {
  const result = delivered(itemInScope(scope, run));
  return result.kind === 'value' && /^(void|unit|task|valuetask)$/i.test(result.names[0] ?? '');
}

function structureOfFeature(scope: Scope, run: Run): TypeStructure {
  const item = isMember(scope) ? itemInScope(scope, run) : delivered(itemInScope(scope, run));
  const isSet = collectionKindInScope(scope, run) === 'set' || (scope.level === 'attribute' && scope.attribute?.unique);
  const isMany = multiplicityInScope(scope, run).upper > 1;
  return qualifiersInScope(scope, run).reduceRight<TypeStructure>(
    (value, { structure: key }) => ({ kind: 'map', key, value }),
    isMany ? { kind: 'collection', collection: isSet ? 'set' : 'list', item } : item,
  );
}

function statedSizes({ level, attribute }: Scope): string[] {
  const { length, precision, scale } = (level === 'attribute' && attribute) || {};
  return (Number(precision) > 0 ? [precision, scale ?? '0'] : [length]).filter((size): size is string =>
    /^\d+$/.test(size ?? ''),
  );
}

/** Plain values have their common types, or else those of a type table, with their sizes. */
export function shapeOf(scope: Scope, run: Run, table?: string): string {
  const plain = (structure: TypeStructure, isKey: boolean): string => {
    if (table === undefined) return commonTypeIn(run, structure) ?? 'object';
    const { name, sizes } = new TypeSpeller(table, scope, run).spell(structure);
    const given = sizes.length > 0 || isKey ? sizes : statedSizes(scope);
    return given.length > 0 ? `${name}(${given.join()})` : name;
  };
  const spell = (structure: TypeStructure, isKey: boolean, isArgument = false): string => {
    switch (structure.kind) {
      case 'collection':
        return `${structure.collection === 'set' ? 'set' : 'list'}<${spell(structure.item, isKey, isArgument)}>`;
      case 'map':
        return `map<${spell(structure.key, true)},${spell(structure.value, isKey, isArgument)}>`;
      case 'optional':
        return `optional<${spell(structure.item, isKey, isArgument)}>`;
      case 'element': {
        const { element } = structure;
        const isById = isKey ? hasIdentity(run, element) : !isArgument && isMember(scope) && !isNested(scope, run);
        const given = isById ? [] : structure.arguments.map((one) => `,${spell(one, false, true)}`);
        return `${isEnumeration(element) ? 'literal' : isById ? 'id' : 'nested'}<${typeNameOf(run, element)}${given.join('')}>`;
      }
      case 'variable': {
        const place = scope.element?.templateParameters?.findIndex(({ name }) => name === structure.name) ?? -1;
        return place < 0 || !isMember(scope) ? plain(structure, isKey) : `open<_${place},${plain(structure, isKey)}>`;
      }
      default:
        return plain(structure, isKey);
    }
  };
  return spell(structureOfFeature(scope, run), false);
}

export const JSON_SHAPE: Macro = { run: ([table], scope, run) => shapeOf(scope, run, table) };
