/**
 * Graphs of objects that obey a random entity model. It knows UML and nothing of tables, but that an object refers to
 * earlier ones, so that the first of them can be stored.
 */
import { diceOf } from './dice';
import { keyValues, samples, values } from './entity-values';
import { distinct } from './graph-comparison';
import { extentOf, lineageOf } from './uml-rules';

function valueOf(type, dice) {
  if (!values[type]) return dice.pick(samples[type]);
  // A row cannot tell a value without any part from none, so the first is always there.
  const part = (one, at) => (at > 0 && one.endsWith('?') && dice.oneIn(2) ? null : valueOf(one.replace('?', ''), dice));
  return { value: Object.fromEntries(Object.entries(values[type]).map(([name, one], at) => [name, part(one, at)])) };
}

function stateOf({ type, shape, key }, dice) {
  const some = (least = 0) => Array.from({ length: least + dice.below(4) }, () => valueOf(type, dice));
  const mapOf = (make) => ({
    map: distinct(Array.from({ length: dice.below(3) }, () => valueOf(key, dice))).map((one) => [one, make()]),
  });
  if (shape === 'one' || shape === 'optional')
    return shape === 'optional' && dice.oneIn(3) ? null : valueOf(type, dice);
  if (shape === 'map') return mapOf(() => valueOf(type, dice));
  if (shape === 'map of lists') return mapOf(() => some(1));
  if (shape === 'lists') return Array.from({ length: dice.below(3) }, () => some(1));
  return shape === 'bag' ? some() : distinct(some());
}

const mayRepeat = ({ shape, type }) => shape === 'bag' || (shape === 'map' && type in values);

const refTo = (object) => (object ? { ref: object.mark } : null);

/** Pairs of an earlier and a later object. */
function linksOf({ earlier, later, kind, isRequired, shape }, objects, dice) {
  const free = dice.shuffled(extentOf({ objects }, earlier));
  return dice.shuffled(
    extentOf({ objects }, later).flatMap((object) => {
      const before = free.filter(({ mark }) => mark < object.mark);
      if (/many to many|class|attributes/.test(kind)) {
        const chosen = dice.shuffled(before).slice(0, dice.below(3));
        return [...chosen, ...(shape === 'bag' ? chosen.slice(0, 1) : [])].map((one) => [one, object]);
      }
      if (before.length === 0 || (!isRequired && dice.oneIn(3))) return [];
      const chosen = dice.pick(before);
      if (kind === 'one to one') free.splice(free.indexOf(chosen), 1);
      return [[chosen, object]];
    }),
  );
}

function addLinks(stem, one, objects, links, linkObjects) {
  const { name, earlier, later, kind, leads, shape } = one;
  if (kind === 'class') {
    const markOf = ([from, to]) => 1_000_000 * (1 + Number(name.slice(1))) + 1000 * from.mark + to.mark;
    const members = ([from, to]) => ({ [`${name}Earlier`]: refTo(from), [`${name}Later`]: refTo(to) });
    linkObjects.push(
      ...links.map((link) => ({
        mark: markOf(link),
        class: `${stem}Link${name}`,
        members: members(link),
        unordered: [],
      })),
    );
    return;
  }
  for (const object of leads === 'to later' ? [] : extentOf({ objects }, later)) {
    const partners = links.filter(([, to]) => to === object).map(([from]) => refTo(from));
    const isMany = /many to many|attributes/.test(kind);
    object.members[`${name}Earlier`] = isMany
      ? kind === 'attributes'
        ? partners
        : distinct(partners)
      : (partners[0] ?? null);
    if (kind === 'many to many' || shape === 'many') object.unordered.push(`${name}Earlier`);
  }
  for (const object of leads === 'to earlier' ? [] : extentOf({ objects }, earlier)) {
    const partners = links.filter(([from]) => from === object).map(([, to]) => refTo(to));
    const forms = { map: { map: partners.map((ref) => [`k${ref.ref}`, ref]) } };
    object.members[`${name}Later`] = kind === 'one to one' ? (partners[0] ?? null) : (forms[shape] ?? partners);
    if (shape === 'many') object.unordered.push(`${name}Later`);
  }
}

/**
 * Two objects of each class that can have some. Another `round` gives the same objects with other values and links;
 * what requires another object stays as it is unless it is a part that moves, and so do the objects of association classes.
 */
export function graphOf({ stem, classes, associations, isForEclipseLink }, seed, round) {
  const [lasting, dice] = [diceOf(seed), diceOf(seed * 100 + round)];
  const types = classes.filter(({ isAbstract }) => !isAbstract).flatMap((type) => [type, type]);
  const objects = types.map((type, at) => {
    const attributes = lineageOf(type).flatMap((one) => one.attributes);
    const members = Object.fromEntries([
      ...lineageOf(type)[0].key.map((key, position) => [`key${position}`, keyValues[key](at + 1)]),
      ...attributes.map((attribute) => [
        attribute.name,
        stateOf(attribute, isForEclipseLink && mayRepeat(attribute) ? lasting : dice),
      ]),
    ]);
    const unordered = attributes.filter(({ shape }) => shape === 'many' || shape === 'set').map(({ name }) => name);
    const wholes = associations.filter(
      (one) => one.isComposite && one.isRequired && lineageOf(type).includes(one.later),
    );
    const movesBy = wholes.filter(({ moves }) => moves).map(({ name }) => `${name}Earlier`);
    return { mark: at + 1, type, class: type.name, members, unordered, isPart: wholes.length > 0, movesBy };
  });
  const linkObjects = [];
  for (const one of associations) {
    const stays = /class|one to one/.test(one.kind) || (one.isRequired && !one.moves);
    const links = linksOf(one, objects, stays ? lasting : dice);
    addLinks(stem, one, objects, one.shape === 'list' ? dice.shuffled(links) : links, linkObjects);
  }
  return [...objects.map(({ type, ...object }) => object), ...linkObjects];
}

/** What a runner has to know of the classes. `base` is the package or namespace around that of the sketch. */
export function namesOf({ stem, classes, associations }, graph, base) {
  const named = (name, members) => [
    name,
    { java: `${base}.${stem.toLowerCase()}.${name}`, csharp: `${base}.${stem}.${name}`, members },
  ];
  const links = associations.filter(({ kind }) => kind === 'class');
  const membersOf = (name) => Object.keys(graph.find((object) => object.class === name)?.members ?? {});
  return {
    classes: Object.fromEntries([
      ...classes.map(({ name }) => named(name, membersOf(name))),
      ...links.map(({ name }) => named(`${stem}Link${name}`, [`${name}Earlier`, `${name}Later`])),
      ...Object.entries(values).map(([name, parts]) => named(stem + name, Object.keys(parts))),
    ]),
    roots: [
      ...classes.filter(({ base: above, hasTable }) => hasTable && !above?.hasTable).map(({ name }) => name),
      ...links.map(({ name }) => `${stem}Link${name}`),
    ],
  };
}
