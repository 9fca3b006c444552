import {
  isProperty,
  lineComments,
  MethodPlan,
  objectGenerator,
  projectFiles,
  PropertyPlan,
  sourcePath,
  type GeneratedFile,
} from '@mdakit/codegen';
import { jsonEntriesOf } from '@mdakit/json-form';
import { isEnumeration } from '@mdakit/model';
import { ValidationPlan, validationTarget } from '@mdakit/validation';
import { buildDeclaration } from './build-declaration';
import { jsonFilesOf } from './json/json-files';
import { typeScriptSyntax } from './merge/typescript-syntax';
import { exportedNameOf, ModuleImports } from './module-imports';
import { rulesFilesOf, rulesPathOf, whyNoMethodIn } from './rules/build-rules';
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

export const typeScriptGenerator = objectGenerator({
  name: 'typescript',
  language: typeScript,
  merge: typeScriptSyntax.name,
  separatesNestedTypes: true,
  usualPathOf(type, model, unit) {
    const folders = model.namespaceOf(type).split('.').filter(Boolean);
    return sourcePath(unit, 'src', [...folders, `${exportedNameOf(model, type)}.ts`].join('/'));
  },
  async printerFor(model, unit, pathOf) {
    const printModule = (await import('./print-module')).modulePrinter(unit.traced !== undefined);
    const properties = new PropertyPlan(model, (_element, name) => name in Object.prototype);
    const methods = new MethodPlan(model, {
      includes: (owner, operation) => !isProperty(operation) && !isEnumeration(owner),
      isTaken: (element, name) => properties.has(element, name),
    });
    const validation = new ValidationPlan(model, unit.root, (element) => whyNoMethodIn(element, model));
    const rulesPath = (): string => rulesPathOf(unit, model);
    const entries = new Map(jsonEntriesOf(model).map((entry) => [entry.element, entry]));
    return {
      print(type) {
        const imports = new ModuleImports(model, type, pathOf, rulesPath);
        const declaration = buildDeclaration(type, { model, properties, methods, validation, imports, entries });
        const head = { header: lineComments(type.header), imports: imports.list, globals: [...imports.declarations] };
        const typeName = `${pathOf(type).replace(/\.ts$/, '')}.${exportedNameOf(model, type)}`;
        return { ...printModule({ id: type.guid, ...head, declaration }), typeName };
      },
      otherFiles: () => [
        ...jsonFilesOf(unit, {
          model,
          properties,
          methods,
          entries,
          pathOf,
          rulesPath: validation.isOn ? rulesPath() : undefined,
        }),
        ...(validation.isOn ? rulesFilesOf(rulesPath()) : []),
        ...projectFiles(unit, projectFile),
      ],
    };
  },
});

export const typeScriptTarget = {
  ...validationTarget,
  generators: [typeScriptGenerator],
  syntaxes: [typeScriptSyntax],
};
