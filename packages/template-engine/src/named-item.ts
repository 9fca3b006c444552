import { linkMember } from '@mdakit/model';
import type { NameKind, Run } from './run';
import type { Scope } from './scope';

/** The innermost thing in scope that has a name in code. */
export function namedInScope(scope: Scope, run: Run): { id: string; name: string; kind: NameKind } {
  const { parameter, operation, attribute, link, element } = scope;
  if (parameter) return { id: parameter.guid, name: parameter.name, kind: 'parameter' };
  if (operation) return { id: operation.guid, name: operation.name, kind: 'operation' };
  if (attribute) return { id: attribute.guid, name: attribute.name, kind: 'member' };
  if (link && element) return { id: link.id, name: linkMember(run.index, element, link).name, kind: 'member' };
  const { guid, name } = element ?? scope.package;
  return { id: guid, name, kind: element ? 'type' : 'package' };
}
