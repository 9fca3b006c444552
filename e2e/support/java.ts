import { join } from 'node:path';
import { execute } from './programs';
import { filesIn, put, scratch } from './project';

/** Compiles every Java file below some folders, and gives the folder of the classes. */
export function javac(folders, { classPath = [], flags = [] } = {}) {
  const classes = scratch();
  const sources = [folders]
    .flat()
    .flatMap(filesIn)
    .filter((path) => path.endsWith('.java'));
  if (sources.length === 0) throw new Error(`There is no Java in ${folders}.`);
  const list = put(join(classes, 'sources'), sources.map((path) => JSON.stringify(path)).join('\n'));
  const options = ['-encoding', 'UTF-8', '-proc:none', '-cp', [classes, ...classPath].join(':')];
  execute('javac', [...options, ...flags, '-d', classes, `@${list}`]);
  return classes;
}

/** Runs statements against compiled classes, and gives what they print. */
export function runJava(classes, statements) {
  const main = put(
    join(scratch(), 'Main.java'),
    `class Main { public static void main(String[] args) throws Exception { ${statements} } }`,
  );
  return execute('java', ['-cp', classes, main]);
}

export const jars = (...names) => names.map((name) => `/usr/share/java/${name}.jar`);

export const ejbJars = jars('geronimo-ejb-3.2-spec');
export const jacksonJars = jars('jackson-annotations', 'jackson-core', 'jackson-databind');
export const junitJars = jars(
  ...['api', 'engine'].map((part) => `junit-jupiter-${part}`),
  ...['commons', 'engine', 'launcher', 'console', 'reporting'].map((part) => `junit-platform-${part}`),
  ...['opentest4j', 'opentest4j-reporting-events', 'opentest4j-reporting-schema', 'apiguardian-api', 'picocli'],
);

/** Runs every JUnit test among some classes, and gives the counts: `found`, `skipped`, `successful`, `failed`. */
export function runJUnit(classes) {
  const launcher = ['-cp', junitJars.join(':'), 'org.junit.platform.console.ConsoleLauncher'];
  const printed = execute('java', [...launcher, '-cp', classes, '--scan-classpath', '-n', '.*', '--details=summary']);
  return Object.fromEntries(
    [...printed.matchAll(/(\d+) tests (\w+)/g)].map(([, count, state]) => [state, Number(count)]),
  );
}
