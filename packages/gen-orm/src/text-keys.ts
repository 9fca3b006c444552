/** JPA applies no converter to an id, so a key that needs one is mapped as its text. */
import { isEnumeration, type Element } from '@mdakit/model';
import { ownIdentifiersOf, scopeOfMember, topBaseOf } from '@mdakit/storage';
import { commonTypeOf, nestingOf, type Run, type Scope } from '@mdakit/template-engine';
import { hasPlainLiterals } from './plain-literals';

/** Hibernate would send a GUID as bytes to these products, and their columns hold its text. */
const storesGuidsAsText = (run: Run): boolean => !/^(postgres|sql ?server)/i.test(run.option('db'));

/** Before Jakarta Persistence 3.1 a GUID is no basic type. */
export const convertsGuids = (run: Run): boolean => run.option('api') === 'javax' || storesGuidsAsText(run);

/** With `api=javax` a GUID keeps its converter, which EclipseLink applies and Hibernate 5 ignores. */
export function needsTextAsKey(run: Run, scope: Scope): boolean {
  const api = run.option('api');
  const { item } = nestingOf(scope, run);
  if (!api) return false;
  if (item.kind === 'element') return isEnumeration(item.element) && !hasPlainLiterals(run, item.element);
  const types = ['uri', 'duration', ...(api === 'jakarta' && storesGuidsAsText(run) ? ['guid'] : [])];
  return item.kind === 'value' && item.names.some((type) => types.includes(commonTypeOf(run, { type })));
}

/** Of the top of a hierarchy. */
export function textKeysOf(run: Run, entity: Element): Scope[] {
  const key = entity === topBaseOf(run, entity) ? ownIdentifiersOf(run, entity) : [];
  return key.map(({ member }) => scopeOfMember(run, entity, member)).filter((one) => needsTextAsKey(run, one));
}
