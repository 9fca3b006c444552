// Prints the public declarations of the built package in a folder as JSON, each under a name of its own.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Project, SyntaxKind, ts } from 'ts-morph';
import { reachedFrom, referencesIn } from './public-surface.mjs';

const folder = process.argv[2] ?? '.';
const { exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
const project = new Project({ compilerOptions: { moduleResolution: ts.ModuleResolutionKind.Bundler } });
project.addSourceFilesAtPaths(join(folder, 'dist/types/**/*.d.ts'));
const modules = Object.entries(exports).flatMap(([path, { types }]) =>
  types ? [[join('mdakit', path), project.getSourceFileOrThrow(join(folder, types))]] : [],
);
const reached = reachedFrom(modules.map(([, file]) => file));

/** Namesakes from different files are numbered. The overloads of a function share their name. */
const filesByName = new Map();
function nameOf(declaration) {
  const [name, file] = [declaration.getName(), declaration.getSourceFile()];
  const files = [...new Set([...(filesByName.get(name) ?? []), file])];
  filesByName.set(name, files);
  return files[0] === file ? name : `${name}$${files.indexOf(file) + 1}`;
}

function textOf(declaration) {
  let text = declaration.getText();
  const start = declaration.getStart();
  for (const { identifier, target } of referencesIn(declaration).reverse()) {
    const [from, to] = [identifier.getStart() - start, identifier.getEnd() - start];
    if (text.slice(from, to) === identifier.getText()) text = text.slice(0, from) + nameOf(target) + text.slice(to);
  }
  const bare = text.replace(/\/\*\*[^]*?\*\/\s*/g, '').replace(/^(export )?(declare )?/, '');
  return (declaration.isKind(SyntaxKind.VariableDeclaration) ? `const ${bare};` : bare).replace(/\s+/g, ' ');
}

const exported = modules.flatMap(([path, file]) =>
  [...file.getExportedDeclarations()].map(([name, [declaration]]) => [`${path} ${name}`, nameOf(declaration)]),
);
const declarations = {};
for (const declaration of reached) (declarations[nameOf(declaration)] ??= []).push(textOf(declaration));
const joined = Object.entries(declarations).map(([name, texts]) => [name, texts.join('\n')]);
console.log(
  JSON.stringify({ exports: Object.fromEntries(exported), declarations: Object.fromEntries(joined.sort()) }, null, 1),
);
