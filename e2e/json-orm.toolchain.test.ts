/** Documents become entities, whose references the ORM resolves. They are stored, loaded and written again. */
import { join } from 'node:path';
import { postgresql, servers } from './support/databases';
import { dotnetBuild } from './support/dotnet';
import { javac } from './support/java';
import { documentOf, validatorOf } from './support/openapi';
import { forProvider, jpaClassPath, jpaFlags, managedClasses, provider, unitFor } from './support/orm-runners';
import { execute } from './support/programs';
import { put, repository, scratch, TestProject } from './support/project';

const runners = join(repository, 'e2e/json-orm-runners');
const diagram = `@startuml
package stored {
  class Guest {
    code: string(8) {id}
  }
  class Seat {
    line: int {id}
    place: string(1) {id}
  }
  class Booking {
    since: date
  }
  class Money <<value>> {
    amount: decimal(8,2)
  }
  abstract class Payment {
    price: Money
  }
  class Card {
    number: string
  }
  class Bill {
    notes: string [*] {ordered}
  }
  class Shop {
    address: uri {id}
  }
  class Till {
    address: uri {id}
    number: int {id}
  }
  Bill "*" --> "1" Shop
  Bill "*" --> "1" Till
  class Firm {
    name: string
    motto: string [0..1]
    number: int {readOnly}
    status: string = "new" {readOnly}
    since: instant {created}
    version: int {version}
  }
  class Site {
    town: string
  }
  class Chore {
    text: string
  }
  class Account {
    iban: string
  }
  Firm "0..1" -- "* sites" Site
  Firm "1" *-- "* tasks {ordered}" Chore
  Firm "1" *-- "0..1" Account
  Payment <|-- Card
  Guest "*" --> "*" Seat
  (Guest, Seat) .. Booking
  Bill "*" --> "1" Booking
  Bill "1" *-- "* {ordered}" Payment
}
@enduml`;

const seat = { line: 4, place: 'C' };
const till = { address: 'urn:till:1', number: 2 };
const card = (number) => ({ $type: 'Card', price: { amount: 9.5 }, number });
const documents = {
  Guest: { code: 'G1' },
  Seat: seat,
  Booking: { since: '2030-01-31', guest: 'G1', seat },
  Shop: { address: 'urn:shop:1' },
  Till: till,
  Bill: {
    shop: 'urn:shop:1',
    till,
    notes: ['b', 'a'],
    booking: { guest: 'G1', seat },
    payments: [card('2'), card('1')],
  },
  // It joins a list that is not loaded.
  Card: { ...card('3'), bill: 1 },
};

const project = new TestProject();
const fileOf = (lines) =>
  put(join(scratch(), 'documents'), lines.map(([name, json]) => `${name}\t${JSON.stringify(json)}\n`).join(''));
let script;

beforeAll(async () => {
  const flags = ['--conventions', 'modern', '--option', 'json=true', ...jpaFlags];
  flags.push('--option', 'foreignKeys=properties');
  await project.transform(project.source(diagram), 'ddl,jpa,efcore,openapi', ...flags);
  [{ script }] = (await project.json('migrate', '--name', 'first')).migrations;
});

function buildJpa() {
  const classPath = jpaClassPath;
  const classes = javac(
    [...[runners, join(repository, 'e2e/orm-runners')].map(forProvider), project.path('generated/jpa')],
    { classPath },
  );
  const unit = unitFor('unit', managedClasses(project, classes), project.home);
  put(
    join(classes, 'META-INF/persistence.xml'),
    `<persistence xmlns="http://xmlns.jcp.org/xml/ns/persistence" version="2.1">${unit}</persistence>`,
  );
  const socket = `socketFactory=UnixSockets&socketFactoryArg=${join(servers, '.s.PGSQL.5432')}`;
  const urlOf = (database) =>
    `jdbc:postgresql:${database}?user=postgres&stringtype=unspecified&sslmode=disable&gssEncMode=disable&${socket}`;
  return (database, ...args) =>
    execute('java', ['-cp', [classes, ...classPath].join(':'), 'Stored', urlOf(database), ...args]);
}

function buildEfCore() {
  const home = scratch();
  put(
    join(home, 'runner.csproj'),
    `<Project Sdk="Microsoft.NET.Sdk">
      <PropertyGroup>
        <TargetFramework>net10.0</TargetFramework><OutputType>Exe</OutputType><Nullable>enable</Nullable>
        <RunAnalyzers>false</RunAnalyzers><NuGetAudit>false</NuGetAudit>
      </PropertyGroup>
      <ItemGroup>
        <Compile Include="${runners}/*.cs;${project.path('generated/efcore')}/**/*.cs" />
        <PackageReference Include="Npgsql.EntityFrameworkCore.PostgreSQL" Version="10.0.3" />
      </ItemGroup>
    </Project>`,
  );
  dotnetBuild(home, '-o', 'out', '-warnaserror');
  return (database, ...args) =>
    execute('dotnet', [
      join(home, 'out/runner.dll'),
      `Host=${servers};Username=postgres;Database=${database}`,
      ...args,
    ]);
}

const builds = { JPA: buildJpa, 'EF Core': buildEfCore };
const built = {};

function through(orm, lines, ...args) {
  const database = postgresql();
  database.run(script);
  const printed = (built[orm] ??= builds[orm]())(database.name, fileOf(lines), ...args);
  return { database, written: printed.trimEnd().split('\n').map(JSON.parse) };
}

