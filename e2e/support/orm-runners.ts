/**
 * Runs generated entities on a database, through EclipseLink and through EF Core. All jobs of a call share one
 * compilation and one process.
 *
 * A job has a `project`, a `database` and `steps`, each of which is a transaction: `{ query: true }` queries every
 * entity, `{ count: true }` gives how many objects of each it loads, `{ save: objects }` makes or changes objects, `{ remove: marks }` deletes some, and `{ read: true }` gives
 * them all by their attribute `mark`. For all but the first, `classes` gives each class's names in both languages and
 * its `members`, and `roots` the classes to query. A plain value is a text, and others are `{ ref: mark }`,
 * `{ value: members }`, `{ map: entries }` or a list. `{ call: name }` calls a method of the class `Usage`, which is in
 * the job's folder `usage`.
 *
 * Where MDA_HIBERNATE holds the class path of Hibernate 6 or 7 and of a Jakarta validator, that takes the place of
 * EclipseLink, and first validates the tables.
 */
import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { servers } from './databases';
import { dotnetBuild } from './dotnet';
import { jacksonJars, jars, javac } from './java';
import { execute } from './programs';
import { filesIn, put, repository, scratch } from './project';

const runners = join(repository, 'e2e/orm-runners');

export const javaxJars = jars('eclipselink-jpa-2.1-spec', 'geronimo-validation-1.1-spec');
const driverJars = jars('postgresql', 'mariadb-java-client', 'sqlite-jdbc');
export const providerJars = jars(
  ...['eclipselink', 'org.eclipse.persistence.jpa.jpql'],
  ...['hibernate-validator', 'classmate', 'jboss-logging', 'jaxb-api'],
).concat(driverJars, jacksonJars);

const hibernate = process.env.MDA_HIBERNATE?.split(':');
export const provider = hibernate ? 'hibernate' : 'eclipselink';
const api = hibernate ? 'jakarta' : 'javax';

export const jpaClassPath = hibernate ? [...hibernate, ...driverJars, ...jacksonJars] : [...javaxJars, ...providerJars];

/** What a project for `throughJpa` is made with. MDA_PROVIDER gives the tables of another provider than the one that runs. */
export const jpaOptions = { api, provider: process.env.MDA_PROVIDER ?? provider };
export const jpaSettings = Object.entries(jpaOptions).map(([name, value]) => `${name}=${value}`);
export const jpaFlags = jpaSettings.flatMap((setting) => ['--option', setting]);

/** Debian has the API of JPA under its old package name alone. */
export function jakartaJars() {
  const converted = join(scratch(), 'jakarta-persistence.jar');
  execute('javax2jakarta', ['-profile=EE', javaxJars[0], converted]);
  return [converted, ...jars('jakarta-validation-api')];
}

const usagesOf = (jobs) => jobs.flatMap(({ usage }) => usage ?? []);

/** How each runtime reaches a database of `databases.ts`, or a file of SQLite. */
function addressOf({ file, name, port, socket }) {
  if (file) return { product: 'sqlite', jdbc: `jdbc:sqlite:${file}`, connection: `Data Source=${file}` };
  if (socket) {
    const connection = `Server=${socket};Protocol=unix;User=root;Pooling=false;SslMode=Disabled;Database=${name}`;
    return {
      product: 'mysql',
      socket,
      jdbc: `jdbc:mariadb://localhost/${name}?user=root&socketFactory=UnixSockets`,
      connection,
    };
  }
  const settings = 'user=postgres&stringtype=unspecified&sslmode=disable&gssEncMode=disable&socketFactory=UnixSockets';
  return {
    product: 'postgresql',
    jdbc: `jdbc:postgresql:${name}?${settings}&socketFactoryArg=${join(servers, `.s.PGSQL.${port}`)}`,
    connection: `Host=${servers};Port=${port};Username=postgres;Pooling=false;Database=${name}`,
  };
}

function resultsOf(jobs, facts, run) {
  const folder = scratch();
  const plan = jobs.map(({ project, database, ...job }, at) => ({
    ...job,
    ...addressOf(database),
    ...facts(project, at),
  }));
  run(put(join(folder, 'plan.json'), JSON.stringify(plan)), join(folder, 'results.json'));
  return JSON.parse(readFileSync(join(folder, 'results.json'), 'utf8'));
}

/** The names of the annotated classes, nested ones too. */
export function managedClasses(project, classes) {
  const sources = project.path('generated/jpa/src/main/java');
  const names = new Set(filesIn(sources).map((path) => relative(sources, path).slice(0, -'.java'.length)));
  return filesIn(classes)
    .map((path) => ({ path, name: relative(classes, path).slice(0, -'.class'.length) }))
    .filter(({ name }) => names.has(name.replace(/\$[^/]*$/, '')))
    .filter(({ path }) =>
      /L(javax|jakarta)\/persistence\/(Entity|Embeddable|MappedSuperclass|Converter);/.test(
        readFileSync(path, 'latin1'),
      ),
    )
    .map(({ name }) => name.replaceAll('/', '.'));
}

