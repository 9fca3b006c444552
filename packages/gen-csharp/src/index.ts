import {
  fileHeadOf,
  isMarked,
  isProperty,
  isTypeNameIn,
  memoized,
  MethodPlan,
  objectGenerator,
  projectFiles,
  PropertyPlan,
  type CodeUnit,
  type ObjectModel,
  type UnitPrinter,
} from '@mdakit/codegen';
import { isEnumeration, type Element } from '@mdakit/model';
import { ValidationPlan, validationTarget } from '@mdakit/validation';
import { buildType } from './build-type';
import { cSharp } from './csharp-language';
import { escaped } from './csharp-names';
import { countNames, FileUsings } from './file-usings';
import { jsonFilesOf } from './json/json-files';
import { linkedEndsIn } from './linked-members';
import { cSharpSyntax } from './merge/csharp-syntax';
import { Overriding } from './overriding';
import { printFile } from './print-file';
import { projectFileFor } from './project-file';
import { rulesFilesOf, whyNoMethodIn } from './rules/build-rules';
import { formOf, specialNamesOf } from './special-members';

const ofObject = /^(Equals|GetHashCode|GetType|MemberwiseClone|ReferenceEquals|ToString)$/;

function printerFor(model: ObjectModel, unit: CodeUnit): UnitPrinter {
  const specialNamesIn = memoized((element: Element) => specialNamesOf(element, model));
  const isTaken = (element: Element, name: string): boolean =>
    isTypeNameIn(model, element, name) || specialNamesIn(element).has(name);
  const properties = new PropertyPlan(model, (element, name) => ofObject.test(name) || isTaken(element, name));
  const methods = new MethodPlan(model, {
    includes: (owner, operation) => !isProperty(operation) && !isEnumeration(owner) && !formOf(model, owner, operation),
    isTaken: (element, name) => properties.has(element, name) || isTaken(element, name),
  });
  const overriding = new Overriding(model, methods);
  const ends = linkedEndsIn(model, methods, properties);
  const counts = countNames(model);
  const isUnsafe = model.types.some((type) =>
    [type, ...(type.operations ?? [])].some((one) => isMarked(one, 'unsafe')),
  );
  const validation = new ValidationPlan(model, unit.root, (element) => whyNoMethodIn(element, model));
  const shared = { model, properties, methods, ends, overriding, validation };
  return {
    print(element) {
      const usings = new FileUsings(model, element, counts, properties);
      const type = buildType(element, { ...shared, usings });
      const namespace = escaped(model.namespaceOf(element));
      return printFile({ header: fileHeadOf(element).comment, usings: usings.list, namespace, type });
    },
    otherFiles: () => [
      ...jsonFilesOf(unit, shared),
      ...rulesFilesOf(shared),
      ...projectFiles(unit, projectFileFor(unit.root, isUnsafe)),
    ],
  };
}

export const cSharpGenerator = objectGenerator({
  name: 'csharp',
  language: cSharp,
  merge: cSharpSyntax.name,
  usualPathOf: (type, model) => `${model.qualifiedNameOf(type).replaceAll('.', '/')}.cs`,
  printerFor,
});

export const cSharpTarget = { ...validationTarget, generators: [cSharpGenerator], syntaxes: [cSharpSyntax] };
