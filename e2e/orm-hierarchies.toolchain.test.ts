/** Hierarchies as published standards have them, which the random models lack. Both mappers store and load them. */
import { association, cls, generalization, guidOf, modelOf, pkg } from '@mdakit/model/testing';
import { postgresql } from './support/databases';
import { comparable, expected } from './support/graph-comparison';
import { answersOf, jpaSettings, throughEfCore, throughJpa } from './support/orm-runners';
import { transformed } from './support/project';

const marked = (name, rest) => cls(name, ['mark: int'], rest);
const longName = 'ConnectivityServiceEndPoint';
const toItself = (role) =>
  association(
    { is: `${longName} *`, navigability: 'Non-Navigable' },
    { is: `${longName} 0..1 ${role}`, navigability: 'Navigable' },
  );

const standard = modelOf(
  pkg('net', [
    // A qualified end that leads to a joined subclass.
    ...[marked('Route'), marked('Place'), cls('Stop'), generalization('Stop', 'Place')],
    association({ is: 'Route 0..1 route', qualifier: 'code : string' }, 'Stop 0..1 stops'),
    // A subclass of an association class.
    ...[marked('Driver'), marked('Duty'), cls('NightDuty', ['bonus: int']), generalization('NightDuty', 'Duty')],
    association('Driver * driver', 'Place * place', { associationClass: guidOf('Duty') }),
    // Keys whose names, as EF Core would give them, differ only after 63 letters.
    ...[marked(longName), toItself('peer'), toItself('protector')],
    // A subclass with the name of its base.
    pkg('profile', [cls('Place', [], { id: 'Namesake' }), generalization('Namesake', 'Place')]),
  ]),
);

const object = (mark, type, members = {}) => ({ mark, class: type, members, unordered: [] });
const graphWith = (stop) => [
  object(1, 'Route', { stops: { map: [[`at ${stop}`, { ref: stop }]] } }),
  ...[2, 3].map((mark) => object(mark, 'Stop', { route: mark === stop ? { ref: 1 } : null })),
  object(4, 'Namesake'),
  object(5, 'Driver'),
  object(6, 'Duty', { driver: { ref: 5 }, place: { ref: 2 } }),
  object(7, 'NightDuty', { driver: { ref: 5 }, place: { ref: 4 }, bonus: `${stop}` }),
  object(8, longName, { peer: null, protector: null }),
  object(9, longName, { peer: { ref: 8 }, protector: null }),
];
const graphs = [graphWith(2), graphWith(3)];

function namesBelow(base) {
  const named = ({ class: type, members }) => {
    const [java, csharp] = type === 'Namesake' ? ['profile.Place', 'Profile.Place'] : [type, type];
    return [type, { java: `${base}.net.${java}`, csharp: `${base}.Net.${csharp}`, members: Object.keys(members) }];
  };
  const classes = Object.fromEntries([object(0, 'Place'), ...graphs[0]].map(named));
  return { classes, roots: ['Route', 'Place', 'Driver', 'Duty', longName] };
}

test.each([
  ['jpa', throughJpa],
  ['efcore', throughEfCore],
])('through %s', async (orm, run) => {
  const jobs = [];
  for (const conventions of ['classic', 'modern']) {
    const options = [`basePackage=${conventions}`, ...(orm === 'jpa' ? jpaSettings : [])];
    const flags = ['--conventions', conventions, ...options.flatMap((option) => ['--option', option])];
    const [project, database] = [await transformed(standard, `ddl,${orm}`, ...flags), postgresql()];
    database.run(project.read('schema.sql'));
    const steps = graphs.flatMap((save) => [{ save }, { read: true }]);
    jobs.push({ project, database, steps, ...namesBelow(conventions) });
  }
  for (const answers of answersOf(run, ...jobs))
    expect(graphs.map((graph, at) => comparable(answers[2 * at + 1], graph))).toEqual(graphs.map(expected));
});
