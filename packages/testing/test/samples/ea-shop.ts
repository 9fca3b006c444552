/** A model, and the tables that Enterprise Architect made of it and its users then edited. */
import { association, cls, generalization, guidOf, pkg } from '@mdakit/model/testing';
import { definition, foreignKey, from, key, table } from '@mdakit/testing/samples/ea-repository';

export function domain({ member = [], book = ['title: string'], more = [] } = {}) {
  return pkg('Domain', [
    cls('Member', ['name: string', 'mail: string', 'born: date', 'phones: string [0..*]', ...member]),
    cls('Student', ['school: string']),
    cls('Book', book),
    cls('Author', ['name: string']),
    cls('Card', ['number: int']),
    cls('Loan', ['due: date']),
    { ...generalization('Student', 'Member'), guid: guidOf('is a') },
    association('Member 1', 'Loan 0..*', { id: 'borrows' }),
    association('Book 1..*', 'Author 0..*', { id: 'wrote' }),
    // Enterprise Architect gives the key to the destination, and we to the end that needs the other.
    association('Card 0..1', 'Member 1', { id: 'holds' }),
    ...more,
  ]);
}

const id = (name) => ({ is: `${name}: integer`, notNull: true });
const text = (name, length = '50', rest = {}) => ({ is: `${name}: varchar`, length, ...rest });

export function tables(db = 'PostgreSQL') {
  const of = (name, members, origin = from(name)) => table(name, db, members, { origin });
  return pkg(
    'DDL',
    [
      of('Member', [
        text('name', '80', { notNull: true, default: "('nobody')" }),
        text('email'),
        'born: date',
        text('phones'),
        id('memberID'),
        'cardID: integer',
        text('legacy_code'),
        key('PK', 'PK_Member', 'memberID'),
        key('FK', 'FK_Member_Card', 'cardID'),
        key('index', 'IX_Member_name', 'name'),
      ]),
      of('Student', [
        text('school'),
        id('studentID'),
        key('PK', 'PK_Student', 'studentID'),
        key('FK', 'FK_Student_Member', 'studentID'),
      ]),
      of('Book', [text('title'), id('bookID'), key('PK', 'PK_Book', 'bookID')]),
      of('Writer', [text('name'), id('authorID'), key('PK', 'PK_Writer', 'authorID')], from('Author')),
      of('Card', ['number: bigint', id('cardID'), key('PK', 'PK_Card', 'cardID')]),
      of('Loan', [
        'due: date',
        id('loanID'),
        'borrower: integer',
        key('PK', 'PK_Loan', 'loanID'),
        key('FK', 'FK_borrower', 'borrower'),
      ]),
      of(
        'JoinBookToAuthor',
        ['authorID: integer', 'bookID: integer', key('FK', 'Author', 'authorID'), key('FK', 'FK_Book', 'bookID')],
        from('wrote', 'LinkTable'),
      ),
      table('audit', db, [text('what')]),
      definition('view', 'overdue', db, 'CREATE VIEW overdue AS SELECT what FROM audit'),
      foreignKey('Member', 'FK_Member_Card', 'Card', from('holds', 'FK1')),
      foreignKey('Student', 'FK_Student_Member', 'Member', from('is a', 'General')),
      foreignKey('Loan', 'FK_borrower', 'Member', from('borrows', 'FK1')),
      foreignKey('JoinBookToAuthor', 'Author', 'Writer', from('wrote', 'FK1')),
      foreignKey('JoinBookToAuthor', 'FK_Book', 'Book', from('wrote', 'FK2')),
    ],
    { namespaceRoot: true },
  );
}