test.each(Object.keys(builds))('through %s, with a key of several members and an association class', (orm) => {
  const { database, written } = through(orm, Object.entries(documents));
  const id = expect.any(Number);
  const { Guest, Seat, Booking, Shop, Bill } = documents;
  const payments = ['2', '1', '3'].map((number) => ({ ...card(number), id }));
  expect(written).toEqual([
    [{ ...Guest, seats: [seat] }],
    [Seat],
    [Booking],
    [Shop],
    [till],
    [{ ...Bill, id, payments }],
    expect.arrayContaining(payments.map((one) => ({ ...one, bill: 1 }))),
  ]);
  expect(database.rows('SELECT position FROM payment ORDER BY 1').map(({ position }) => position)).toEqual([0, 1, 2]);
  const faultsIn = validatorOf(documentOf(project));
  expect(Object.keys(documents).flatMap((name, at) => faultsIn(name, written[at][0]))).toEqual([]);
});

describe.each(Object.keys(builds))('requests to a service on %s', (orm) => {
  const servers = { id: 77, status: 'rich', since: '2001-01-01T00:00:00Z' };
  const firm = { name: 'Acme', number: 5 };
  const tasks = ['a', 'b', 'c'].map((text) => ({ id: 9, text }));
  const first = orm === 'JPA' && provider === 'eclipselink' ? 1 : 0;
  const edit = { ...firm, name: 'Apex', version: first + 1 };
  const steps = {
    north: ['site', { town: 'North' }],
    south: ['site', { town: 'South' }],
    made: ['post', { ...firm, ...servers, version: 40, motto: 'Go', sites: [1], tasks, account: { iban: 'X' } }],
    read: ['read', { ...firm, ...servers, version: 0, sites: [1, 2] }],
    updated: [
      'put',
      {
        ...edit,
        version: first,
        status: 'rich',
        sites: [2],
        account: { iban: 'Y' },
        tasks: [
          { id: 3, text: 'C' },
          { id: 0, text: 'd' },
          { id: 1, text: 'a' },
        ],
      },
    ],
    stale: ['put', { ...edit, name: 'Late', version: first }],
    unversioned: ['put', { ...firm }],
    foreign: ['put', { ...edit, name: 'No', sites: [1], tasks: [{ id: 2, text: 'gone' }] }],
    twice: [
      'put',
      {
        ...edit,
        tasks: [
          { id: 1, text: 'x' },
          { id: 1, text: 'y' },
        ],
      },
    ],
    unfit: ['put', { ...edit, name: 'No', tasks: [{ text: 'new' }, { id: 1, text: 7 }] }],
    fixed: ['put', { ...edit, number: 6 }],
    moved: ['put', { ...edit, id: 2 }],
    sparse: ['put', edit],
    second: ['post', { ...firm, sites: [1, 2] }],
  };
  let after, rest;

  beforeAll(() => {
    const { written } = through(orm, Object.values(steps), 'requests');
    after = Object.fromEntries(Object.keys(steps).map((name, at) => [name, written[at]]));
    rest = written.slice(Object.keys(steps).length);
  });

  test('do not set what the server gives', () => {
    const [made] = after.made.firms;
    expect(made).toMatchObject({ id: 1, status: 'new', number: 5, version: first, sites: [1] });
    expect(made.tasks.map(({ text }) => text)).toEqual(['a', 'b', 'c']);
    expect(made.tasks.map(({ id }) => id).sort()).toEqual([1, 2, 3]);
    expect(new Date(made.since).getFullYear()).toBeGreaterThan(2001);
  });

  test('change no row by being read', () => {
    expect(after.read).toEqual(after.made);
  });

  test('change, add, remove and reorder parts', () => {
    const { motto, ...made } = after.made.firms[0];
    const now = [
      { id: 3, text: 'C' },
      { id: 4, text: 'd' },
      { id: 1, text: 'a' },
    ];
    const updated = { ...made, ...edit, sites: [2], account: { id: 1, iban: 'Y' }, tasks: now };
    expect([motto, after.updated]).toEqual(['Go', { refusal: '', firms: [updated] }]);
  });

  test.each([
    ['stale', `stale: Firm.version is ${first}, and the stored object has ${first + 1}.`],
    ['unversioned', 'in an update'],
    ['foreign', 'Firm.tasks[0].id names no part of this object'],
    ['twice', 'Firm.tasks[1] stands twice'],
    ['unfit', 'Firm.tasks[1].text is no String'],
    ['fixed', 'Firm.number cannot be changed'],
    ['moved', 'Firm.id cannot be changed'],
  ])('change nothing when they are refused: %s', (step, refusal) => {
    expect(after[step]).toEqual({ refusal: expect.stringContaining(refusal), firms: after.updated.firms });
  });

  test('keep a collection that they do not name, and clear an optional part', () => {
    const { account, ...kept } = after.updated.firms[0];
    expect(after.sparse.firms).toEqual([{ ...kept, version: expect.any(Number) }]);
  });

  test('move stored objects to a new one when it is linked', () => {
    expect(after.second.firms.map(({ sites }) => sites.toSorted())).toEqual([[], [1, 2]]);
  });

  if (orm === 'EF Core')
    test('are answered without collections that are not loaded, and with the keys of references', () => {
      const [[alone, site], inPart] = rest;
      expect([alone.name, alone.sites, alone.tasks, site.firm]).toEqual(['Apex', undefined, undefined, 2]);
      expect([inPart.id, inPart.sites]).toEqual([2, undefined]);
    });
});
