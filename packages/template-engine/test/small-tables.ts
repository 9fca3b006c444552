import { cls, generalization } from '@mdakit/model/testing';

/** Just enough of each kind of table: a language with generics, a database, and what holds for all targets. */
export const tables = [
  {
    name: 'Common',
    types: {},
    synonyms: {
      integer: ['int'],
      string: ['varchar', 'CharacterString'],
      decimal: [],
      double: [],
      object: [],
      date: [],
      blob: ['byte[]'],
    },
    subtypes: { string: ['Geometry'], Geometry: ['Point'] },
    primitives: ['CharacterString', 'Date'],
    containers: { list: ['List'], set: ['Set'], bag: ['Bag'], map: ['Map', 'dict'], optional: ['Optional'] },
    stereotypes: {
      entity: ['featureType'],
      structure: ['dataType'],
      value: ['primitive'],
      codeList: ['codeList'],
      enumeration: ['enum', 'enumeration'],
      union: ['union', 'choice'],
      service: ['service', 'api'],
    },
    baseTypeTags: ['base'],
  },
  {
    name: 'Java',
    aliases: ['JVM'],
    fallback: 'object',
    types: {
      integer: 'int',
      string: 'String',
      decimal: 'BigDecimal(9,1)',
      object: 'Object',
      blob: 'byte[]',
      'List<>': 'JList',
      'Set<>': 'JSet',
      'Map<,>': 'JMap',
      'Pair<,>': 'Entry',
    },
  },
  {
    name: 'Oracle',
    database: true,
    types: { integer: 'NUMBER(10)', string: 'VARCHAR2(50)', decimal: 'DEC', double: 'FLOAT', date: 'DATE' },
  },
];

export const generic = (name, members, ...parameters) =>
  cls(name, members, { templateParameters: parameters.map((one) => ({ name: one })) });

export const binding = (heir, base, actuals) => ({
  ...generalization(heir, base),
  substitutions: Object.entries(actuals).map(([formal, actual]) => ({ formal, actual })),
});
