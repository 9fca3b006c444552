import { append, groupBy, type Diagnostic, type Place } from '@mdakit/model';

const shownPerCode = 5;
const shownSettings = 30;

function placeText({ file, line, column, element }: Place = {}): string {
  const position = [file, line, line === undefined ? undefined : column].filter((part) => part !== undefined).join(':');
  return [position, element].filter(Boolean).join(', in ');
}

const indented = (text: string | undefined): string[] => text?.split('\n').map((line) => `  ${line}`) ?? [];

/** Of diagnostics with the same message. */
function describe([first, ...others]: readonly Diagnostic[]): string[] {
  if (!first) return [];
  const { severity, code, message, place } = first;
  const where = placeText(place);
  const repeats = others.length + [first, ...others].flatMap(({ also = [] }) => also).length;
  const more = repeats > 0 ? ` (and ${repeats} more)` : '';
  return [
    `${severity} ${code}: ${message}`,
    ...(where === '' ? [] : [`  at ${where}${more}`]),
    ...indented(place?.excerpt),
  ];
}

/** The lines of config that settle these, together and ready to paste. */
function settingsOf(diagnostics: readonly Diagnostic[]): string[] {
  const byKey = new Map<string, string[]>();
  for (const { setting } of diagnostics) if (setting) append(byKey, setting.key, setting.line);
  return [...byKey].flatMap(([key, all]) => {
    const lines = [...new Set(all)];
    const rest = lines.length > shownSettings ? [`  # and ${lines.length - shownSettings} more`] : [];
    return [`${key}:`, ...lines.slice(0, shownSettings).map((line) => `  ${line}`), ...rest];
  });
}

function describeCode(code: string, groups: readonly (readonly Diagnostic[])[]): string[] {
  const isError = groups[0]?.[0]?.severity === 'error';
  // Each omission is another fact, and there are only so many.
  const limit = isError || groups[0]?.[0]?.omission ? shownPerCode * 4 : shownPerCode;
  const shown = groups.slice(0, limit);
  const all = groups.flat();
  const settings = settingsOf(all);
  const remedy = (all.find(({ setting }) => setting) ?? shown.at(-1)?.[0])?.remedy;
  return [
    ...shown.flatMap(describe),
    ...(settings.length > 0 ? [] : indented(remedy)),
    ...(groups.length > limit ? [`... and ${groups.length - limit} more of ${code}; --json lists all.`] : []),
    ...(settings.length > 0 ? [`  ${remedy?.split('\n')[0]}`, ...settings] : []),
  ];
}

/** Errors come last, where they are seen. Equal messages are folded, and so are long runs of one kind of warning. */
export function printDiagnostics(diagnostics: readonly Diagnostic[]): string {
  const rank = ({ severity }: Diagnostic): number => Number(severity === 'error');
  const sorted = diagnostics.toSorted((left, right) => rank(left) - rank(right));
  // A file is worth its own line; one more element with the same message is not.
  const keyOf = ({ message, place }: Diagnostic): string => message + (place?.file ?? '');
  const byCode = groupBy(sorted, ({ code }) => code);
  const lines = [...byCode].flatMap(([code, all]) => describeCode(code, [...groupBy(all, keyOf).values()]));
  return lines.map((line) => `${line}\n`).join('');
}
