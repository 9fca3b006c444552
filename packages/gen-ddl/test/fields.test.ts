import { cls, generalization, model, valueOf } from '@mdakit/model/testing';
import { expand } from '@mdakit/template-engine';
import { ddlTarget } from '../src';

/** What a template gives for the first element of a model. */
function expanded(text, contents, others = {}) {
  const templates = Object.entries({ File: `{{#with packages.[0].elements.[0]}}${text}{{/with}}`, ...others }).map(
    ([name, source]) => ({ name, language: 'hbs', file: `${name}.hbs`, text: source }),
  );
  return valueOf(expand({ model: model(...contents), set: { namespace: 'Test', templates }, fields: ddlTarget.fields }))
    .text;
}

test('a subclass is identified by the nearest base that has an identifier', () => {
  const contents = [
    cls('Novel'),
    cls('Book', [{ is: 'isbn: string', isId: true }]),
    cls('Item'),
    generalization('Novel', 'Book'),
    generalization('Book', 'Item'),
  ];
  expect(expanded('{{topBase.name}} {{keyOwner.name}}.{{keyOwner.identifiers.[0].name}}', contents)).toBe(
    'Item Book.isbn',
  );
});
