import {
  fileHeadOf,
  isMarked,
  isProperty,
  isTypeIn,
  isTypeNameIn,
  memoized,
  MethodPlan,
  ObjectModel,
  pathFor,
  projectFiles,
  PropertyPlan,
  withNested,
  type CodeUnit,
  type GeneratedFile,
  type Generator,
} from '@mdakit/codegen';
import { attempt, isEnumeration, type Element, type Report } from '@mdakit/model';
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
import { formOf, specialNamesOf } from './special-members';

const ofObject = /^(Equals|GetHashCode|GetType|MemberwiseClone|ReferenceEquals|ToString)$/;

function generateCSharp(unit: CodeUnit, report: Report): GeneratedFile[] {
  const model = new ObjectModel(unit, cSharp, report);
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
  const files = unit.elements.map((element): GeneratedFile => {
    const usings = new FileUsings(model, element, counts, properties);
    const type = buildType(element, { model, properties, methods, ends, overriding, usings });
    const text = printFile({
      header: fileHeadOf(element).comment,
      usings: usings.list,
      namespace: escaped(model.namespaceOf(element)),
      type,
    });
    const typeName = model.qualifiedNameOf(element);
    return {
      id: element.guid,
      path: pathFor(unit.index, element, `${typeName.replaceAll('.', '/')}.cs`, report),
      content: text.toString(),
      merge: 'csharp',
      elements: withNested(element).map(({ guid }) => guid),
      symbols: text.symbols,
      typeName,
    };
  });
  files.push(...jsonFilesOf(unit, { model, properties, ends }));
  const isUnsafe = model.types.some((type) =>
    [type, ...(type.operations ?? [])].some((one) => isMarked(one, 'unsafe')),
  );
  return [...files, ...projectFiles(unit, projectFileFor(unit.root, isUnsafe))];
}

export const cSharpGenerator: Generator = {
  name: 'csharp',
  naming: { language: cSharp.name, policy: () => cSharp.naming },
  accepts: (element, index) => isTypeIn(cSharp.name, element, index),
  generate: (unit) => attempt((report) => generateCSharp(unit, report)),
};

export const cSharpTarget = { generators: [cSharpGenerator], syntaxes: [cSharpSyntax] };
