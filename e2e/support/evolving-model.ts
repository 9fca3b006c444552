/** A class model that is edited at random, with the rows that its database must hold after each migration. */
import { association, cls, enumeration, generalization, model } from '@mdakit/model/testing';

const classNames = ['Ant', 'Bee', 'Cat', 'Dog', 'Eel', 'Fox', 'Gnu'];
const memberNames = ['alpha', 'beta', 'gamma', 'delta', 'order', 'group', 'library'];
const literalNames = ['red', 'green', 'blue', 'grey', "it's", 'pink'];
const retypings = {
  int: ['long', 'decimal(12,0)', 'varchar(20)'],
  long: ['int', 'string'],
  'varchar(20)': ['string', 'text'],
  string: ['varchar(20)'],
};
const marks = [1, 2];

const tagsOf = (tags) => Object.entries(tags).flatMap(([name, value]) => (value ? { name, value: String(value) } : []));

/** Takes a name, and gives the old one to whichever had it. */
function rename(item, siblings, name) {
  const holder = siblings.find((other) => other.name === name);
  if (holder) holder.name = item.name;
  item.name = name;
}

export class EvolvingModel {
  #ids = 0;
  naming = 'model';
  literals = literalNames.slice(0, 3).map((name) => ({ id: this.#id(), name }));
  classes = classNames.slice(0, 4).map((name) => this.#class(name, true));
  links = [
    [1, 0],
    [2, 1],
    [0, 0],
    [0, 2],
  ].map(([from, to]) => ({ id: this.#id(), from: this.classes[from], to: this.classes[to], isSet: true }));

  constructor(public enumerations) {
    this.classes[3].base = this.classes[0];
  }

  #id() {
    return `id${this.#ids++}`;
  }

  /** A value is a number, a literal or null. `mark` tells the rows apart, and `code` can become the key. */
  #class(name, hasRows) {
    const members = [
      { type: 'int', values: [7, 8] },
      { type: 'varchar(20)', values: [5, null], isOptional: true },
      { type: 'Colour', values: this.literals.slice(0, 2) },
    ].map((member, at) => ({ id: this.#id(), name: memberNames[at], ...member }));
    return { id: this.#id(), name, members, hasRows, codeType: 'int' };
  }

  /** Makes one edit. `pick` chooses from a list. */
  edit(pick) {
    const owner = pick(this.classes);
    const member = pick(owner.members);
    const unused = (names, items) => names.find((name) => items.every((item) => item.name !== name));
    const someValue = ({ type }) => (type === 'Colour' ? pick(this.literals) : pick([3, 4]));
    const without = (items, item) => items.filter((other) => other !== item);
    pick([
      () => rename(owner, this.classes, pick(classNames)),
      () => rename(member, owner.members, pick(memberNames)),
      () => rename(pick(this.literals), this.literals, pick(literalNames)),
      () => {
        const name = unused(literalNames, this.literals);
        if (name) this.literals.push({ id: this.#id(), name });
      },
      () => {
        const added = {
          id: this.#id(),
          name: unused(memberNames, owner.members),
          type: pick(['int', 'string', 'Colour']),
        };
        const initial = pick([undefined, someValue(added)]);
        if (added.name)
          owner.members.push({ ...added, initial, isOptional: !initial || pick([true, false]), isNew: true });
      },
      () => owner.members.length > 1 && (owner.members = without(owner.members, member)),
      () => (member.type = pick(retypings[member.type] ?? [member.type])),
      () => (member.initial = someValue(member)) && (member.isOptional = !member.isOptional),
      () => (member.notes = owner.notes = pick([undefined, "it's noted", 'noted'])),
      () => owner.base ?? (owner.isCoded = !owner.isCoded),
      () => (owner.codeType = pick(['int', 'long', 'varchar(20)'])),
      () => {
        const name = unused(classNames, this.classes);
        if (name) this.classes.push(this.#class(name, false));
      },
      () => {
        if (owner.hasRows) return;
        this.classes = without(this.classes, owner);
        this.links = this.links.filter(({ from, to }) => from !== owner && to !== owner);
      },
      () => this.links.push({ id: this.#id(), from: owner, to: pick(this.classes), far: pick(['0..1', '*']) }),
      () => (this.links = without(this.links, pick([undefined, ...this.links.filter(({ isSet }) => !isSet)]))),
      () => (pick(this.links).aggregation = pick([undefined, 'composite'])),
      () => (owner.table = pick([undefined, `table_${owner.id}`])),
      () => (member.column = pick([undefined, `column_${member.id}`])),
      () => (member.isIndexed = !member.isIndexed),
      () => (member.isLimited = !member.isLimited),
      () => owner.base ?? (owner.isUnique = !owner.isUnique),
      () => owner.base ?? (owner.isVersioned = true),
      () => (this.naming = pick(['model', 'snake_case'])),
      () => (this.enumerations = pick(['check', 'lookup'])),
    ])();
  }

  /** What a migration does to the values. */
  migrated() {
    for (const member of this.classes.flatMap(({ members }) => members)) {
      if (member.isNew) member.values = marks.map(() => member.initial ?? null);
      if (!member.isOptional) member.values = member.values.map((value) => value ?? member.initial);
      member.isNew = false;
    }
  }

  get flags() {
    return ['--option', `naming=${this.naming}`, '--option', `enumerations=${this.enumerations}`];
  }

  get model() {
    const attribute = ({ id, name, type, isOptional, initial, notes, column, isIndexed, isLimited }) => ({
      is: `${name}: ${type}${isOptional ? ' [0..1]' : ''}${initial ? ` = ${initial.name ?? initial}` : ''}`,
      id,
      notes,
      tags: tagsOf({ column, index: isIndexed, max: isLimited && /^(int|long)$/.test(type) && 99 }),
    });
    return model(
      enumeration('Colour', this.literals),
      ...this.classes.flatMap(({ id, name, members, notes, isCoded, codeType, base, table, isUnique, isVersioned }) => [
        cls(
          name,
          [
            ...(base ? [] : ['mark: int', { is: `code: ${codeType}`, isId: isCoded }]),
            ...(isVersioned ? [{ is: 'revision: long', tags: tagsOf({ version: true }) }] : []),
            ...members.map((one) => attribute(base ? { ...one, name: `own${one.name}` } : one)),
          ],
          { id, notes, tags: tagsOf({ table, unique: isUnique && 'mark, code' }) },
        ),
        ...(base ? [generalization(id, base.id)] : []),
      ]),
      ...this.links.map(({ id, from, to, far = '0..1', aggregation }) =>
        association(
          { id: from.id, multiplicity: '*' },
          { id: to.id, multiplicity: far, role: `to${id}`, aggregation },
          { id },
        ),
      ),
    );
  }

  #table = ({ name, table }) => `"${table ?? (this.naming === 'model' ? name : name.toLowerCase())}"`;
  #column = ({ base }, { name, column }) => `"${column ?? `${base ? 'own' : ''}${name}`}"`;
  #key(owner) {
    if ((owner.base ?? owner).isCoded) return '"code"';
    return this.naming === 'model' ? `"${owner.name}ID"` : `"${owner.name.toLowerCase()}_id"`;
  }

  /** For the model as it starts. Each row refers to the row of the other mark. */
  get inserts() {
    const value = (one) => (one === null ? 'NULL' : `'${one.name ?? one}'`);
    const rows = this.classes.flatMap((owner) =>
      marks.map((mark, at) => {
        const [names, values] = owner.base ? [this.#key(owner), mark] : ['"mark", "code"', `${mark}, ${mark + 50}`];
        const members = owner.members.map((member) => this.#column(owner, member));
        return `INSERT INTO ${this.#table(owner)} (${names}, ${members}) VALUES (${values}, ${owner.members.map((member) => value(member.values[at]))});`;
      }),
    );
    return [
      ...rows,
      ...this.links.map(({ id, from }) => `UPDATE ${this.#table(from)} SET "to${id}" = 3 - "mark";`),
    ].join('\n');
  }

  /** Queries, each with the rows that it must give, as text. */
  get expectations() {
    const text = (value) => (value === null ? null : String(value.name ?? value));
    const own = this.classes
      .filter(({ hasRows }) => hasRows)
      .map((owner) => {
        const { base, members } = owner;
        const join = base ? ` JOIN ${this.#table(base)} b ON b.${this.#key(base)} = a.${this.#key(owner)}` : '';
        const columns = members.map((member) => `a.${this.#column(owner, member)}`);
        return [
          `SELECT ${columns} FROM ${this.#table(owner)} a${join} ORDER BY "mark"`,
          marks.map((_, at) => members.map(({ values }) => text(values[at]))),
        ];
      });
    const references = this.links
      .filter(({ isSet }) => isSet)
      .map(({ id, from, to }) => [
        `SELECT b."mark" FROM ${this.#table(from)} a JOIN ${this.#table(to)} b ON b.${this.#key(to)} = a."to${id}" ORDER BY a."mark"`,
        [['2'], ['1']],
      ]);
    return [...own, ...references];
  }
}
