/** Seeded class models with every form of key, member and association. */
import { association, cls, enumeration, generalization, guidOf, pkg } from '@mdakit/model/testing';
import { diceOf } from './dice';
import { samples, values } from './entity-values';
import { lineageOf } from './uml-rules';

const keyTypes = ['string', 'int', 'long', 'Plain', 'date', 'guid'];
const keys = [[], [], [], ['string'], ['guid'], ['int'], ['long', 'Plain'], ['date', 'string']];

/** `withStatedFacts` brings in the other two. */
const [plainTypes, valueTypes] = [samples, values].map((all) =>
  Object.keys(all).filter((one) => !/json|Code/.test(one)),
);

const isRelated = (one, other) => lineageOf(one)[0] === lineageOf(other)[0];

function attributeOf(name, dice, { isForJpa, embeds }) {
  const type = embeds && dice.oneIn(3) ? dice.pick(valueTypes) : dice.pick(plainTypes);
  const shapes = ['one', 'one', 'one', 'optional', 'optional', 'many', 'list', 'bag', 'set', 'map'];
  const shape = dice.pick(isForJpa ? shapes : [...shapes, 'lists', 'map of lists']);
  // Neither language compares bytes by their content in a collection.
  return {
    name,
    type: type === 'blob' && !/one|optional/.test(shape) ? 'string' : type,
    shape,
    key: dice.pick(keyTypes.slice(0, 4)),
  };
}

function classesOf(stem, dice, abilities) {
  const classes = [];
  for (let at = 0; at < 7; at++) {
    const base =
      at > 0 && dice.oneIn(2)
        ? dice.pick(classes.filter((one) => lineageOf(one)[0] === lineageOf(classes.at(-1))[0]))
        : undefined;
    const attributes = Array.from({ length: 1 + dice.below(3) }, (_, position) =>
      attributeOf(`a${at}x${position}`, dice, abilities),
    );
    const strategy = base ? undefined : dice.pick(['joined', 'single-table', 'copy-down', 'mapped-superclass']);
    classes.push({ name: `${stem}C${at}`, base, attributes, strategy, key: base ? [] : dice.pick(keys) });
  }
  for (const type of classes) {
    const hasHeirs = classes.some(({ base }) => base === type);
    if (!hasHeirs) type.strategy = undefined;
    type.hasTable = type.strategy !== 'mapped-superclass';
    type.isAbstract = hasHeirs && (!type.hasTable || dice.oneIn(2));
    // EclipseLink does not look below such a class.
    if (abilities.isForEclipseLink && type.base && lineageOf(type)[0].strategy === 'copy-down') type.isAbstract = false;
  }
  return classes;
}

/** `later` refers to `earlier`, or both to each other through a table. `leads` says from where it can be reached. */
function associationOf(name, earlier, later, dice, taken) {
  const canBePart =
    !later.base &&
    !taken.some((one) => one.isComposite && isRelated(one.later, later)) &&
    later.hasTable &&
    !isRelated(earlier, later);
  const kinds = later.hasTable
    ? ['one to many', 'one to many', 'one to one', 'many to many', 'class', 'attribute', 'attributes']
    : ['reference', 'attribute', 'attributes'];
  const kind = dice.pick(kinds);
  const isRequired =
    /one to|reference|^attribute$/.test(kind) && kind !== 'one to one' && !isRelated(earlier, later) && dice.oneIn(2);
  const isComposite = canBePart && kind === 'one to many' && isRequired && dice.oneIn(2);
  const leads = /attribute|reference/.test(kind)
    ? 'to earlier'
    : dice.pick(isComposite ? ['both', 'to later'] : ['both', 'both', 'to earlier', 'to later']);
  const shapes = {
    'one to many': ['many', 'list', 'map'],
    'many to many': ['many', 'list', 'bag', 'map'],
    attributes: ['many', 'list', 'bag'],
  }[kind] ?? ['many'];
  const shape = leads === 'to earlier' && kind !== 'attributes' ? 'many' : dice.pick(shapes);
  return { name, earlier, later, kind, isRequired, isComposite, leads, shape };
}

