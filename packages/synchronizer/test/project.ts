import { parseIntermediary } from '@mdakit/intermediary';
import { indexOf } from '@mdakit/model';
import { guidOf, modelOf, valueOf } from '@mdakit/model/testing';
import { baselineFromNotes, notedBaseline, parseBaseline, printBaseline, synchronize } from '../src';

export const ref = (id, name = 'Class', word = 'XRef') =>
  `${word} { namespace="T" name="${name}" source="${guidOf(id)}" }`;

export const object = (id, body = '', kind = 'Class') => `${kind} { ${ref(id)} name="${id}" ${body} }`;
export const table = (id, body = '') =>
  object(id, `PrimaryKey { ${column(`${id}ID`, 'type="int"')} } ${body}`, 'Table');
export const attribute = (id, body = '') => `Attribute { ${ref(id, 'Attribute')} name="${id}" ${body} }`;
export const column = (id, body = '') => `Column { ${ref(id, 'Column')} name="${id}" ${body} }`;
export const link = (id, from, to, body = '') =>
  `Association { ${ref(id, 'Link')} ${body} Source { ${ref(from)} } Target { ${ref(to)} } }`;
export const foreignKey = (id, from, to, body = '', flags = '') =>
  `ForeignKey { ${ref(id, 'FK')} ${body} Source { ${ref(from)} ${column(id, `name="${to}ID" ${flags}`)} } Target { ${ref(to)} } }`;

export const selection = (model, names) => ({
  model,
  selected: new Set(
    indexOf(model)
      .elements.filter(({ name }) => !names || names.includes(name))
      .map(({ guid }) => guid),
  ),
});

function throughNotes(baseline) {
  const noted = JSON.parse(JSON.stringify(notedBaseline(baseline, modelOf().root)));
  return valueOf(baselineFromNotes(noted, 'baseline'));
}

/** A result model and a baseline that pass through their text forms between runs. Tests edit `model` in place. */
export class Project {
  model = modelOf();
  baseline;

  run(text, options = {}) {
    const document = valueOf(parseIntermediary(text));
    const baseline = this.baseline && valueOf(parseBaseline(this.baseline, 'baseline'));
    const before = JSON.stringify(this.model);
    const result = synchronize({ document, stored: this.model, baseline, ...options });
    expect(JSON.stringify(this.model)).toBe(before);
    if (result.ok) {
      this.model = JSON.parse(JSON.stringify(result.value.model));
      this.baseline = printBaseline(throughNotes(result.value.baseline));
    }
    return {
      ...result,
      codes: result.diagnostics.map(({ code }) => code),
      changes: result.value?.changes.map(({ action, path }) => `${action} ${path}`),
    };
  }

  get index() {
    return indexOf({ ...this.model });
  }

  get paths() {
    const { index } = this;
    return index.elements.map((element) => index.pathOf(element));
  }

  element(name) {
    return this.index.elementsNamed(name)[0];
  }

  attributes(name) {
    return (this.element(name).attributes ?? []).map((it) => it.name);
  }

  operations(name) {
    return (this.element(name).operations ?? []).map((it) => `${it.name}(${(it.parameters ?? []).map((p) => p.name)})`);
  }
}

export function projectAfter(text, options) {
  const project = new Project();
  valueOf(project.run(text, options));
  return project;
}

export const handMade = (name, rest) => ({ guid: guidOf(`hand ${name}`), name, ...rest });
