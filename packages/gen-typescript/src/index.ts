import {
  isProperty,
  isTypeIn,
  lineComments,
  memoized,
  MethodPlan,
  ObjectModel,
  pathFor,
  projectFiles,
  PropertyPlan,
  sourcePath,
  type CodeUnit,
  type GeneratedFile,
  type Generator,
} from '@mdakit/codegen';
import { attemptAsync, isEnumeration, type Element, type Report } from '@mdakit/model';
import { buildDeclaration } from './build-declaration';
import { jsonFilesOf } from './json/json-files';
import { typeScriptSyntax } from './merge/typescript-syntax';
import { exportedNameOf, ModuleImports } from './module-imports';
import { typeScript } from './typescript-language';

const compilerOptions = {
  target: 'es2022',
  module: 'nodenext',
  strict: true,
  declaration: true,
  rootDir: 'src',
  outDir: 'dist',
  types: [],
};

const projectFile: GeneratedFile = {
  id: 'tsconfig',
  path: 'tsconfig.json',
  content: `${JSON.stringify({ compilerOptions, include: ['src'] }, null, 2)}\n`,
  merge: 'once',
  elements: [],
};

async function generateTypeScript(unit: CodeUnit, report: Report): Promise<GeneratedFile[]> {
  const print = (await import('./print-module')).modulePrinter();
  const model = new ObjectModel(unit, typeScript, report);
  const properties = new PropertyPlan(model, (_element, name) => name in Object.prototype);
  const methods = new MethodPlan(model, {
    includes: (owner, operation) => !isProperty(operation) && !isEnumeration(owner),
    isTaken: (element, name) => properties.has(element, name),
  });
  const pathOf = memoized((element: Element): string => {
    const folders = model.namespaceOf(element).split('.').filter(Boolean);
    const usual = sourcePath(unit, 'src', [...folders, `${exportedNameOf(model, element)}.ts`].join('/'));
    return pathFor(unit.index, element, usual, report);
  });
  const files = model.types.map((element): GeneratedFile => {
    const imports = new ModuleImports(model, element, pathOf);
    const declaration = buildDeclaration(element, { model, properties, methods, imports });
    const { guid: id } = element;
    const path = pathOf(element);
    const typeName = `${path.replace(/\.ts$/, '')}.${exportedNameOf(model, element)}`;
    return {
      id,
      path,
      merge: 'typescript',
      elements: [id],
      typeName,
      ...print({
        id,
        header: lineComments(element.header),
        imports: imports.list,
        globals: [...imports.declarations],
        declaration,
      }),
    };
  });
  files.push(...jsonFilesOf(unit, { model, properties, pathOf }));
  return [...files, ...projectFiles(unit, projectFile)];
}

export const typeScriptGenerator: Generator = {
  name: 'typescript',
  naming: { language: typeScript.name, policy: () => typeScript.naming },
  accepts: (element, index) => isTypeIn(typeScript.name, element, index),
  generate: (unit) => attemptAsync((report) => generateTypeScript(unit, report)),
};

export const typeScriptTarget = { generators: [typeScriptGenerator], syntaxes: [typeScriptSyntax] };
