import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { Project, ts } from 'ts-morph';
import { transformer } from './outputs';

export const zones = ['Pacific/Auckland', 'Europe/Berlin', 'America/Los_Angeles'];

/**
 * Compiles the code of a diagram strictly, with a program that sees all its exports and gives its findings to `tell`.
 * The result runs that in a time zone.
 */
export async function programOf(diagram, options, body) {
  const output = await transformer(`@startuml\n${diagram}\n@enduml`, 'typescript', {
    options: { conventions: 'modern', json: 'true', ...options },
  });
  const compilerOptions = {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.CommonJS,
    lib: ['lib.es2022.d.ts'],
  };
  const project = new Project({ useInMemoryFileSystem: true, compilerOptions });
  const imports = Object.entries(output.files).flatMap(([path, text]) => {
    if (!path.endsWith('.ts')) return [];
    project.createSourceFile(path, text);
    const names = [...text.matchAll(/^export (?:abstract )?(?:class|const|function|enum) (\w+)/gm)].map(
      ([, name]) => name,
    );
    return `import { ${names} } from "./${path.replace(/ts$/, 'js')}";`;
  });
  project.createSourceFile(
    'main.ts',
    `${imports.join('\n')}
    declare const console: { log(text: string): void };
    const told: Record<string, unknown> = {};
    async function tell(name: string, find: () => unknown) {
      try { told[name] = await find(); } catch (fault) { told[name] = \`\${(fault as Error).constructor.name}: \${(fault as Error).message}\`; }
    }
    (async () => { ${body}; console.log(JSON.stringify(told)); })();`,
  );
  const errors = project
    .getPreEmitDiagnostics()
    .map((one) => ts.flattenDiagnosticMessageText(one.compilerObject.messageText, ' '));
  expect(errors).toEqual([]);
  const emitted = project.emitToMemory().getFiles();
  function runIn(zone) {
    const home = mkdtempSync(join(tmpdir(), 'mda-typescript-'));
    try {
      for (const { filePath, text } of emitted) {
        mkdirSync(dirname(join(home, filePath)), { recursive: true });
        writeFileSync(join(home, filePath), text);
      }
      return JSON.parse(
        execFileSync(process.execPath, [join(home, 'main.js')], { env: { TZ: zone }, encoding: 'utf8' }),
      );
    } finally {
      rmSync(home, { recursive: true });
    }
  }
  return { ...output, runIn };
}
