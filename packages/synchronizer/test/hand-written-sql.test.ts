import { cls, modelOf } from '@mdakit/model/testing';
import { column, handMade, projectAfter, ref, selection, table } from './project';

const hire = (columns, name = 'hire') =>
  table(
    'hire',
    `name="${name}" ${Object.entries(columns)
      .map(([id, named]) => column(id, `name="${named}"`))
      .join(' ')}`,
  );
const site = table('site', column('siteNote', 'name="note"') + column('town'));
const usual = { starts: 'starts', ends: 'ends', note: 'note' };
const without = (id) => Object.fromEntries(Object.entries(usual).filter(([other]) => other !== id));

const key = (stereotype, name, ...columns) =>
  handMade(name, { stereotypes: [stereotype], parameters: columns.map((one) => handMade(one)) });
const check = (code) => handMade('ck', { stereotypes: ['check'], code });

const sourceOf = (...classes) => ({ source: selection(modelOf(...classes.map((name) => cls(name)))) });
/** Prunes, for a source that has the classes of these tables. */
const pruning = (text) => ({ prune: true, ...sourceOf(...['hire', 'site'].filter((id) => text.includes(ref(id)))) });

function hireWith(...operations) {
  const project = projectAfter(hire(usual) + site, sourceOf('hire', 'site'));
  project.element('hire').operations.push(...operations);
  return project;
}

describe('a hand-made key', () => {
  test.each(['unique', 'index', 'FK'])('«%s» goes as a whole when one of its columns is pruned', (stereotype) => {
    const project = hireWith(key(stereotype, 'mine', 'starts', 'ends'));
    expect(project.run(hire(without('ends')) + site).codes).toEqual(['stale']);
    const { diagnostics } = project.run(hire(without('ends')) + site, { prune: true });
    expect(diagnostics).toMatchObject([
      { code: 'constraint-pruned', message: expect.stringMatching(/"mine".*"ends"/) },
    ]);
    expect(project.operations('hire')).toEqual(['PK_hire(hireID)']);
  });

  test('a generated key is not left with some of its columns either', () => {
    const parts = `Parameter { name="starts" } Parameter { ${ref('absent', 'Column')} }`;
    const project = projectAfter(
      table('hire', `${column('starts')} Operation { name="uq" stereotype="unique" ${parts} }`),
    );
    expect(project.operations('hire')).toEqual(['PK_hire(hireID)']);
  });

  describe('that refers to a generated one', () => {
    const siteKeyedBy = (id, name = id) =>
      table('site').replace(column('siteID', 'type="int"'), column(id, `name="${name}"`));
    function referring() {
      const project = hireWith(key('FK', 'fk_mine', 'note'));
      const [source, target] = [project.element('hire').guid, project.element('site').guid];
      const ends = { source: { element: source, role: 'fk_mine' }, target: { element: target, role: 'PK_site' } };
      project.model.root.connectors = [handMade('', { kind: 'Association', stereotypes: ['FK'], ...ends })];
      return project;
    }

    test('follows its renamed column', () => {
      expect(referring().run(hire(usual) + siteKeyedBy('siteID', 'number')).codes).toEqual([]);
    });

    test('stops a run that gives that key other columns, and is pruned', () => {
      const project = referring();
      expect(project.run(hire(usual) + siteKeyedBy('code'))).toMatchObject({
        ok: false,
        codes: ['referenced-key-changes'],
      });
      expect(project.run(hire(usual) + siteKeyedBy('code'), { prune: true }).codes).toEqual(['constraint-pruned']);
      expect([project.operations('hire'), project.index.connectors]).toEqual([['PK_hire(hireID)'], []]);
    });

    test.each([
      ['its column', hire(without('note')) + site],
      ['the table that it refers to', hire(usual)],
    ])('is pruned with %s', (_what, text) => {
      const project = referring();
      expect(project.run(text, pruning(text)).codes).toEqual(['constraint-pruned']);
      expect([project.operations('hire'), project.index.connectors]).toEqual([['PK_hire(hireID)'], []]);
    });
  });
});

