/** What follows from the marks of keys and housekeeping, for every target alike. */
import {
  housekeepingOf,
  isIdentifyingEnd,
  isMarkedAuto,
  isMarkedIdentifier,
  isNavigable,
  opposite,
  suitsHousekeeping,
  type Attribute,
  type Connector,
  type ModelIndex,
  type Side,
} from '@mdakit/model';
import type { TypeSystem } from '../type-system';

/** Nobody has to give a version or a time of saving its first value. */
export function withImpliedValue(attribute: Attribute, types: TypeSystem): Attribute {
  if (!attribute.tags && !attribute.stereotypes) return attribute;
  if (!attribute.autoNumber && isMarkedAuto(attribute))
    return { ...attribute, autoNumber: { start: '1', increment: '1' } };
  const kind = housekeepingOf(attribute);
  const isSingle = (attribute.upperBound ?? '1') === '1' && !attribute.derived;
  if (!kind || !isSingle || attribute.default !== undefined) return attribute;
  const suits = suitsHousekeeping(kind, types.commonOf(attribute.type ?? ''));
  return suits ? { ...attribute, default: kind === 'version' ? '0' : 'now()' } : attribute;
}

function withIdentifyingEnd(connector: Connector, side: Side, index: ModelIndex): Connector {
  const [far, near] = [connector[side], connector[opposite(side)]];
  const isItsAttribute = (one: Attribute): boolean =>
    one.classifier === far.element && one.name === far.role && isMarkedIdentifier(one);
  const isMarked = isIdentifyingEnd(far);
  if (!isMarked && !(far.role && index.element(near.element)?.attributes?.some(isItsAttribute))) return connector;
  const tags = isMarked ? far.tags : [...(far.tags ?? []), { name: 'id', value: 'true' }];
  return {
    ...connector,
    [side]: { ...far, ...(tags && { tags }), multiplicity: far.multiplicity ?? '1', navigability: 'Navigable' },
    [opposite(side)]: { ...near, navigability: isNavigable(connector, opposite(side)) ? 'Navigable' : 'Non-Navigable' },
  };
}

/** An object has, and can reach, what identifies it. An attribute that is drawn as an end passes its mark on. */
export function withIdentifyingEnds(connector: Connector, index: ModelIndex): Connector {
  return withIdentifyingEnd(withIdentifyingEnd(connector, 'source', index), 'target', index);
}
