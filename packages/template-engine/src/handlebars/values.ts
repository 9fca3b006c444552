/** What compiled templates do with values as they run. */
import type { Variables } from '../run';
import type { Scope } from '../scope';
import { View } from '../views/view';

export function variableOf(variables: Variables | undefined, name: string): unknown {
  for (let at = variables; at; at = at.outer) {
    const value = at.own[name];
    if (value !== undefined) return value;
  }
  return undefined;
}

/** Intermediary text that a macro or template wrote, which must not be escaped again. */
export class Written {
  constructor(readonly text: string) {}

  toString(): string {
    return this.text;
  }
}

export function textOf(value: unknown): string {
  if (typeof value === 'string') return value;
  return value === undefined || value === null ? '' : String(value);
}

/** As Handlebars' `if` sees it. */
export function isSet(value: unknown): boolean {
  return Array.isArray(value) ? value.length > 0 : Boolean(value);
}

/** The scope of a view, or else the one that the template is in. */
export function scopeOf(value: unknown, outer: Scope): Scope {
  return value instanceof View ? value.$scope : outer;
}
