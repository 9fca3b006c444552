import { statementsIn } from '../src/apply/statements';
import { countDone, stepsOf } from '../src/apply/steps';

// prettier-ignore
test.each([
  ['postgresql', `/* a /* ; */ ; */ a ';\\'; b E'\\';''' ";" -- ;\n;; c $x$ $$; $x$ d$$; e`, [`1 a ';\\'`, `1 b E'\\';''' ";"`, '2 c $x$ $$; $x$ d$$', '2 e']],
  ['postgresql', 'create rule r do (a; b);\ncreate function f() begin atomic select case when 1 then 2 end; end; c', ['1 create rule r do (a; b)', '2 create function f() begin atomic select case when 1 then 2 end; end', '2 c']],
  ['postgresql', '\\restrict x\nCOPY t FROM stdin;\na;\t\\N\n\\.\n\\i other\nb', ['2 COPY t FROM stdin < a;\t\\N\n', '5 \\i other', '6 b']],
  ['mysql', "# ;\na '\\';' \";\" `;` 1--2; /*!50003 b */; /* c; */\nDELIMITER $$\nd; END$$\ne '$$' $$\ndelimiter ;\nf;", ["2 a '\\';' \";\" `;` 1--2", '2 /*!50003 b */', '4 d; END', "5 e '$$'", '7 f']],
  ['sqlite', ".bail on\ncreate temp trigger t begin a case 1 end; end; b [;] '\\'; c 'open;", ['2 create temp trigger t begin a case 1 end; end', "2 b [;] '\\'", "2 c 'open"]],
])('%s splits %j', (dialect, text, expected) => {
  const found = statementsIn(text, dialect).map(({ line, sql, input }) => `${line} ${sql}${input ? ` < ${input}` : ''}`);
  expect(found).toEqual(expected);
});

test.each([
  ['postgresql', 'a; begin; b; vacuum; commit; c', 'transaction 5, transaction 6'],
  [
    'postgresql',
    'set a = 1; create index concurrently i; b; begin isolation level serializable; c',
    'setting 1, alone 2, transaction 3, transaction 5',
  ],
  ['postgresql', "alter type t add value 'x'; begin; alter type t add value 'y'; b", 'transaction 1, transaction 4'],
  [
    'sqlite',
    'a; pragma foreign_keys = off; savepoint s; pragma legacy_alter_table = on; release s; pragma foreign_keys = on; pragma foreign_keys = off; b',
    'transaction 5, setting 6, setting 7, transaction 8',
  ],
  [
    'mysql',
    '/*!40101 SET a = 1 */; insert into mda_stop select 1; begin; lock tables t write; a; unlock tables; b',
    'setting 1, setting 2, alone 3, alone 6, alone 7',
  ],
])('%s groups %s', (dialect, text, expected) => {
  const steps = stepsOf(statementsIn(text, dialect), 0, dialect);
  expect(steps.map(({ kind, end }) => `${kind} ${end}`).join(', ')).toBe(expected);
});

test.each([
  ['a; b; c', 'running', 2, 2],
  ['a; lock tables t write; c; unlock tables', 'running', 1, 2],
  ['begin; b; c', 'running', 0, 0],
  ['create table a; b; c', 'running', 0, 1],
  ['a; b; c', 'stopped', 1, 1],
])('when c fails in %s, and the entry is left %s at %i, %i have run', (text, state, noted, expected) => {
  const statements = statementsIn(text, 'mysql');
  const step = stepsOf(statements, 0, 'mysql').find(({ end }) => end > 2);
  expect(countDone({ state, statements: noted }, step, 2, statements)).toBe(expected);
});
