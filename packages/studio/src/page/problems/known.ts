/** The problems that every view shows: those of the project's files, and what the last action has said. */
import type { Diagnostic, Result } from '@mdakit/model';
import { computed, signal } from '@preact/signals';
import { useEffect } from 'preact/hooks';
import type { Calls } from '../../server/calls';
import { ask, type RequestOf, type ValueOf } from '../api';
import { lookAtDisk } from '../state';

const byOrigin = signal<ReadonlyMap<string, readonly Diagnostic[]>>(new Map());
const action = 'the last action';

/** What has changed last is listed first. */
function list(origin: string, diagnostics: readonly Diagnostic[]): void {
  byOrigin.value = new Map([[origin, diagnostics], ...[...byOrigin.peek()].filter(([other]) => other !== origin)]);
}

export const hasActionSaid = computed(() => Boolean(byOrigin.value.get(action)?.length));
export const clearAction = (): void => list(action, []);

export const keyOf = ({ code, message, place }: Diagnostic): string =>
  JSON.stringify([code, message, place?.file, place?.line, place?.element]);

export const problems = computed(() => {
  const all = [...byOrigin.value.values()].flat();
  return [...new Map(all.map((one) => [keyOf(one), one])).values()];
});

/** Lists them for as long as the component is on the page. */
export function useListed(origin: string, diagnostics: readonly Diagnostic[]): void {
  useEffect(() => list(origin, diagnostics), [origin, JSON.stringify(diagnostics)]);
  useEffect(() => () => list(origin, []), [origin]);
}

/** Asks for a change to the project. Its warnings are listed; why it failed is for the caller to show. */
export async function act<Name extends keyof Calls>(
  name: Name,
  request: RequestOf<Name>,
): Promise<Result<ValueOf<Name>>> {
  const result = await ask(name, request);
  list(action, result.ok ? result.diagnostics : []);
  void lookAtDisk();
  return result;
}
