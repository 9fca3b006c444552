import { association, cls, generalization, modelOf, pkg } from '@mdakit/model/testing';

const types = ['int', 'string', 'date', 'decimal', 'boolean'];

/** A source model as a few lists that edits can change. Every new name is unused, and ids never change. */
export class Sketch {
  count = 0;
  classes = [];
  links = [];
  /** Whether a table that has rows can take whatever is added. */
  isLenient = false;

  fresh = (stem) => `${stem}${++this.count}`;
  pick = (items, number) => items[number % items.length];

  addClass() {
    const id = this.fresh('Thing');
    this.classes.push({ id, name: id, home: 'one', attributes: [], operations: [] });
    this.addAttribute(this.classes.length - 1, 0);
    this.addOperation(this.classes.length - 1);
  }
  addAttribute(at, type) {
    const id = this.fresh('field');
    this.pick(this.classes, at).attributes.push({ id, name: id, type: this.pick(types, type) });
  }
  addOperation(at) {
    const id = this.fresh('act');
    this.pick(this.classes, at).operations.push({ id, name: id, type: 'int', parameters: [] });
  }
  renameClass(at) {
    this.pick(this.classes, at).name = this.fresh('Renamed');
  }
  moveClass(at, to) {
    this.pick(this.classes, at).home = this.pick(['one', 'two'], to);
  }
  removeClass(at) {
    if (this.classes.length > 2) this.classes.splice(at % this.classes.length, 1);
  }
  renameFeature(at, which) {
    const { attributes, operations } = this.pick(this.classes, at);
    Object.assign(this.pick([...attributes, ...operations], which) ?? {}, { name: this.fresh('renamed') });
  }
  swapNames(at) {
    const [first, second] = this.pick(this.classes, at).attributes;
    if (second) [first.name, second.name] = [second.name, first.name];
  }
  recase(at) {
    const one = this.pick(this.classes, at);
    one.name =
      one.name === one.name.toUpperCase() ? `${one.name[0]}${one.name.slice(1).toLowerCase()}` : one.name.toUpperCase();
  }
  retype(at, which) {
    Object.assign(this.pick(this.pick(this.classes, at).attributes, which) ?? {}, {
      type: this.pick(types, at + which),
    });
  }
  addParameter(at, which) {
    this.pick(this.pick(this.classes, at).operations, which)?.parameters.push(`${this.fresh('argument')}: int`);
  }
  removeFeature(at, which) {
    this.pick(this.classes, at)[which % 2 ? 'attributes' : 'operations'].shift();
  }
  link(from, to) {
    const ends = [this.pick(this.classes, from).id, this.pick(this.classes, to).id];
    this.links.push({
      id: this.fresh('link'),
      ends,
      multiplicity: this.pick(['1', '0..1', '*'].slice(Number(this.isLenient)), from + to),
    });
  }
  unlink() {
    this.links.shift();
  }
  inherit(at) {
    const [base, ...others] = this.classes;
    this.pick(others, at).base = base.id;
  }

  get model() {
    const exists = (id) => this.classes.some((one) => one.id === id);
    const bounds = this.isLenient && { lowerBound: '0' };
    const held = (home) =>
      this.classes
        .filter((one) => one.home === home)
        .map(({ id, name, attributes, operations }) =>
          cls(name, [...attributes.map((one) => ({ ...one, ...bounds })), ...operations], { id }),
        );
    const links = this.links
      .filter(({ ends }) => ends.every(exists))
      .map(({ id, ends, multiplicity }) => association(`${ends[0]} *`, `${ends[1]} ${multiplicity}`, { id }));
    const bases = this.classes.filter(({ base }) => exists(base)).map(({ id, base }) => generalization(id, base));
    return modelOf(pkg('top', [pkg('one', held('one')), pkg('two', held('two')), ...links, ...bases]));
  }
}

export const modelEdits = Object.getOwnPropertyNames(Sketch.prototype).filter(
  (name) => !['constructor', 'model'].includes(name),
);

const nth = (files, at) => files[at % files.length];

/** Each makes an edit that holds a mark, in a file that `mayEdit`, and says in which folder the mark must stay. */
export const handEdits = {
  body(project, mark, at, mayEdit) {
    const stubbed = (path) => mayEdit(path) && project.read(path).includes('throw new');
    const file = nth(project.files('generated', '.java').filter(stubbed), at);
    if (file) project.edit(file, /throw new .*/, `return "${mark}".length();`);
    return file && 'generated';
  },
  member(project, mark, at, mayEdit) {
    const file = nth(project.files('generated', '.java').filter(mayEdit), at);
    if (file) project.edit(file, /\}\n$/, `\n    void ${mark}() {\n    }\n}\n`);
    return file && 'generated';
  },
  sql(project, mark) {
    project.edit('schema.sql', /^/, `-- ${mark}\n`);
    return 'generated';
  },
  column(project, mark, at, mayEdit) {
    const file = nth(
      project.files('models/DDL').filter((path) => mayEdit(path) && !path.endsWith('_package.json')),
      at,
    );
    if (file) project.edit(file, '"attributes": [', `"attributes": [\n{ "name": "${mark}", "type": "text" },`);
    return file && 'models';
  },
  notes(project, mark, at, mayEdit) {
    const pattern = /("name": "(?:field|renamed)\d+",)(?!.*"notes")(?=.*"column")/;
    const file = nth(
      project.files('models/DDL').filter((path) => mayEdit(path) && pattern.test(project.read(path))),
      at,
    );
    if (file) project.edit(file, pattern, `$1 "notes": "${mark}",`);
    return file && 'models';
  },
};

/** All that a project has made. The numbers that give the order depend on its history, so the order stands for them. */
export async function madeBy(project) {
  const unnumbered = ([path, text]) => [path, text.replace(/"position": [-\d.]+/g, '"position"')];
  return [
    Object.entries(project.snapshot('models')).map(unnumbered),
    await project.results(),
    project.snapshot('generated'),
  ];
}