/** Keeps clear of what docs/targets/jpa.md lists as faults of the providers. */
function withinJpa(one, classes, { isForEclipseLink }) {
  const far = one.kind === 'attributes' ? one.earlier : one.later;
  const isCopiedDown = (type) => lineageOf(type)[0].strategy === 'copy-down';
  const isSpread = isCopiedDown(far) && classes.some(({ base }) => base === far);
  if (!isForEclipseLink && (!isSpread || !/^one to/.test(one.kind))) return one;
  const refusesMap = isCopiedDown(one.earlier) || isSpread;
  const isList = one.shape === 'bag' || one.shape === 'list' || (one.shape === 'map' && refusesMap);
  const shape = isList ? (isSpread ? 'many' : 'list') : one.shape;
  return { ...one, shape, leads: isSpread && one.leads === 'to later' ? 'both' : one.leads };
}

/** Keys that hold values and references, exact names, indexes, housekeeping and JSON. */
function addStatedFacts(classes, associations, dice, { embeds }) {
  for (const type of classes) {
    if (embeds && !type.base && dice.oneIn(3)) type.key = [...type.key.slice(0, dice.below(2)), 'Code'];
    Object.assign(type, { isNamed: dice.oneIn(3), isVersioned: !type.base && dice.oneIn(2), isStamped: dice.oneIn(3) });
    if (dice.oneIn(4)) type.attributes.push({ name: `json${type.name}`, type: 'json', shape: 'optional' });
    for (const attribute of type.attributes) attribute.isNamed = dice.oneIn(4);
  }
  for (const one of associations) {
    const { later, isRequired } = one;
    one.isId = isRequired && !later.base && later.key.length > 0 && one.leads !== 'to later' && dice.oneIn(2);
    one.isNamed = dice.oneIn(3);
  }
}

/** Parts that go to another whole between the rounds, or to none where they need none. */
function addMovingParts(associations, dice, { isForJpa }) {
  for (const one of associations) {
    const { earlier, later, kind, leads, isRequired, isId, shape } = one;
    const isOwned = associations.some((other) => other !== one && other.isComposite && isRelated(other.later, later));
    const canBePart = /^one to/.test(kind) && !later.base && !isOwned && !isRelated(earlier, later);
    if (!canBePart || leads === 'to earlier') continue;
    one.isComposite ||= !dice.oneIn(4);
    // The runner of EF Core refills whole lists, and EF Core deletes a required part as soon as one has let it go.
    one.moves = one.isComposite && (!isRequired || (isForJpa && leads === 'both' && shape !== 'map' && !isId));
  }
}

export function randomSketch(seed, abilities) {
  const dice = diceOf(seed);
  const stem = `M${seed}`;
  const classes = classesOf(stem, dice, abilities);
  const associations = [];
  for (let at = 0; at < 7; at++) {
    const [earlier, later] = [dice.below(7), dice.below(7)].sort().map((position) => classes[position]);
    if (earlier.hasTable) associations.push(associationOf(`r${at}`, earlier, later, dice, associations));
  }
  addStatedFacts(classes, associations, diceOf(seed + 1_000_000), abilities);
  addMovingParts(associations, diceOf(seed + 2_000_000), abilities);
  const { isForJpa, isForEclipseLink } = abilities;
  return {
    stem,
    classes,
    associations: isForJpa ? associations.map((one) => withinJpa(one, classes, abilities)) : associations,
    isForJpa,
    isForEclipseLink,
  };
}

/** The same classes, with another strategy for each hierarchy that has a table at its top. */
export function withOtherStrategies(sketch) {
  const next = {
    joined: 'single-table',
    'single-table': sketch.isForJpa ? 'joined' : 'copy-down',
    'copy-down': 'joined',
  };
  return { ...sketch, strategyFor: ({ strategy }) => next[strategy] ?? strategy };
}

const many = {
  many: {},
  list: { ordered: true },
  bag: { ordered: true, allowDuplicates: true },
  set: { collectionKind: 'set' },
};

