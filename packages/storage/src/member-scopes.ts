import { isEnumeration, type Element, type Member } from '@mdakit/model';
import { attributeScope, linkScope, nestingOf, required, type Run, type Scope } from '@mdakit/template-engine';

export function memberScope(scope: Scope, { attribute, link, owner }: Member): Scope {
  return attribute ? attributeScope(scope, attribute, owner) : linkScope(scope, required(link), owner);
}

export function elementScopeOf({ index }: Run, element: Element): Scope {
  return { level: 'element', package: index.packageOf(element.guid) ?? index.model.root, element };
}

/** A member as one of this class, which may have inherited it. */
export const scopeOfMember = (run: Run, element: Element, member: Member): Scope =>
  memberScope(elementScopeOf(run, element), member);

export const isCollection = (run: Run, scope: Scope): boolean => nestingOf(scope, run).levels.length > 0;

/** The class of one of a member's values, unless that is an enumeration. */
export function classOf(run: Run, scope: Scope): Element | undefined {
  const { item } = nestingOf(scope, run);
  return item.kind === 'element' && !isEnumeration(item.element) ? item.element : undefined;
}
