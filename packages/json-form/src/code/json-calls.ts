/** The operations of a service, as templates have written them into its tags. */
import type { Tag } from '@mdakit/model';
import type { JsonEntry } from './json-table';
import { wordsIn, type JsonShape, type JsonTypes } from './json-types';

export interface CallPart {
  readonly name: string;
  /** `path`, `query`, `body`, or `response` for the result and for a parameter that gives a value back. */
  readonly place: string;
  readonly shape: JsonShape;
  /** The place of its parameter. */
  readonly at: number;
  /** It is the body itself, when it is alone there. */
  readonly isWhole: boolean;
}

export interface JsonCall {
  /** The GUID of its operation in the source. */
  readonly source: string;
  readonly method: string;
  readonly path: string;
  readonly parts: readonly CallPart[];
  readonly errors: readonly { readonly status: string; readonly shape: JsonShape }[];
}

/** The first word of each tag is the GUID of the operation. */
export function callsOf(types: JsonTypes, service: JsonEntry): JsonCall[] {
  const tagged = (name: string): Tag[] => (service.element.tags ?? []).filter((tag) => tag.name === name);
  return tagged('mda.call').map(({ value, notes = '' }) => {
    const [source = '', method = ''] = wordsIn(value);
    const own = (name: string): string[][] =>
      tagged(name).flatMap((tag) => (wordsIn(tag.value)[0] === source ? [wordsIn(tag.value).slice(1)] : []));
    return {
      source,
      method: method.toUpperCase(),
      path: `/${notes.split('/').filter(Boolean).join('/')}`,
      parts: own('mda.callPart').map(([name = '', place = '', shape, at, flag]) => ({
        name,
        place,
        shape: types.shapeOf(shape, service),
        at: Number(at),
        isWhole: flag === 'whole',
      })),
      errors: own('mda.callError').map(([status = '', shape]) => ({ status, shape: types.shapeOf(shape, service) })),
    };
  });
}
