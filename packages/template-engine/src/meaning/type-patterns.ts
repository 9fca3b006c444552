/** Under `types`, `*` in a name stands for any text and `#` for digits. `$1` in its type is what the first stood for. */
export type Mapping = string | Readonly<Record<string, string>>;

export const isPattern = (name: string): boolean => /[*#]/.test(name);

/** Gives a function that maps the names which fit the pattern. Letter case counts, so that `AN*` leaves `Any` alone. */
export function patternMapping(pattern: string, mapping: Mapping): (name: string) => Mapping | undefined {
  const source = pattern
    .replace(/[.+?^${}()|[\]\\]/g, '\\$&')
    .replace(/\*+|#/g, (mark) => (mark === '#' ? '(\\d+)' : '(.*)'));
  const expression = new RegExp(`^${source}$`);
  return (name) => {
    const parts = expression.exec(name);
    if (!parts) return undefined;
    const filled = (type: string): string =>
      type.replace(/\$(\d)/g, (_, number: string) => parts[Number(number)] ?? '');
    if (typeof mapping === 'string') return filled(mapping);
    return Object.fromEntries(Object.entries(mapping).map(([target, type]) => [target, filled(type)]));
  };
}
