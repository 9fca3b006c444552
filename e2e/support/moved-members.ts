import { cls, generalization, guidOf, modelOf, pkg } from '@mdakit/model/testing';
import { ConfiguredProject } from './hand-edits';

/** For each target, the file ending, an import that the user adds, and a body that needs it and a generated type. */
export const targets = {
  java: [
    'java',
    [/^package .*\n/m, '$&\nimport java.util.BitSet;\n'],
    'return new BitSet().length() + new Fee().getCents() + days;',
  ],
  csharp: [
    'cs',
    [/^namespace/m, 'using System.Text;\n\nnamespace'],
    'return new StringBuilder().Length + new Fee().Cents + days;',
  ],
  typescript: ['ts', [/^/, "import { Fee } from './Fee.js';\n"], 'return (new Fee().cents ?? 0) + days;'],
};

/** `Card` and `Cash` extend `Payment`, which is in another package; `owners` declare the operation. */
export const formats = {
  plantuml(owners, signature = 'cost(days: int): int') {
    const type = (name) => `class ${name} {\n${owners.includes(name) ? signature : ''}\n}`;
    const kinds = [type('Card'), type('Cash'), 'class Fee {\ncents: int\n}'].join('\n');
    return `package base {\n${type('Payment')}\n}\npackage kinds {\n${kinds}\n}\nPayment <|-- Card\nPayment <|-- Cash`;
  },
  ids(owners, signature = 'cost(days: int): int') {
    const operation = (name) => ({ is: signature, guid: guidOf(name === owners[0] ? 'cost' : `${name} cost`) });
    const type = (name) => cls(name, owners.includes(name) ? [operation(name)] : []);
    const bases = ['Card', 'Cash'].map((name) => generalization(name, 'Payment'));
    return modelOf(
      pkg('base', [type('Payment')]),
      pkg('kinds', [type('Card'), type('Cash'), cls('Fee', ['cents: int']), ...bases]),
    );
  },
};

/** A project in which `Card` has a hand-written `cost`. */
export async function withWrittenCost(target, format, owners = ['Card']) {
  const [ending, importing, body] = targets[target];
  const project = new ConfiguredProject(target);
  await project.run(formats[format](owners));
  project.edit(`Card.${ending}`, ...importing);
  project.edit(`Card.${ending}`, /throw new .*;/, body);
  const holders = (text = body) =>
    ['Payment', 'Card', 'Cash'].filter((name) => project.read(`${name}.${ending}`).includes(text));
  return Object.assign(project, { holders });
}
