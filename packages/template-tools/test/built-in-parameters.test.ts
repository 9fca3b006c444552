import { model } from '@mdakit/model/testing';
import { builtIns } from '@mdakit/pipeline';
import { createRegistry, findTransformation, transformationNames } from '@mdakit/stages';
import { expand, isCodeFile } from '@mdakit/template-engine';

const registry = createRegistry([builtIns()]);

const headOf = (text) => /^\{\{!--(?:(?!--\}\}).)*@param.*?--\}\}/s.exec(text)?.[0] ?? '{{! @param }}';

describe.each(transformationNames(registry))('the templates of %s', (name) => {
  const set = findTransformation(registry, name);
  const templates = set.templates.filter((template) => !isCodeFile(template));

  test('declare all that they read, and pass nothing that none takes', () => {
    // A template is checked when it is called, so each is called with a body that never runs.
    const idle = templates.map(({ text, file }, at) => ({
      name: `Idle${at}`,
      language: 'hbs',
      file,
      text: `${headOf(text)}{{#if false}}${text}{{/if}}`,
    }));
    const calls = { name: 'File', language: 'hbs', file: '', text: idle.map((one) => `{{> ${one.name}}}`).join('') };
    const { macros, fields } = registry;
    const all = [...set.templates, ...idle, calls];
    expect(expand({ model: model(), set: { ...set, templates: all }, macros, fields }).diagnostics).toEqual([]);
  });

  test('read all that they declare, and say what each parameter means', () => {
    const lines = templates.flatMap(({ text, file }) =>
      // What a released template read is still passed, for a user's copy of it.
      [...text.replace(/@param \w+ For overrides:.*/g, '').matchAll(/@param ((?:\w+, )*\w+)( \w)?/g)].flatMap(
        ([, names, meaning]) =>
          names
            .split(', ')
            .map((one) => ({ file, name: one, meaning, isRead: text.replace(headOf(text), '').includes(`@${one}`) })),
      ),
    );
    const isExplained = (one) => lines.some((other) => other.name === one.name && other.meaning);
    expect(lines.filter((one) => !one.isRead || !isExplained(one))).toEqual([]);
  });
});
