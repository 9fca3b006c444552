/** Steps for a config, with options drawn from what the built-in transformations declare, so that new ones are drawn too. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { repository } from './project';

const folder = join(repository, 'templates');
const manifests = new Map(
  readdirSync(folder)
    .filter((name) => name !== 'types')
    .map((name) => [name, JSON.parse(readFileSync(join(folder, name, 'transformation.json'), 'utf8'))]),
);

/** A set that names a language runs as its generator. */
export const runnableTransformations = [...manifests].flatMap(([name, { abstract, language }]) =>
  abstract || language?.name ? [] : name,
);

function optionsOf(name) {
  const { options, extends: base } = manifests.get(name) ?? {};
  const inherited = base ? optionsOf(base) : {};
  const own = Object.entries(options ?? {}).map(([option, rule]) => [option, { ...inherited[option], ...rule }]);
  return { ...inherited, ...Object.fromEntries(own) };
}

const freeTexts = {
  db: ['postgresql', 'mysql', 'sqlite', 'sqlserver', 'oracle'],
  basePackage: ['com.example'],
  stripPrefixes: ['a'],
  getPrefix: ['read'],
  namespace: ['urn:other'],
};

/** Two in three options stay as the conventions have them. */
export function withRandomOptions(chain, dice) {
  const [name, ...rest] = chain.split(':');
  const rules = { ...optionsOf(name), ...(name === 'ddl' && { db: {} }) };
  const taken = ['conventions', ...(manifests.get(name)?.follows?.takes ?? [])];
  const drawn = Object.entries(rules).flatMap(([option, { values = freeTexts[option] }]) =>
    values && !taken.includes(option) && dice.oneIn(3) ? [[option, dice.pick(values)]] : [],
  );
  return {
    name,
    options: Object.fromEntries(drawn),
    ...(rest.length > 0 && { chain: [withRandomOptions(rest.join(':'), dice)] }),
  };
}