export function packageOf({ stem, classes, associations, strategyFor = ({ strategy }) => strategy }) {
  const own = (type) => (/^(Plain|Odd|Money|Label|Note|Offer|Code)$/.test(type) ? stem + type : type);
  const tagged = (tags) => ({
    tags: Object.entries(tags).flatMap(([name, value]) => (value ? { name, value: String(value) } : [])),
  });
  const attribute = ({ name, type, shape, key, isNamed, isId }) => {
    const stated = {
      isId,
      ...tagged({ column: isNamed && `${name}_c`, index: isNamed && /^(string|int)$/.test(type) }),
    };
    if (many[shape]) return { is: `${name}: ${own(type)} [*]`, ...many[shape], ...stated };
    const forms = {
      one: '$',
      optional: '$ [0..1]',
      map: `Map<${own(key)}, $>`,
      lists: 'List<List<$>>',
      'map of lists': `Map<${own(key)}, List<$>>`,
    };
    const is = `${name}: ${forms[shape].replace('$', shape === 'one' || shape === 'optional' ? own(type) : own(type).replace(/\(.*/, ''))}`;
    return { is, ...stated };
  };
  const references = (type) =>
    associations
      .filter(({ kind, later }) => kind.startsWith('attribute') && later === type)
      .map(({ name, kind, earlier, shape, isRequired, isId, isNamed }) =>
        attribute({
          isId,
          isNamed,
          name: `${name}Earlier`,
          type: earlier.name,
          shape: kind === 'attributes' ? shape : isRequired ? 'one' : 'optional',
        }),
      );
  const membersOf = (type) => [
    ...(type.base ? [] : ['mark: int']),
    ...type.key.map((key, at) => ({ is: `key${at}: ${own(key)}`, isId: true })),
    ...type.attributes.map(attribute),
    ...references(type),
    ...(type.isVersioned ? [{ is: 'revision: long', ...tagged({ version: true }) }] : []),
    ...(type.isStamped ? [{ is: `saved${type.name}: instant`, ...tagged({ updated: true }) }] : []),
  ];
  const line = ({ name, earlier, later, kind, isRequired, isComposite, leads, shape, isId, isNamed }) => {
    const isToMany = /many to many|class/.test(kind);
    const reach = (side) => (leads === 'both' || leads === side ? 'Navigable' : 'Non-Navigable');
    return association(
      {
        is: `${earlier.name} ${isToMany ? '*' : isRequired ? '1' : '0..1'} ${name}Earlier`,
        navigability: reach('to earlier'),
        aggregation: isComposite ? 'composite' : undefined,
        ...tagged({ id: isId, column: isNamed && `${name}_c` }),
        qualifier: shape === 'map' ? `${name}Key : string` : undefined,
      },
      {
        is: `${later.name} ${kind === 'one to one' || shape === 'map' ? '0..1' : '*'} ${name}Later`,
        navigability: reach('to later'),
        ...many[shape],
      },
      { id: stem + name, associationClass: kind === 'class' ? guidOf(`${stem}Link${name}`) : undefined },
    );
  };
  return pkg(stem.toLowerCase(), [
    enumeration(own('Plain'), ['RED', 'GREEN', 'BLUE']),
    enumeration(own('Odd'), ['in work', "it's done", 'class']),
    ...Object.entries(values).map(([name, parts]) =>
      cls(
        own(name),
        Object.entries(parts).map(
          ([part, type]) => `${part}: ${own(type.replace('?', ''))}${type.endsWith('?') ? ' [0..1]' : ''}`,
        ),
        { stereotypes: ['value'] },
      ),
    ),
    ...classes.flatMap((type) => [
      cls(type.name, membersOf(type), {
        abstract: type.isAbstract,
        ...tagged({
          inheritance: type.strategy && strategyFor(type),
          table: type.isNamed && `${type.name.toLowerCase()}_t`,
          unique: !type.base && 'mark',
        }),
      }),
      ...(type.base ? [generalization(type.name, type.base.name)] : []),
    ]),
    ...associations.filter(({ kind }) => kind === 'class').map(({ name }) => cls(`${stem}Link${name}`, ['mark: int'])),
    ...associations.filter(({ kind }) => !kind.startsWith('attribute')).map(line),
  ]);
}
