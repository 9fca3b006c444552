import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { cls, model, valueOf } from '@mdakit/model/testing';
import { expand } from '../src/template-engine';

const packages = join(__dirname, '../..');
const textsBelow = (folder) =>
  readdirSync(join(packages, folder), { recursive: true })
    .filter((path) => path.endsWith('.ts'))
    .map((path) => readFileSync(join(packages, folder, path), 'utf8'));

test.each(['model', 'codegen', 'template-engine'])('all that the built-in targets use of %s is public', (name) => {
  const sources = readdirSync(packages).flatMap((folder) =>
    folder.startsWith('gen-') ? textsBelow(`${folder}/src`) : [],
  );
  const imports = new RegExp(`import (?:type )?\\{([^}]*)\\} from '@mdakit/${name}'`, 'g');
  const used = sources.flatMap((text) => [...text.matchAll(imports)]).flatMap(([, list]) => list.match(/\w+/g));
  const exported = new Set(readFileSync(join(packages, `mdakit/src/${name}.ts`), 'utf8').match(/\w+/g));
  expect(used.length).toBeGreaterThan(0);
  // To mend this, add the name to that module.
  expect([...new Set(used)].filter((it) => !exported.has(it))).toEqual([]);
});

test("the bare stage knows the built-in targets' fields, beside those that it is given", () => {
  const text = '{{#each packages.[0].elements}}{{holdsData}} {{shout}}{{/each}}';
  const set = { namespace: 'Test', templates: [{ name: 'File', language: 'hbs', file: 'File.hbs', text }] };
  const fields = [{ on: ['element'], fields: { shout: ({ element }) => element.name.toUpperCase() } }];
  expect(valueOf(expand({ model: model(cls('Loan')), set, fields })).text).toBe('true LOAN');
});
