/** Where the user is. The page's address holds all of it, so Back, a reload and a link lead to the same place. */
import { computed, signal } from '@preact/signals';

export const views = ['Models', 'Transform', 'Trace', 'Templates', 'Migration'] as const;
export type View = (typeof views)[number];

// prettier-ignore
const keys = [
  'view', 'model', 'guid', 'search',
  // Models: a stored diagram, or the neighbourhood.
  'diagram', 'neighbours',
  // The open file, and in Trace the result whose lines it marks.
  'file', 'line', 'result',
  // Transform: which of the config's entries for the source.
  'entry',
  'transformation', 'template',
] as const;

export type Address = Readonly<Partial<Record<(typeof keys)[number], string | undefined>>>;

export interface Selection {
  /** A source's name, or the empty one for the results. */
  readonly model: string;
  readonly guid: string;
}

function read(): Address {
  const parameters = new URLSearchParams(location.hash.slice(1));
  return Object.fromEntries(keys.map((key) => [key, parameters.get(key) ?? undefined]));
}

const written = (place: Address): string =>
  `#${new URLSearchParams(keys.flatMap((key) => (place[key] === undefined ? [] : [[key, place[key]]])))}`;

export const address = signal(read());
addEventListener('hashchange', () => (address.value = read()));
addEventListener('popstate', () => (address.value = read()));

const [model, guid] = [computed(() => address.value.model), computed(() => address.value.guid)];

export const view = computed((): View => views.find((one) => one === address.value.view) ?? 'Models');

/** Its GUID is empty while the model has not been read. */
export const selection = computed((): Selection | undefined =>
  model.value === undefined && guid.value === undefined
    ? undefined
    : { model: model.value ?? '', guid: guid.value ?? '' },
);

/** `replace` is for what Back should pass over: a default, a typed letter, a step with an arrow key. */
export type Step = 'push' | 'replace';

export function go(change: Address, step: Step = 'push'): void {
  const next = { ...address.peek(), view: view.peek(), ...change };
  if (written(next) === written(address.peek())) return;
  history[step === 'push' ? 'pushState' : 'replaceState'](null, '', written(next));
  address.value = next;
}

export const noFile = { file: undefined, line: undefined, result: undefined };

export function show(wanted: View, more: Address = {}): void {
  go({ ...(wanted !== view.peek() && noFile), view: wanted, ...more });
}

export function select(wanted: Selection, more: Address = {}, step?: Step): void {
  const ofOtherModel = wanted.model !== model.peek() && { diagram: undefined, entry: undefined };
  go({ ...noFile, ...ofOtherModel, ...wanted, ...more }, step);
}
