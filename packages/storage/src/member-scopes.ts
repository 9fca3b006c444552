import type { Element, Member } from '@mdakit/model';
import { attributeScope, linkScope, required, type Run, type Scope } from '@mdakit/template-engine';

export function memberScope(scope: Scope, { attribute, link, owner }: Member): Scope {
  return attribute ? attributeScope(scope, attribute, owner) : linkScope(scope, required(link), owner);
}

export function elementScopeOf({ index }: Run, element: Element): Scope {
  return { level: 'element', package: index.packageOf(element.guid) ?? index.model.root, element };
}