export const unitFor = (name, classes, folder) => `<persistence-unit name="${name}">
  ${classes.map((one) => `<class>${one}</class>`).join('')}
  <exclude-unlisted-classes>true</exclude-unlisted-classes>
  <shared-cache-mode>NONE</shared-cache-mode>
  <validation-mode>NONE</validation-mode>
  <properties>
    <property name="hibernate.hbm2ddl.auto" value="validate"/>
    <property name="hibernate.show_sql" value="${Boolean(process.env.MDA_KEEP)}"/>
    <property name="eclipselink.weaving" value="false"/>
    <property name="eclipselink.logging.level" value="${process.env.MDA_KEEP ? 'FINE' : 'OFF'}"/>
    <property name="eclipselink.logging.parameters" value="true"/>
    <property name="eclipselink.logging.file" value="${join(folder, `${name}.log`)}"/>
  </properties>
</persistence-unit>`;

/** A copy of a folder of our own Java, which is written for `javax`, with the package names of the provider. */
export function forProvider(folder) {
  const copy = scratch();
  for (const path of filesIn(folder).filter((one) => one.endsWith('.java'))) {
    const text = readFileSync(path, 'utf8').replace(/javax(?=\.(persistence|validation))/g, api);
    put(join(copy, relative(folder, path)), text);
  }
  return copy;
}

/** The projects are made with `jpaOptions`, and have no package in common. */
export function throughJpa(jobs) {
  const classPath = jpaClassPath;
  const folders = new Set(jobs.map(({ project }) => project.path('generated/jpa')));
  const classes = javac([...[runners, ...new Set(usagesOf(jobs))].map(forProvider), ...folders], { classPath });
  const units = jobs.map(({ project }, at) => unitFor(`unit${at}`, managedClasses(project, classes), project.home));
  put(
    join(classes, 'META-INF/persistence.xml'),
    `<persistence xmlns="http://xmlns.jcp.org/xml/ns/persistence" version="2.1">${units.join('\n')}</persistence>`,
  );
  const java = ['-cp', [classes, ...classPath].join(':'), 'JpaRunner'];
  return resultsOf(
    jobs,
    (_project, at) => ({ name: `unit${at}`, provider }),
    (...files) => execute('java', [...java, ...files]),
  );
}

function contextOf(project) {
  const [, namespace] = /^namespace (.*);/m.exec(project.read('ModelContext.cs'));
  return { context: `${namespace.replaceAll('@', '')}.ModelContext` };
}

/** The projects have no namespace in common. `flags` are the compiler's. */
export function throughEfCore(jobs, ...flags) {
  const home = scratch();
  const folders = new Set(jobs.map(({ project }) => project.path('generated/efcore')).concat(usagesOf(jobs)));
  const sources = [join(runners, 'EfRunner.cs'), ...[...folders].map((folder) => `${folder}/**/*.cs`)];
  put(
    join(home, 'runner.csproj'),
    `<Project Sdk="Microsoft.NET.Sdk">
      <PropertyGroup>
        <TargetFramework>net10.0</TargetFramework><OutputType>Exe</OutputType><Nullable>enable</Nullable>
        <RunAnalyzers>false</RunAnalyzers><NuGetAudit>false</NuGetAudit><TieredPGO>false</TieredPGO>
        <StartupObject>Runner.EfRunner</StartupObject>
      </PropertyGroup>
      <ItemGroup>
        ${sources.map((path) => `<Compile Include="${path}" />`).join('')}
        <PackageReference Include="Microsoft.EntityFrameworkCore.Sqlite" Version="10.0.15" />
        <PackageReference Include="MySql.EntityFrameworkCore" Version="10.0.12" />
        <PackageReference Include="Npgsql.EntityFrameworkCore.PostgreSQL" Version="10.0.3" />
      </ItemGroup>
    </Project>`,
  );
  dotnetBuild(home, '-o', 'out', '-clp:ErrorsOnly', ...flags);
  return resultsOf(jobs, contextOf, (...files) => execute('dotnet', [join(home, 'out/runner.dll'), ...files]));
}

/** What each step of each job gives. None may fail. */
export function answersOf(run, ...jobs) {
  const results = run(jobs);
  expect(results.flatMap(({ error }) => error?.slice(0, 1500) ?? [])).toEqual([]);
  return results.map(({ steps }) => steps);
}

/** A case is a method of `Usage` that changes something, one that reads afterwards, and what that should give. */
export const callsFor = (cases) => cases.flatMap(([change, read]) => ['start', change, read].map((call) => ({ call })));

/** The cases, with what their calls gave. */
export const observed = (cases, answers) => cases.map(([change, read], at) => [change, read, answers[3 * at + 2]]);

/** A database for `throughEfCore`. */
export function sqliteFile(folder) {
  const file = join(folder, 'rows.db');
  return { file, run: (input) => execute('sqlite3', ['-bail', file], { input }) };
}
