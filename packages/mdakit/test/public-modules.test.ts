import { cls, model, valueOf } from '@mdakit/model/testing';
import { expand } from '../src/template-engine';

test("the bare stage knows the built-in targets' fields, beside those that it is given", () => {
  const text = '{{#each packages.[0].elements}}{{holdsData}} {{shout}}{{/each}}';
  const set = { namespace: 'Test', templates: [{ name: 'File', language: 'hbs', file: 'File.hbs', text }] };
  const fields = [{ on: ['element'], fields: { shout: ({ element }) => element.name.toUpperCase() } }];
  expect(valueOf(expand({ model: model(cls('Loan')), set, fields })).text).toBe('true LOAN');
});
