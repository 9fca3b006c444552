import { fail, foldName, type Report } from '@mdakit/model';
import type { Config } from '../config';
import { invalidOption, unknownOption } from '../messages';
import { refuseLeaving } from '../output-folders';
import type { Registry } from '../registry';
import type { Transformation } from './transformations';

export type Options = Readonly<Record<string, string>>;

/** A database product as its type table, and Enterprise Architect, spell it. */
export function productName({ typeTables, dialects }: Registry, spelling = dialects[0]?.name ?? ''): string {
  const products = typeTables.filter(({ database }) => database);
  const product = products.find(({ name, aliases = [] }) =>
    [name, ...aliases].some((one) => foldName(one) === foldName(spelling)),
  );
  const values = [
    ...new Set(products.map(({ name, aliases }) => (name.includes(' ') ? (aliases?.[0] ?? name) : name.toLowerCase()))),
  ];
  return product?.name ?? fail(invalidOption({ option: 'db', value: spelling, values }));
}

/** The options that a config, or a command, states for all its transformations at once. */
export function sharedOptions({ conventions, edition }: Pick<Config, 'conventions' | 'edition'>): Options {
  return { ...(conventions && { conventions }), ...(edition && { edition: String(edition) }) };
}

/** What templates see: the defaults, and over them what was stated. An empty value asks for the default. */
export function effectiveOptions(registry: Registry, transformation: Transformation, stated: Options): Options {
  const chosen: Record<string, string> = {};
  for (const [spelling, value] of Object.entries(stated)) {
    const name =
      Object.keys(transformation.options).find((option) => foldName(option) === foldName(spelling)) ?? spelling;
    const values = transformation.options[name]?.values;
    if (values && value === '') continue;
    chosen[name] = values
      ? (values.find((one) => foldName(one) === foldName(value)) ??
        fail(invalidOption({ option: name, value, values })))
      : value;
  }
  refuseLeaving(chosen['folder'] ?? '');
  const conventions = chosen['conventions'] ?? transformation.options['conventions']?.default ?? '';
  const defaults = Object.entries(transformation.options).map(([name, rule]): [string, string] => [
    name,
    rule.byEdition?.[chosen['edition'] ?? ''] ?? rule.byConventions?.[conventions] ?? rule.default ?? '',
  ]);
  const options = { ...Object.fromEntries(defaults), ...chosen };
  const db = productName(registry, options['db'] || undefined);
  return { genOptDefaultDatabase: db, ...options, db };
}

/** The stated options that a transformation declares or that its templates mention. */
export function optionsUsedBy({ options, templates }: Transformation, stated: Options): Options {
  const isUsed = (name: string): boolean =>
    Object.keys(options).some((option) => foldName(option) === foldName(name)) ||
    /^(genOpt|eaDateTime$|eaVersion$)/i.test(name) ||
    templates.some(({ text }) => text.includes(`"${name}"`) || (name === 'db' && /genOptDefaultDatabase/i.test(text)));
  return Object.fromEntries(Object.entries(stated).filter(([name]) => isUsed(name)));
}

/** Fails on a value that an option cannot have, and warns of each option that none of the transformations knows. */
export function checkOptions(
  registry: Registry,
  used: readonly Transformation[],
  stated: Options,
  report: Report,
): void {
  for (const one of used) effectiveOptions(registry, one, optionsUsedBy(one, stated));
  const known = [...new Set(used.flatMap((one) => Object.keys(one.options)))];
  for (const option of Object.keys(stated)) {
    if (!used.some((one) => option in optionsUsedBy(one, stated))) report(unknownOption({ option, known }));
  }
}
