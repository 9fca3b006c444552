import {
  objectGenerator,
  projectFiles,
  sourcePath,
  type CodeUnit,
  type GeneratedFile,
  type ObjectModel,
} from '@mdakit/codegen';
import { homeOf, plansFor, TypeUses, type Plans } from '@mdakit/declarations';
import { jsonEntriesOf, jsonNamespaceOf } from '@mdakit/json-form';
import type { Element } from '@mdakit/model';
import { ValidationPlan } from '@mdakit/validation';
import jsonRuntime from './json/json_form.py.txt';
import { printTable } from './json/print-table';
import { description, python } from './language';
import { pythonSyntax } from './merge/python-syntax';
import { Imports, modulesOf } from './modules';
import { printModule } from './print-module';
import { rulesPackageOf, whyNoMethodIn } from './rules/print-rules';
import rulesRuntime from './rules/rules.py.txt';

const projectFile: GeneratedFile = {
  id: 'pyproject',
  path: 'pyproject.toml',
  content:
    '[project]\nname = "model"\nversion = "0.1.0"\nrequires-python = ">=3.11"\n\n[tool.mypy]\nstrict = true\nfiles = "src"\n',
  merge: 'once',
  elements: [],
};

const pathOfModule = (unit: CodeUnit, module: string): string =>
  sourcePath(unit, 'src', `${module.replaceAll('.', '/')}.py`);

/** The texts of the modules that are not of one type, by their names. */
function supportOf(unit: CodeUnit, plans: Plans, isValidated: boolean): Map<string, string> {
  const { model } = plans;
  const rules = isValidated ? rulesPackageOf(model) : undefined;
  const modules = new Map(rules ? [[`${rules}.rules`, rulesRuntime]] : []);
  const entries = jsonEntriesOf(model);
  if (entries.length === 0) return modules;
  const home = jsonNamespaceOf(model, unit.root, 'json_');
  return modules
    .set(`${home}.json_form`, jsonRuntime)
    .set(`${home}.model_json`, printTable(entries, plans, home, rules));
}

function otherFiles(unit: CodeUnit, model: ObjectModel, support: ReadonlyMap<string, string>): GeneratedFile[] {
  const around = (module: string): string[] =>
    module
      .split('.')
      .map((_, depth, parts) => parts.slice(0, depth).join('.'))
      .filter(Boolean);
  const packages = new Set([...model.types.map(modulesOf(model)), ...support.keys()].flatMap(around));
  const file = (id: string, module: string, content: string, merge: string): GeneratedFile => ({
    id,
    path: pathOfModule(unit, module),
    content: content.replaceAll('\r\n', '\n'),
    merge,
    elements: [],
  });
  return [
    ...[...support].map(([module, content]) => file(module.replace(/.*\./, ''), module, content, 'text')),
    ...[...packages].map((name) => file(`package ${name}`, `${name}.__init__`, '', 'once')),
    ...projectFiles(unit, projectFile),
  ];
}

/** In the body of a class, its members and type variables hide what the module imports. */
function namesIn(type: Element, { model, properties, methods }: Plans): string[] {
  const members = [type, ...model.ancestorsOf(type)].flatMap((one) => [
    ...properties.propertiesOf(one),
    ...methods.methodsOf(one),
  ]);
  const variables = methods.methodsOf(type).flatMap(({ signature }) => signature.typeParameters ?? []);
  return [homeOf(model, type).name, ...model.typeParametersOf(type), ...variables, ...members.map(({ name }) => name)];
}

export const pythonGenerator = objectGenerator({
  name: 'python',
  language: python,
  merge: pythonSyntax.name,
  separatesNestedTypes: true,
  usualPathOf: (type, model, unit) => pathOfModule(unit, modulesOf(model)(type)),
  printerFor(model, unit) {
    const plans = plansFor(model, description);
    const validation = new ValidationPlan(model, unit.root, (element) => whyNoMethodIn(element, model));
    return {
      print(owner) {
        const imports = new Imports(model, owner, namesIn(owner, plans));
        const types = new TypeUses(model, description, owner);
        const { content, symbols, spans } = printModule({ ...plans, owner, types, imports, validation });
        return { content, symbols, spans, typeName: `${modulesOf(model)(owner)}.${homeOf(model, owner).name}` };
      },
      otherFiles: () => otherFiles(unit, model, supportOf(unit, plans, validation.isOn)),
    };
  },
});

export const pythonTarget = { generators: [pythonGenerator], syntaxes: [pythonSyntax] };
