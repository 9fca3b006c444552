import { referencesIn, triggerTableIn } from '../src/merge/sql-references';

const table = (name, ...columns) => ({ name, attributes: columns.map((column) => ({ name: column })) });
const [hire, site] = [table('hire', 'day', 'note'), table('site', 'town', 'note')];
const twins = [table('twin', 'x'), table('twin', 'x')];
const tablesNamed = ({ text }) => [hire, site, ...twins].filter(({ name }) => name === text.toLowerCase());

/** As `hire.day`, with `?` where the word may mean something else. */
const namedIn = (sql) =>
  referencesIn(sql, tablesNamed, [hire])
    .map(({ table, column, isCertain }) => `${table.name}${column ? `.${column.name}` : ''}${isCertain ? '' : '?'}`)
    .join(' ');

test.each([
  ['SELECT day, town FROM hire', 'hire hire.day'],
  ['SELECT note, town FROM hire, site', 'hire site hire.note? site.note? site.town'],
  ['SELECT h.note, s.note FROM sales.hire h JOIN site AS s ON 1 = 1', 'hire site hire.note site.note'],
  ['SELECT site.note FROM hire, site', 'hire site site site.note'],
  ['SELECT site.note FROM hire site', 'hire hire.note'],
  ['SELECT x FROM twin', 'twin? twin? twin.x? twin.x?'],
  ['SELECT town FROM (site JOIN hire USING (note))', 'site hire site.town site.note? hire.note?'],
  ['SELECT town FROM (SELECT 1) a, site', 'site site.town'],
  ['SELECT EXTRACT(YEAR FROM day) FROM hire', 'hire hire.day'],
  ['INSERT INTO hire (note) SELECT town FROM site', 'hire site hire.note site.town'],
  ['SELECT 1 AS day FROM hire ORDER BY day', 'hire'],
  ['SELECT day FROM hire ORDER BY day', 'hire hire.day hire.day'],
  ['SELECT 1 AS day FROM hire WHERE day > 0', 'hire hire.day?'],
  ['SELECT 1 AS day FROM hire h ORDER BY h.day', 'hire hire.day'],
  ['DECLARE note int; INSERT INTO hire (note) VALUES (1)', 'hire hire.note'],
  ['DECLARE town int; BEGIN UPDATE site SET note = town; END', 'site site.note site.town?'],
  ['DELETE FROM hire; SELECT day FROM site', 'hire site'],
  ['CREATE TRIGGER t AFTER UPDATE OF day ON hire BEGIN SELECT NEW.note, day; END', 'hire hire.day hire.note'],
])('%j names %s', (sql, expected) => expect(namedIn(sql)).toBe(expected));

test.each([
  ['CREATE TRIGGER t AFTER INSERT ON db.sales.hire', 'hire'],
  ['TRIGGER t ON site', 'site'],
  ['SET NOCOUNT ON; CREATE TRIGGER t ON site', 'site'],
  ['SELECT 1 FROM hire JOIN site ON town', undefined],
  ['CREATE TRIGGER t', undefined],
])('%j is fired by %s', (sql, name) => expect(triggerTableIn(sql)?.text).toBe(name));