describe('a hand-made check', () => {
  const codeIn = (project) => project.index.elements[0].operations.at(-1).code;

  test.each([
    ['ends >= starts', { ends: 'returns' }, 'returns >= starts'],
    ['ENDS > starts', { ends: 'starts', starts: 'ends' }, 'starts > ends'],
    ['"ends" > `ends` OR [ends] > 0', { ends: 'a b' }, '"a b" > `a b` OR [a b] > 0'],
    [
      "ends(ends) <> 'ends' /* ends */ AND weekends::ends",
      { ends: 'x' },
      "ends(x) <> 'ends' /* ends */ AND weekends::ends",
    ],
  ])('%s follows %j', (code, renamed, expected) => {
    const project = hireWith(check(code));
    expect(project.run(hire({ ...usual, ...renamed }) + site).codes).toEqual([]);
    project.run(hire({ ...usual, ...renamed }) + site);
    expect(codeIn(project)).toBe(expected);
  });

  test('follows its table, and a column that was renamed by hand', () => {
    const project = hireWith(check('hire.ends > 0'));
    project.element('hire').attributes.find(({ name }) => name === 'ends').name = 'mine';
    project.run(hire(usual, 'rental') + site);
    expect(codeIn(project)).toBe('rental.mine > 0');
  });

  test('stops the run where the new name needs quotes', () => {
    expect(hireWith(check('ends > 0')).run(hire({ ...usual, ends: 'end' }) + site).codes).toEqual(['sql-outdated']);
  });

  test('holds on to its column, and is pruned with it', () => {
    const project = hireWith(check('ends >= starts'));
    expect(project.run(hire(without('ends')) + site).changes).toContain('stale hire.ends');
    expect(project.run(hire(without('ends')) + site, { prune: true }).codes).toEqual(['constraint-pruned']);
    expect(project.operations('hire')).toEqual(['PK_hire(hireID)']);
  });

  test('stops a run that renames a value which it names', () => {
    const allowing = (value) =>
      table(
        'hire',
        `${column('state')} Operation { name="values" stereotype="check" Tag { name="value" value="${value}" notes="{1}" } }`,
      );
    const project = projectAfter(allowing('OPEN'));
    project.element('hire').operations.push(check("state <> 'OPEN'"));
    expect(project.run(allowing('ACTIVE'))).toMatchObject({ ok: false, codes: ['sql-maybe-outdated'] });
    project.element('hire').operations.at(-1).code = "state <> 'ACTIVE'";
    expect(project.run(allowing('ACTIVE')).codes).toEqual([]);
  });
});

describe('a view, trigger or routine', () => {
  function viewing(sql) {
    const project = hireWith();
    project.model.root.elements.push(
      handMade('v', { kind: 'Class', stereotypes: ['view'], tags: [{ name: 'viewdef', value: sql }] }),
    );
    return project;
  }
  const noteRenamed = hire({ ...usual, note: 'remark' }) + site;

  test.each([
    ['SELECT note FROM hire', 'sql-outdated'],
    ['SELECT h."note" FROM site s, public."hire" AS h', 'sql-outdated'],
    ['SELECT 1 FROM site JOIN hire ON hire.note = site.town', 'sql-outdated'],
    ['SELECT 1 FROM (hire JOIN site ON hire.ends = 1) WHERE hire.note = 1', 'sql-outdated'],
    ['SELECT town FROM site WHERE EXISTS (SELECT note FROM hire)', 'sql-maybe-outdated'],
    ['SELECT lower(note) AS note FROM hire', 'sql-maybe-outdated'],
    ['SELECT s.note FROM hire h JOIN site s ON s.town = h.ends', undefined],
    ["SELECT note FROM site WHERE town = 'hire' -- FROM hire", undefined],
    ['SELECT remark AS note FROM hire ORDER BY note', undefined],
  ])('%s gives %s when hire.note is renamed', (sql, code) => {
    expect(viewing(sql).run(noteRenamed)).toMatchObject({ ok: !code, codes: code ? [code] : [] });
  });

  test.each([
    ['BEGIN INSERT INTO site (town) VALUES (NEW.note); END', ['sql-outdated']],
    ['BEGIN INSERT INTO site (note) SELECT ends FROM hire; UPDATE site SET note = OLD.ends; END', []],
    ['WHEN (OLD.note IS NULL) BEGIN SELECT 1; END', ['sql-outdated']],
  ])('a trigger with %s gives %j', (body, codes) => {
    const code = `CREATE TRIGGER t AFTER UPDATE ON hire FOR EACH ROW ${body}`;
    expect(hireWith(handMade('t', { stereotypes: ['trigger'], code })).run(noteRenamed).codes).toEqual(codes);
  });

  test('a function sees the rows of the trigger that calls it', () => {
    const project = hireWith(
      handMade('t', { stereotypes: ['trigger'], code: 'CREATE TRIGGER t BEFORE INSERT ON hire EXECUTE FUNCTION f()' }),
      handMade('f', { stereotypes: ['function'], code: 'CREATE FUNCTION f() AS $$ BEGIN NEW.note := 1; END $$' }),
    );
    expect(project.run(noteRenamed).diagnostics).toMatchObject([{ place: { element: 'hire.f' } }]);
  });

  test.each([
    [hire(usual, 'rental') + site, 'the table "hire", which this run renames to "rental"'],
    [site, 'the table "hire", which this run removes'],
    [hire(without('note')) + site, 'the column "hire"."note", which this run removes'],
  ])('--prune does not pass what is certain (%#)', (text, message) => {
    const { diagnostics } = viewing('SELECT note FROM hire').run(text, pruning(text));
    expect(diagnostics).toMatchObject([{ severity: 'error', message: expect.stringContaining(message) }]);
  });

  test('SQL that was changed ahead of the run passes, and after a swap of names only with --prune', () => {
    expect(viewing('SELECT remark FROM rental').run(hire({ ...usual, note: 'remark' }, 'rental') + site).ok).toBe(true);
    const [project, swapped] = [
      viewing('SELECT ends FROM hire'),
      hire({ ...usual, ends: 'starts', starts: 'ends' }) + site,
    ];
    expect(project.run(swapped).codes).toEqual(['sql-maybe-outdated']);
    expect(project.run(swapped, { prune: true }).codes).toEqual([]);
  });
});
