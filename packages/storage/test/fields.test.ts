import { cls, generalization } from '@mdakit/model/testing';
import { expanderWith } from '@mdakit/template-engine/testing';
import { storageTarget } from '../src';

const expanded = expanderWith({ fields: storageTarget.fields });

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
