import {
  fileHeadOf,
  isTypeIn,
  memoized,
  MethodPlan,
  ObjectModel,
  pathFor,
  projectFiles,
  sourcePath,
  withNested,
  type CodeUnit,
  type GeneratedFile,
  type Generator,
} from '@mdakit/codegen';
import { attempt, isDeclaredType, tagValue, type Package, type Report } from '@mdakit/model';
import { buildType } from './build-type';
import { ejbDescriptorGenerator } from './ejb-descriptor';
import { FileImports } from './file-imports';
import { java } from './java-language';
import { jsonFilesOf } from './json/json-files';
import { linkedEndsIn } from './linked-accessors';
import { javaSyntax } from './merge/java-syntax';
import { pomFor } from './pom';
import { printFile } from './print-file';

function generateJava(unit: CodeUnit, report: Report): GeneratedFile[] {
  const model = new ObjectModel(unit, java, report);
  const typesIn = memoized(
    (holder: Package | undefined) =>
      new Set(holder?.elements?.filter(isDeclaredType).map((type) => model.names.nameOf(type))),
  );
  const plan = new MethodPlan(model);
  const ends = linkedEndsIn(model, plan);
  const sourceSet = tagValue(unit.root, 'sourceSet') === 'test' ? 'test' : 'main';
  const files = unit.elements.map((element): GeneratedFile => {
    const imports = new FileImports(model, element, typesIn(unit.index.packageOf(element.guid)), plan);
    const type = buildType(element, { model, plan, ends, imports });
    const packageName = model.namespaceOf(element);
    const text = printFile({ header: fileHeadOf(element).comment, packageName, imports: imports.list, type });
    const usual = sourcePath(unit, `src/${sourceSet}/java`, `${packageName.replaceAll('.', '/')}/${type.name}.java`);
    return {
      id: element.guid,
      path: pathFor(unit.index, element, usual, report),
      content: text.toString(),
      merge: 'java',
      elements: withNested(element).map(({ guid }) => guid),
      symbols: text.symbols,
      typeName: `${packageName}.${type.name}`,
    };
  });
  files.push(...jsonFilesOf(unit, { model, plan, ends }));
  const [first] = unit.elements;
  return first && sourceSet === 'main'
    ? [...files, ...projectFiles(unit, pomFor(unit.root, model.namespaceOf(first)))]
    : files;
}

export const javaGenerator: Generator = {
  name: 'java',
  naming: { language: java.name, policy: () => java.naming },
  accepts: (element, index) => isTypeIn(java.name, element, index),
  generate: (unit) => attempt((report) => generateJava(unit, report)),
};

export const javaTarget = { generators: [javaGenerator, ejbDescriptorGenerator], syntaxes: [javaSyntax] };
