/** Documents become entities, whose references the ORM resolves. They are stored, loaded and written again. */
import { join } from 'node:path';
import { postgresql, servers } from './support/databases';
import { dotnetBuild } from './support/dotnet';
import { javac } from './support/java';
import { documentOf, validatorOf } from './support/openapi';
import { javaxJars, managedClasses, providerJars, unitFor } from './support/orm-runners';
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
  Payment <|-- Card
  Guest "*" --> "*" Seat
  (Guest, Seat) .. Booking
  Bill "*" --> "1" Booking
  Bill "1" *-- "* {ordered}" Payment
}
@enduml`;

const seat = { line: 4, place: 'C' };
const card = (number) => ({ $type: 'Card', price: { amount: 9.5 }, number });
const documents = {
  Guest: { code: 'G1' },
  Seat: seat,
  Booking: { since: '2030-01-31', guest: 'G1', seat },
  Bill: { notes: ['b', 'a'], booking: { guest: 'G1', seat }, payments: [card('2'), card('1')] },
  // It joins a list that is not loaded.
  Card: { ...card('3'), bill: 1 },
};

const project = new TestProject();
const file = put(
  join(scratch(), 'documents'),
  Object.entries(documents)
    .map(([name, json]) => `${name}\t${JSON.stringify(json)}\n`)
    .join(''),
);
let script;

beforeAll(async () => {
  const flags = ['--conventions', 'modern', '--option', 'json=true', '--option', 'api=javax'];
  await project.transform(project.source(diagram), 'ddl,jpa,efcore,openapi', ...flags);
  [{ script }] = (await project.json('migrate', '--name', 'first')).migrations;
});

function byJpa(database) {
  const classPath = [...javaxJars, ...providerJars];
  const classes = javac([runners, join(repository, 'e2e/orm-runners'), project.path('generated/jpa')], { classPath });
  const unit = unitFor('unit', managedClasses(project, classes), project.home);
  put(
    join(classes, 'META-INF/persistence.xml'),
    `<persistence xmlns="http://xmlns.jcp.org/xml/ns/persistence" version="2.1">${unit}</persistence>`,
  );
  const socket = `socketFactory=UnixSockets&socketFactoryArg=${join(servers, '.s.PGSQL.5432')}`;
  const url = `jdbc:postgresql:${database}?user=postgres&stringtype=unspecified&sslmode=disable&gssEncMode=disable&${socket}`;
  return execute('java', ['-cp', [classes, ...classPath].join(':'), 'Stored', url, file]);
}

function byEfCore(database) {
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
  return execute('dotnet', [
    join(home, 'out/runner.dll'),
    `Host=${servers};Username=postgres;Database=${database}`,
    file,
  ]);
}

test.each([
  ['JPA', byJpa],
  ['EF Core', byEfCore],
])('through %s, with a key of several members and an association class', (_orm, run) => {
  const database = postgresql();
  database.run(script);
  const written = run(database.name).trimEnd().split('\n').map(JSON.parse);
  const id = expect.any(Number);
  const { Guest, Seat, Booking, Bill } = documents;
  const payments = ['2', '1', '3'].map((number) => ({ ...card(number), id }));
  expect(written).toEqual([
    [{ ...Guest, seats: [seat] }],
    [Seat],
    [Booking],
    [{ ...Bill, id, payments }],
    expect.arrayContaining(payments.map((one) => ({ ...one, bill: 1 }))),
  ]);
  expect(database.rows('SELECT position FROM payment ORDER BY 1').map(({ position }) => position)).toEqual([0, 1, 2]);
  const faultsIn = validatorOf(documentOf(project));
  expect(Object.keys(documents).flatMap((name, at) => faultsIn(name, written[at][0]))).toEqual([]);
});
