/** For an ORM whose complex types fall short: the values whose columns each need a property of their own. */
import { inheritanceOf, topBaseOf } from '@mdakit/storage';
import { nestingOf, required, type Run, type Scope } from '@mdakit/template-engine';
import { entityFamilyOf } from './entities';
import { isKeyMember } from './entity-keys';
import type { Part } from './mapping';
import { mappingOf } from './member-mapping';

/** Of an optional value, only a part that it cannot do without tells whether it is there. */
const isTelling = (parts: readonly Part[]): boolean => parts.some((part) => !part.parts && !part.isOptional);

const hasVagueValue = (parts: readonly Part[]): boolean =>
  parts.some((part) => part.parts && (hasVagueValue(part.parts) || !isTelling(part.parts)));

export function hasPartProperties(run: Run, scope: Scope): boolean {
  const { kind, parts } = mappingOf(run, scope) ?? {};
  if (!parts) return false;
  if (hasVagueValue(parts) || isKeyMember(run, scope)) return true;
  if (kind !== 'embedded') return !isTelling(parts);
  const top = topBaseOf(run, required(scope.element));
  const spansTables = inheritanceOf(run, top) !== 'single-table' && entityFamilyOf(run, top).length > 1;
  return spansTables || !isTelling(parts);
}

/** Its value can be made anew by an initializer that sets each part. */
export function hasPlainParts(run: Run, scope: Scope): boolean {
  const { parts = [] } = mappingOf(run, scope) ?? {};
  const { item } = nestingOf(scope, run);
  if (item.kind !== 'element' || run.option('support') !== 'minimal' || run.option('required') !== 'demanded')
    return false;
  const { operations, attributes = [] } = item.element;
  const isPlain = !operations && attributes.length === parts.length && attributes.every((one) => !one.scope);
  return isPlain && isTelling(parts) && parts.every((part) => part.column);
}
