import { cls, model, valueOf } from '@mdakit/model/testing';
import { expand } from '@mdakit/template-engine';
import { declarationsTarget } from '../src';

const types = {
  ...{ str: 'text', chr: 'character', bool: 'boolean', i8: 'int8', u8: 'uint8', int: 'int32', num: 'decimal' },
  ...{
    day: 'date',
    clock: 'time',
    local: 'datetime',
    moment: 'instant',
    span: 'duration',
    guid: 'uuid',
    any: 'anything',
  },
  ...{ 'lib.List': 'list', Set: 'set', Map: 'map' },
};
const toyLanguage = { name: 'Toy', types, anything: 'any', list: 'lib.List', set: 'Set', namespace: 'top' };

export const toy = (name, members = [], rest = {}) => cls(name, members, { language: 'Toy', ...rest });

/** The declaration of each type by its name, with those of its members in place of their items. */
export function described(contents, language = {}) {
  const all = {};
  const unfolded = (declaration) => ({
    ...declaration,
    ...Object.fromEntries(
      ['properties', 'constructors', 'methods'].map((key) => [key, declaration[key].map((item) => item.declaration)]),
    ),
    usedTypes: declaration.usedTypes.map(({ name }) => name),
  });
  const KEEP = {
    run(_args, scope, run) {
      const { declaration } = run.viewOf(scope);
      all[declaration.name] = unfolded(declaration);
      return '';
    },
  };
  const templates = [
    { name: 'File', language: 'hbs', file: 'File.hbs', text: '{{#each declaredTypes}}{{KEEP}}{{/each}}' },
  ];
  const set = { namespace: 'T', writes: 'files', language: { ...toyLanguage, ...language }, templates };
  const tables = [{ name: 'Toy', types: { string: 'str' } }];
  const result = expand({ model: model(...contents), set, types: { tables }, macros: { KEEP }, ...declarationsTarget });
  valueOf(result);
  return { ...all, warnings: result.diagnostics.map(({ code, topic }) => topic ?? code) };
}
