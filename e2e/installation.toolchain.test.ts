import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { blocksOf, shell, withDependencies } from './support/consumer';
import { execute } from './support/programs';
import { put, repository, scratch } from './support/project';

/** The files that git knows or would add, as a repository of their own. */
function freshClone() {
  const clone = scratch();
  const listed = execute('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], { cwd: repository });
  for (const path of listed.split('\0').filter((one) => one !== '' && existsSync(join(repository, one))))
    cpSync(join(repository, path), join(clone, path));
  shell(clone, 'git init -q && git add -A && git -c user.name=test -c user.email=test@example.com commit -qm copy');
  return clone;
}

const typedProgram = `
import { createStages, flow, type Extension } from 'mdakit';
import type { Generator } from 'mdakit/codegen';
import { indexOf } from 'mdakit/model';

const { read, expand, parse, synchronize, generate } = createStages();
const result = await flow(read).pipe(expand('java')).pipe(parse).pipe(synchronize()).run({ name: 'a', bytes: new Uint8Array() });
export const count: number = result.ok ? indexOf(result.value.model).elements.length : 0;
export const extension = (generator: Generator): Extension => ({ generators: [generator] });
// @ts-expect-error Text has to be parsed before it is synchronized.
flow(read).pipe(expand('java')).pipe(synchronize());
// @ts-expect-error A file has to be read first.
flow(expand('java')).pipe(read).pipe(generate);
`;

describe.each([
  ['npm pack', () => withDependencies(freshClone()), (clone) => join(clone, shell(clone, 'npm pack --silent').trim())],
  ['a git URL', freshClone, (clone) => `git+file://${clone}`],
])('installed from %s', (_name, prepare, addressOf) => {
  let folder;
  beforeAll(() => {
    folder = scratch();
    put(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
    shell(folder, `npm install --prefer-offline --no-audit '${addressOf(prepare())}'`);
    put(join(folder, 'shop.puml'), blocksOf('README.md', 'plantuml')[0]);
  });

  test('it transforms, merges into an edited file and runs a template in the other language, with no development dependency', () => {
    expect(
      ['jest', 'esbuild', 'typescript', 'nx'].filter((name) => existsSync(join(folder, 'node_modules', name))),
    ).toEqual([]);
    put(join(folder, 'templates/mine/Attribute.ctf'), 'Attribute { name=%qt%%attName%%qt% }');
    const run = 'mda transform shop.puml -t java,csharp,typescript,ddl,xsd,mine --generate';
    const file = 'generated/java/src/main/java/model/Purchase.java';
    shell(
      folder,
      `mda init shop.puml; ${run}; sed -i 's/throw .*/return null;/' ${file}; sed -i 's/total()/total(rate : int)/' shop.puml; ${run}`,
    );
    expect(readFileSync(join(folder, file), 'utf8')).toMatch(/total\(int rate\) \{\s+return null;/);
    expect(shell(folder, 'mda export shop.puml --format svg')).toContain('<svg');
  });

  test('it makes a SQLite database', () => {
    const steps = ['transform shop.puml -t ddl --db sqlite', 'migrate --name initial', 'db apply --url sqlite:shop.db'];
    expect(shell(folder, steps.map((step) => `mda ${step} -C local`).join('; '))).toContain('initial.sql: applied');
  });

  test('it serves the studio', async () => {
    const studio = spawn(join(folder, 'node_modules/.bin/mda'), ['studio'], { cwd: folder });
    try {
      const [address] = /http:\/\/\S+/.exec(String((await once(studio.stdout, 'data'))[0]));
      expect(await (await fetch(address)).text()).toMatch(/<script/);
    } finally {
      studio.kill();
    }
  });

  test('its declarations compile, and refuse stages in the wrong order', () => {
    const modules = Object.keys(JSON.parse(readFileSync(join(repository, 'package.json'), 'utf8')).exports).filter(
      (name) => !name.endsWith('.json'),
    );
    put(
      join(folder, 'program.ts'),
      modules.map((name) => `import '${join('mdakit', name)}';\n`).join('') + typedProgram,
    );
    expect(
      shell(
        folder,
        `${join(repository, 'node_modules/.bin/tsc')} --strict --noEmit --module nodenext --target es2023 program.ts`,
      ),
    ).toBe('');
  });
});

test('the scaffold gives a target that passes its test, the lint and a run, and Nx knows that templates are an input', () => {
  const clone = withDependencies(freshClone());
  shell(
    clone,
    'nx g ./tools/scaffold:target kotlin; nx run-many -t build,test -p gen-kotlin; eslint packages/gen-kotlin; npm run -s bundle',
  );
  expect(shell(clone, 'nx test gen-kotlin')).toMatch(/read the output from the cache/);
  expect(shell(clone, 'echo >> templates/copy/File.hbs; nx test gen-kotlin')).not.toMatch(
    /read the output from the cache/,
  );
  shell(clone, 'node dist/mda.js transform examples/library/library.puml -t kotlin --generate -C out/try');
  expect(readFileSync(join(clone, 'out/try/generated/kotlin/library/lending/Card.kotlin'), 'utf8')).toContain(
    'expires: Date',
  );
});

test('a change in model makes Nx test its dependants again, and a change in a generator does not', () => {
  const clone = withDependencies(freshClone());
  const isCached = (change) => /read the output from the cache/.test(shell(clone, `${change}; nx test intermediary`));
  expect([isCached('true'), isCached('true')]).toEqual([false, true]);
  expect(isCached('echo >> packages/gen-java/src/index.ts')).toBe(true);
  expect(() => isCached(`echo 'throw new Error("Broken");' >> packages/model/src/index.ts`)).toThrow(/Broken/);
  const affected = (file) =>
    JSON.parse(shell(clone, `nx show projects --affected --json --files=packages/${file}`)).sort();
  expect(affected('gen-xsd/src/index.ts')).toEqual([
    'cli',
    'e2e',
    // Their templates read the fields of services, which gen-wsdl has.
    'gen-openapi',
    'gen-typescript',
    'gen-wsdl',
    'gen-xsd',
    'mdakit',
    'pipeline',
    'studio',
    'template-tools',
  ]);
  expect(affected('model/src/index.ts')).toEqual(JSON.parse(shell(clone, 'nx show projects --json')).sort());
});

test('each package builds against the builds of those that it declares, and Node can import it', () => {
  const clone = withDependencies(freshClone());
  shell(clone, 'nx build gen-java');
  expect(['gen-java', 'codegen', 'pipeline'].map((name) => existsSync(join(clone, 'packages', name, 'dist')))).toEqual([
    true,
    true,
    false,
  ]);
  shell(clone, 'nx run-many -t build --parallel=2');
  const names = readdirSync(join(clone, 'packages'));
  const program = `
    for (const name of ${JSON.stringify(names)}) await import('@mdakit/' + name);
    const { transformerOf } = await import('@mdakit/testing');
    const { builtInTargets } = await import('@mdakit/pipeline');
    console.log((await transformerOf(...builtInTargets)('@startuml\\nclass Loan\\n@enduml', 'java')).file('Loan.java'));`;
  expect(shell(clone, `node ${put(join(clone, 'program.mjs'), program)}`)).toContain('public class Loan');
});
