import {
  fileHeadOf,
  memoized,
  MethodPlan,
  objectGenerator,
  projectFiles,
  sourcePath,
  type CodeUnit,
} from '@mdakit/codegen';
import { isDeclaredType, tagValue, type Package } from '@mdakit/model';
import { ValidationPlan, validationTarget } from '@mdakit/validation';
import { buildType } from './build-type';
import { ejbDescriptorGenerator } from './ejb-descriptor';
import { FileImports } from './file-imports';
import { java } from './java-language';
import { jsonFilesOf } from './json/json-files';
import { linkedEndsIn } from './linked-accessors';
import { javaSyntax } from './merge/java-syntax';
import { pomFor } from './pom';
import { printFile } from './print-file';
import { rulesFilesOf, whyNoMethodIn } from './rules/build-rules';

const sourceSetOf = ({ root }: CodeUnit): string => (tagValue(root, 'sourceSet') === 'test' ? 'test' : 'main');

export const javaGenerator = objectGenerator({
  name: 'java',
  language: java,
  merge: javaSyntax.name,
  usualPathOf: (type, model, unit) =>
    sourcePath(unit, `src/${sourceSetOf(unit)}/java`, `${model.qualifiedNameOf(type).replaceAll('.', '/')}.java`),
  printerFor(model, unit) {
    const typesIn = memoized(
      (holder: Package | undefined) =>
        new Set(holder?.elements?.filter(isDeclaredType).map((type) => model.names.nameOf(type))),
    );
    const plan = new MethodPlan(model);
    const validation = new ValidationPlan(model, unit.root, (element) => whyNoMethodIn(element, model, plan));
    const shared = { model, plan, validation, ends: linkedEndsIn(model, plan) };
    const [first] = unit.elements;
    const pom = first && sourceSetOf(unit) === 'main' ? [pomFor(unit.root, model.namespaceOf(first))] : [];
    return {
      print(element) {
        const imports = new FileImports(model, element, typesIn(unit.index.packageOf(element.guid)), plan);
        const type = buildType(element, { ...shared, imports });
        const header = fileHeadOf(element).comment;
        return printFile({ header, packageName: model.namespaceOf(element), imports: imports.list, type });
      },
      otherFiles: () => [...jsonFilesOf(unit, shared), ...rulesFilesOf(unit, shared), ...projectFiles(unit, ...pom)],
    };
  },
});

export const javaTarget = {
  ...validationTarget,
  generators: [javaGenerator, ejbDescriptorGenerator],
  syntaxes: [javaSyntax],
};
