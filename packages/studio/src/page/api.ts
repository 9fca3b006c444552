import type { Diagnostic, Result } from '@mdakit/model';
import { useEffect, useState } from 'preact/hooks';
import type { Calls } from '../server/calls';

export type RequestOf<Name extends keyof Calls> = Parameters<Calls[Name]>[0];
export type ValueOf<Name extends keyof Calls> = Awaited<ReturnType<Calls[Name]>>;

/** Sources and results are read by different threads, so that neither waits for the other. */
export const laneOf = (model: string | undefined): 'sources' | 'results' => (model ? 'sources' : 'results');

export async function ask<Name extends keyof Calls>(
  name: Name,
  request: RequestOf<Name>,
  signal?: AbortSignal,
): Promise<Result<ValueOf<Name>>> {
  let message = 'The studio has stopped. Start mda studio again, and open the address that it prints.';
  try {
    const response = await fetch(name, { method: 'POST', body: JSON.stringify(request), signal });
    if (response.ok) return (await response.json()) as Result<ValueOf<Name>>;
    message = await response.text();
  } catch {
    // The message stands.
  }
  return { ok: false, diagnostics: [{ code: 'no-answer', severity: 'error', message }] };
}

export interface Answer<T> {
  /** While a new one is on its way, the last. */
  readonly value?: T;
  readonly diagnostics: readonly Diagnostic[];
  readonly isLoading: boolean;
}

/** Asks whenever the request or one of the stamps changes, once they have stood still for the delay. */
export function useAnswer<Name extends keyof Calls>(
  name: Name,
  request: RequestOf<Name> | undefined,
  stamps: readonly unknown[],
  delay = 0,
): Answer<ValueOf<Name>> {
  const key = request && JSON.stringify([name, request, stamps]);
  const [last, setLast] = useState<{ key: string; result: Result<ValueOf<Name>> }>();
  useEffect(() => {
    if (!request || !key) return undefined;
    const controller = new AbortController();
    const timer = setTimeout(async () => {
      const result = await ask(name, request, controller.signal);
      if (!controller.signal.aborted) setLast({ key, result });
    }, delay);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [key]);
  const result = key ? last?.result : undefined;
  return {
    value: result?.ok ? result.value : undefined,
    diagnostics: result?.diagnostics ?? [],
    isLoading: key !== undefined && last?.key !== key,
  };
}
