/** Random sequences of model edits, hand edits, reformatting and merges, for one class in each language. */
import fc from 'fast-check';
import { mergeFile } from './syntaxes';
import { revision } from './marked-text';

const typed = (name, type) => `${type} ${name}`;
const curly = { field: (name, type) => `public ${typed(name, type)};`, parameter: typed, types: ['int', 'short'] };

const languages = {
  java: {
    ...curly,
    head: (space, name) => `package ${space};\n\npublic class ${name} {`,
    stub: (name) => `throw new UnsupportedOperationException("${name}");`,
    helper: (name, type) => `static ${type} ${name}(${type} it) { return it; }`,
  },
  csharp: {
    ...curly,
    field: (name, type) => `public ${typed(name, type)} { get; set; }`,
    head: (space, name) => `namespace ${space};\n\npublic class ${name} {`,
    stub: (name) => `throw new System.NotImplementedException("${name}");`,
    helper: (name, type) => `static ${type} ${name}(${type} it) => it;`,
  },
  typescript: {
    types: ['number', '0 | 1'],
    field: (name, type) => `${name}: ${type} = 0;`,
    parameter: (name, type) => `${name}: ${type}`,
    method: (name, parameters) => `${name}(${parameters}): number {`,
    head: (_, name) => `export class ${name} {`,
    stub: (name) => `throw new Error('${name}');`,
    helper: (name, type) => `static ${name}(it: ${type}): ${type} { return it; }`,
  },
};

function print({ space, name, fields, methods, literals }, language) {
  const { head, field, parameter, stub, types, method = (it, list) => `public int ${it}(${list}) {` } = language;
  const members = [
    ...fields.map((it) => `    ${field(it.name, types[it.type])} §${it.id}\n`),
    ...methods.map((it) => {
      const list = it.parameters.map((p) => parameter(p.name, types[p.type])).join(', ');
      return `${it.doc ? `    /** ${it.doc} */\n` : ''}    ${method(it.name, list)} §${it.id}\n        ${stub(it.name)}\n    }\n`;
    }),
  ];
  const listed = literals.map((it, at) => `    ${it}${at < literals.length - 1 ? ',' : ''} §${it}\n`);
  const start = head(space, name).replace(/\w+ class /, `enum Kind { §kind\n${listed.join('')}}\n\n$&`);
  return revision(`${start} §type\n${members.join('\n')}}\n`);
}

const pick = (list, n) => list[n % list.length] ?? {};

const modelEdits = [
  (m, n, id) => m.fields.splice(n % 3, 0, { id, name: `f${id}`, type: 0 }),
  (m, n, id) => m.methods.splice(n % 3, 0, { id, name: `m${id}`, parameters: [{ name: `p${id}`, type: 0 }] }),
  (m, n, id) => (pick(m.fields, n).name = `f${id}`),
  (m, n, id) => (pick(m.methods, n).name = `m${id}`),
  (m, n, id) => (pick(m.methods, n).doc = id),
  (m, n) => (pick(m.fields, n).type ^= 1),
  (m, n, id) => (pick(pick(m.methods, n).parameters ?? [], n >> 2).name = `p${id}`),
  (m, n, id) => pick(m.methods, n).parameters?.splice(n % 2, 0, { name: `p${id}`, type: 1 }),
  (m, n) => m.fields.splice(n % 3, 1),
  (m, n) => m.methods.splice(n % 3, 1),
  (m) => m.methods.reverse(),
  (m, n, id) => (m.name = `C${id}`),
  (m, n, id) => (m.space += id),
  (m, n, id) => m.literals.splice(n % 4, 0, `L${id}`),
  (m, n) => m.literals.length > 1 && m.literals.splice(n % 3, 1),
  (m) => m.literals.reverse(),
];

const handEdits = [
  (text, m, n, mark, { stub }) => {
    const [method, field] = [pick(m.methods, n), pick(m.fields, n >> 2)];
    const terms = [field.name && `this.${field.name}`, method.parameters?.[0].name, '1'].filter(Boolean);
    return text.replace(stub(method.name), `return ${terms.join(' + ')}; // ${mark}`);
  },
  (text, m, n, mark, { helper }) => text.replace(/(\r?\n)}\s*$/, `$1$1    ${helper(mark, m.name)}$&`),
  (text, m, n, mark) =>
    text.replace(new RegExp(`^.* ${pick(m.fields, n).name}(?:;|:| {)`, 'm'), (line) =>
      line.includes('return') ? line : `/* ${mark} */ ${line}`,
    ),
  (text, m, n, mark) => {
    const literal = pick(m.literals, n);
    return text.replace(new RegExp(`^[ \\t]*${literal},?(?=\\r?$)`, 'm'), `$& // ${mark} on ${literal}`);
  },
  (text) => text.replace(/^( {4})+/gm, (indent) => '\t'.repeat(indent.length / 4)),
  (text) => text.replace(/\r?\n/g, '\r\n'),
  (text) => text.replace(/^([ \t]*)(.*\S) \{(\r?)$/gm, '$1$2$3\n$1{$3'),
];

export const histories = fc.noBias(
  fc.array(fc.tuple(fc.nat(9), fc.nat(77), fc.nat(63)), { minLength: 8, maxLength: 24 }),
);

/** Calls `afterMerge` with each merge, and gives the last state. */
export async function play(syntax, steps, { byHand, space = 'shop', afterMerge }) {
  const language = languages[syntax];
  const model = { space, name: 'C', fields: [], methods: [], literals: ['La', 'Lb', 'Lc'] };
  for (const id of 'ab') for (const edit of modelEdits.slice(0, 2)) edit(model, 0, `${id}${modelEdits.indexOf(edit)}`);
  let base = print(model, language);
  let [text, generated] = [base.content, structuredClone(model)];
  const marks = [];
  for (const [at, [sort, which, n]] of [...steps, [9]].entries()) {
    if (sort < 4) {
      // A parameter has no id, so one change to a signature between two merges is what can be followed for certain.
      const isResigned =
        JSON.stringify(pick(model.methods, n).parameters) !==
        JSON.stringify(generated.methods.find(({ id }) => id === pick(model.methods, n).id)?.parameters);
      if (!isResigned || ![6, 7].includes(which % modelEdits.length)) pick(modelEdits, which)(model, n, `x${at}`);
    } else if (sort < 8) {
      if (byHand) text = pick(handEdits, which)(text, generated, n, `mark${at}x`, language);
      if (text.includes(`mark${at}x`)) marks.push(`mark${at}x`);
    } else {
      const next = print(model, language);
      const result = await mergeFile({ path: 'f', syntax, base, next, edited: Buffer.from(text) });
      if (!result.bytes) throw new Error(`${JSON.stringify(result.diagnostics)}\n${text}\n${next.content}`);
      [text, base, generated] = [Buffer.from(result.bytes).toString(), next, structuredClone(model)];
      await afterMerge?.({ text, next, marks, model });
    }
  }
  return { text, model };
}
