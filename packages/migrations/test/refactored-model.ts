/**
 * A class model with objects, and the refactorings that are to keep them. It knows where each kind of member is to be
 * found by the manual's rules for names, and nothing of how migrations are planned.
 */
import { association, cls, enumeration, generalization, guidOf, model } from '@mdakit/model/testing';

const colours = ['red', 'green', 'blue'];
const grades = ['high', 'low'];

/** The forms of a member beside its first, which is the only one that leads to another. */
const regroupings = {
  street: ['own', 'in value'],
  iban: ['own', 'in part', 'in referred'],
  grade: ['literal', 'object'],
};

export class RefactoredModel {
  options = { inheritance: 'joined', enumerations: 'check', values: 'tables', conventions: 'classic' };
  /** Each class of the first hierarchy may have objects. `key` is the type of an identifier; without it, a surrogate. */
  classes = [
    { name: 'Vessel' },
    { name: 'Ferry', base: 'Vessel' },
    { name: 'Barge', base: 'Vessel' },
    { name: 'Catamaran', base: 'Ferry' },
    { name: 'Port', key: 'int' },
    { name: 'Office' },
    { name: 'Agent' },
  ];
  attributes = [
    { name: 'label', owner: 'Vessel', type: 'varchar(20)' },
    { name: 'seats', owner: 'Ferry', type: 'int' },
    { name: 'hull', owner: 'Catamaran', type: 'Colour' },
    { name: 'cargo', owner: 'Barge', type: 'int', isMany: true },
    { name: 'flags', owner: 'Vessel', type: 'Colour', isMany: true },
    { name: 'size', owner: 'Ferry', type: 'Size' },
    { name: 'depth', owner: 'Port', type: 'int' },
    { name: 'phone', owner: 'Office', type: 'varchar(20)' },
  ];
  /** `isMany`: an owner may have several; `isShared`: a target may have several owners. */
  links = [
    { name: 'home', owner: 'Vessel', target: 'Port', isShared: true },
    { name: 'seat', owner: 'Office', target: 'Port' },
    { name: 'client', owner: 'Agent', target: 'Ferry', isShared: true, isMany: true },
    { name: 'mentor', owner: 'Agent', target: 'Agent', isShared: true },
  ];
  /** Where a ferry's `street` and `iban` are, and what its `grade` is. */
  forms = { name: 'forms', street: 'own', iban: 'own', grade: 'literal' };
  regrouped = Object.keys(regroupings).map((name) => ({ name, owner: 'Ferry' }));
  objects = [];

  constructor(pick) {
    for (const { name } of this.classes.flatMap((one) => [one, one]))
      this.objects.push({ mark: 100 + this.objects.length, class: name, values: {} });
    for (const { name, owner, type, isMany } of this.attributes) {
      const choices = type === 'Colour' ? colours : ['7', '8', '9'];
      const counts = isMany ? [0, 1, 1, 2] : [0, 1, 1];
      for (const object of this.objectsOf(owner))
        object.values[name] = choices.toSpliced(pick([0, 1, 2]), 1).slice(0, pick(counts));
    }
    for (const object of this.objectsOf('Ferry'))
      for (const { name } of this.regrouped)
        object.values[name] = pick([[], [name === 'grade' ? pick(grades) : `${name}${object.mark}`]]);
    for (const { name, owner, target, isShared } of this.links) {
      const marks = this.objectsOf(target).map(({ mark }) => String(mark));
      this.objectsOf(owner).forEach(
        (object, at) =>
          (object.values[name] = isShared ? pick([[], [pick(marks)], [pick(marks)]]) : [marks.at(-1 - at)]),
      );
    }
  }

  class = (name) => this.classes.find((one) => one.name === name);
  lineage = (name) => (name ? [...this.lineage(this.class(name).base), name] : []);
  family = (name) => this.classes.map((one) => one.name).filter((one) => this.lineage(one).includes(name));
  objectsOf = (name) => this.objects.filter((object) => this.lineage(object.class).includes(name));
  valuesOf = ({ name, owner }) => this.objectsOf(owner).map((object) => object.values[name] ?? []);

