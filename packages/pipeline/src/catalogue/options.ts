import { fail, foldName } from '@mdakit/model';
import { invalidOption } from '../messages';
import type { Registry } from '../registry';
import { type Transformation } from './transformations';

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

/** What templates see: the defaults, and over them what was stated. An empty value asks for the default. */
export function effectiveOptions(registry: Registry, transformation: Transformation, stated: Options): Options {
  const options: Record<string, string> = {};
  for (const [name, rule] of Object.entries(transformation.options)) options[name] = rule.default ?? '';
  for (const [spelling, value] of Object.entries(stated)) {
    const name =
      Object.keys(transformation.options).find((option) => foldName(option) === foldName(spelling)) ?? spelling;
    const values = transformation.options[name]?.values;
    if (values && value === '') continue;
    options[name] = values
      ? (values.find((one) => foldName(one) === foldName(value)) ??
        fail(invalidOption({ option: name, value, values })))
      : value;
  }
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
