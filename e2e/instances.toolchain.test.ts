/** Objects that are valid by UML's rules are stored and accepted. One violation is refused, or the run has said so. */
import { postgresql } from './support/databases';
import { transformed } from './support/project';
import { brokenGraphs, modelOfSketch, randomInstance } from './support/random-instances';
import { faultsOf } from './support/uml-rules';
import { documentOf, insertionOf } from './support/written-instances';
import { objectionsTo } from './support/xml-targets';

const seeds = Array.from({ length: Number(process.env.MDA_SEEDS ?? 16) }, (_, at) => at + 1);
const factOf = { missing: 'bounds', 'too many': 'bounds', duplicate: 'unique' };

const instances = [];
beforeAll(async () => {
  for (const seed of seeds) {
    const { sketch, graph } = randomInstance(seed);
    const flags = ['--option', `enumerations=${seed % 2 ? 'check' : 'lookup'}`];
    const project = await transformed(modelOfSketch(sketch), 'ddl,xsd', ...flags);
    instances.push({ seed, sketch, graph, broken: brokenGraphs(sketch, graph), project });
  }
}, 300_000);

/** The run warned that this target does not carry the broken fact of this very member. */
function isAnnounced({ project }, target, { kind, member }) {
  return project.outcome.diagnostics.some(
    ({ message, topic, place, also = [] }) =>
      message.startsWith(target) &&
      topic === factOf[kind] &&
      [place, ...also].some(({ element }) => element.endsWith(`.${member}`)),
  );
}

const named = ({ seed }, { kind, member }) => `seed ${seed}: ${kind} in ${member}`;

test('the oracle finds nothing against the valid graphs', () => {
  expect(instances.flatMap(({ sketch, graph }) => faultsOf(sketch, graph))).toEqual([]);
});

const attempt = `CREATE FUNCTION public.attempt(statement text) RETURNS text LANGUAGE plpgsql AS $$ BEGIN
  EXECUTE statement; SET CONSTRAINTS ALL IMMEDIATE; RAISE 'stored';
  EXCEPTION WHEN integrity_constraint_violation THEN RETURN 'refused: ' || SQLERRM; WHEN raise_exception THEN RETURN SQLERRM;
END $$;`;

test('PostgreSQL stores each valid graph, and refuses each violation that the run did not announce', () => {
  const database = postgresql();
  database.run(attempt);
  const [wrong, refused] = [[], new Set()];
  for (const instance of instances) {
    const { seed, sketch, graph, broken, project } = instance;
    const within = `SET search_path = s${seed}, public;`;
    database.run(`CREATE SCHEMA s${seed}; ${within} ${project.read('schema.sql')}`);
    const tables = database.rows(`SELECT table_name AS name, json_agg(column_name) AS columns
      FROM information_schema.columns WHERE table_schema = 's${seed}' GROUP BY 1`);
    const columns = Object.fromEntries(tables.map(({ name, columns: names }) => [name, names]));
    const writable = [graph, ...broken].filter((one) => insertionOf(sketch, one, columns));
    const calls = writable.map((one) => `SELECT attempt($q$${insertionOf(sketch, one, columns)}$q$);`);
    const answers = database.run(within + calls.join('\n')).split('\n');
    if (writable[0] !== graph || answers[0] !== 'stored') wrong.push(`seed ${seed}: ${answers[0]}`);
    writable.forEach(({ fault }, at) => {
      if (fault && answers[at].startsWith('refused')) refused.add(fault.kind);
      else if (fault && !isAnnounced(instance, 'DDL', fault)) wrong.push(named(instance, fault));
    });
  }
  expect(wrong).toEqual([]);
  expect([...refused]).toEqual(
    expect.arrayContaining(['missing', 'too many', 'wrong literal', 'duplicate', 'two alternatives', 'two owners']),
  );
}, 300_000);

test('libxml2 accepts each valid graph, and refuses each violation that the run did not announce', async () => {
  const [wrong, refused] = [[], new Set()];
  for (const instance of instances) {
    const { seed, sketch, graph, broken, project } = instance;
    // An object is nested by value, so a document cannot say how many others lead to it, and a part that is written
    // twice is two parts.
    const canBeWritten = ({ fault }) => !fault.isBackward && !(fault.isOfParts && fault.kind === 'duplicate');
    const graphs = [graph, ...broken.filter(canBeWritten)];
    const objections = await objectionsTo(project, ...graphs.map((one) => documentOf(sketch, one)));
    if (objections[0] !== '') wrong.push(`seed ${seed}: ${objections[0]}`);
    graphs.forEach(({ fault }, at) => {
      if (fault && objections[at] !== '') refused.add(fault.kind);
      else if (fault && !isAnnounced(instance, 'XSD', fault)) wrong.push(named(instance, fault));
    });
  }
  expect(wrong).toEqual([]);
  expect([...refused]).toEqual(
    expect.arrayContaining(['missing', 'too many', 'wrong literal', 'duplicate', 'two alternatives']),
  );
}, 300_000);