  /**
   * Makes one refactoring, and says which. `fits` is false when the objects do not allow it: the migration must then
   * stop, and the model is as it was after `undo`.
   */
  refactor(pick) {
    // While the tables of a hierarchy have the same keys, nothing new can refer to all of them.
    const links = this.links.filter(({ name }) => !this.sharesKeys || ['seat', 'mentor'].includes(name));
    const [attribute, link] = [pick(this.attributes), pick(links)];
    const change = (item, facts, fits = true) => {
      const before = { ...item };
      Object.assign(item, facts);
      const undo = () => Object.assign(item, Object.fromEntries(Object.keys(facts).map((key) => [key, before[key]])));
      return { what: `${item.name ?? 'options'} ${JSON.stringify(facts)}`, fits, undo };
    };
    const isSingle = (member) => this.valuesOf(member).every(({ length }) => length < 2);
    const pushDown = (member) => {
      const owner = pick(this.classes.filter(({ base }) => base === member.owner).concat({ name: member.owner })).name;
      const stranded = this.objectsOf(member.owner).filter(
        (one) => !this.objectsOf(owner).includes(one) && one.values[member.name]?.length,
      );
      // In one table for all, the values of the siblings are in nobody's way.
      return this.options.inheritance === 'single-table' && stranded.length > 0
        ? undefined
        : change(member, { owner }, stranded.length === 0);
    };
    return pick([
      () => change(attribute, { owner: this.class(attribute.owner).base ?? attribute.owner }),
      () => pushDown(attribute),
      () => {
        const seat = this.links.find(({ name }) => name === 'seat');
        const owner = { Port: 'Office', Office: 'Port' }[attribute.owner];
        if (!owner || seat.isMany || seat.isShared || this.changed.has(seat) || this.changed.has(attribute))
          return undefined;
        const [offices, key] = [this.objectsOf('Office'), attribute.name];
        const pairs = offices.map((office) => [
          office,
          this.objects.find(({ mark }) => office.values.seat[0] === String(mark)),
        ]);
        for (const [office, port] of pairs)
          [office.values[key], port.values[key]] = [port.values[key], office.values[key]];
        this.changed.add(attribute).add(seat).add('seat');
        return change(attribute, { owner });
      },
      () => change(attribute, { isMany: !attribute.isMany }, !attribute.isMany || isSingle(attribute)),
      () => change(link, { isMany: !link.isMany, hasClass: false }, !link.isMany || isSingle(link)),
      () => {
        const targets = this.valuesOf(link).flat();
        if (link.isAttribute) return undefined;
        return change(
          link,
          { isShared: !link.isShared, hasClass: false },
          !link.isShared || new Set(targets).size === targets.length,
        );
      },
      () =>
        link.isMany && link.isShared && !link.isAttribute ? change(link, { hasClass: !link.hasClass }) : undefined,
      () =>
        link.isShared && !link.hasClass && !this.changed.has(link)
          ? (this.changed.add(link), change(link, { isAttribute: !link.isAttribute }))
          : undefined,
      () => change(this.options, { inheritance: pick(['joined', 'single-table', 'copy-down']) }),
      () => change(this.options, { inheritance: pick(['joined', 'single-table', 'copy-down']) }),
      () => change(this.options, { enumerations: pick(['check', 'lookup']) }),
      () => change(this.options, { values: pick(['tables', 'embedded']) }),
      // The keys keep their 64 bits, or the way back would narrow them.
      () => change(this.options, { conventions: pick(['classic', 'modern']), identity: 'id' }),
      () => change(this.class('Port'), { key: 'guid' }),
      ...Object.entries(regroupings).map(([name, [first, ...others]]) => () => {
        if (this.changed.has(name) || (name === 'iban' && this.sharesKeys)) return undefined;
        this.changed.add(name);
        return change(this.forms, { [name]: this.forms[name] === first ? pick(others) : first });
      }),
    ])();
  }

  /** What has been refactored since the last migration, where a second change would leave nothing to go by. */
  changed = new Set();

  get flags() {
    return Object.entries(this.options).flatMap(([name, value]) => ['--option', `${name}=${value}`]);
  }

  /** The classes that the forms need, and what a ferry has for them. */
  get #regrouping() {
    const { street, iban, grade } = this.forms;
    const members = [
      street === 'own' ? 'street: varchar(20) [0..1]' : 'place: Place [0..1]',
      ...(iban === 'own' ? ['iban: varchar(20) [0..1]'] : []),
      'grade: Grade [0..1]',
    ];
    const billing =
      iban === 'in part'
        ? association({ is: 'Ferry 1 payer', aggregation: 'composite' }, 'Billing 0..1')
        : association('Ferry 0..*', 'Billing 0..1 billing');
    const others = [
      grade === 'literal' ? enumeration('Grade', grades) : cls('Grade', ['name: varchar(20)']),
      ...(street === 'own' ? [] : [cls('Place', ['street: varchar(20)'], { stereotypes: ['value'] })]),
      ...(iban === 'own' ? [] : [cls('Billing', ['iban: varchar(20) [0..1]']), billing]),
    ];
    return { members, others };
  }

  get model() {
    const attribute = (name, type, isMany) => ({ is: `${name}: ${type} [0..${isMany ? '*' : 1}]`, guid: guidOf(name) });
    const membersOf = ({ name, base, key }) => [
      ...(base ? [] : ['mark: int']),
      ...(name === 'Ferry' ? this.#regrouping.members : []),
      ...(key ? [{ is: `code: ${key}`, isId: true }] : []),
      ...this.attributes.filter(({ owner }) => owner === name).map((one) => attribute(one.name, one.type, one.isMany)),
      ...this.links
        .filter((one) => one.isAttribute && one.owner === name)
        .map((one) => attribute(one.name, one.target, one.isMany)),
    ];
    const drawn = this.links.filter(({ isAttribute }) => !isAttribute);
    const bounds = (isMany) => (isMany ? '0..*' : '0..1');
    return model(
      enumeration('Colour', colours),
      ...this.#regrouping.others,
      cls('Size', ['width: int', 'unit: varchar(2) [0..1]'], { stereotypes: ['value'] }),
      ...this.classes.flatMap((one) => [
        cls(one.name, membersOf(one)),
        ...(one.base ? [generalization(one.name, one.base)] : []),
      ]),
      ...drawn.filter(({ hasClass }) => hasClass).map(({ name }) => cls(`Link${name}`)),
      ...drawn.map(({ name, owner, target, isMany, isShared, hasClass }) =>
        association(`${owner} ${bounds(isShared)} of${name}`, `${target} ${bounds(isMany)} ${name}`, {
          id: `link ${name}`,
          name: `Link${name}`,
          associationClass: hasClass ? guidOf(`Link${name}`) : undefined,
        }),
      ),
    );
  }

  /** Each object by its mark, with its class and the members that have values. */
  get graph() {
    const members = (object) =>
      [...this.attributes, ...this.links, ...this.regrouped].filter(({ owner }) =>
        this.lineage(object.class).includes(owner),
      );
    const valuesOf = (object) =>
      members(object).flatMap(({ name }) =>
        object.values[name]?.length ? [[name, object.values[name].toSorted()]] : [],
      );
    return Object.fromEntries(
      this.objects.map((object) => [object.mark, { class: object.class, ...Object.fromEntries(valuesOf(object)) }]),
    );
  }
}
