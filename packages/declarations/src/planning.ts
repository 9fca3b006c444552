import { isProperty, isTypeIn, isTypeNameIn, memoized, MethodPlan, ObjectModel, PropertyPlan } from '@mdakit/codegen';
import { isEnumeration, perObject, type Element } from '@mdakit/model';
import type { FileLanguage, Run } from '@mdakit/template-engine';
import { foldingOf } from './naming';
import { objectLanguageOf } from './object-language';
import type { TypeUses } from './type-uses';

export interface Plans {
  readonly language: FileLanguage;
  readonly model: ObjectModel;
  readonly properties: PropertyPlan;
  readonly methods: MethodPlan;
}

/** While one type is described. */
export interface Planning extends Plans {
  readonly owner: Element;
  readonly types: TypeUses;
}

export function plansFor(model: ObjectModel, language: FileLanguage): Plans {
  const fold = foldingOf(language);
  const ofObjects = new Set(language.objectMethods?.match(/\w+(?=\()/g)?.map(fold));
  const properties = new PropertyPlan(
    model,
    (element, name) => isTypeNameIn(model, element, name) || ofObjects.has(fold(name)),
  );
  const propertyNames = memoized((element: Element) => {
    const all = [element, ...model.ancestorsOf(element)].flatMap(properties.propertiesOf);
    return new Set(all.map(({ name }) => fold(name)));
  });
  const methods = new MethodPlan(model, {
    // A destructor is the language's to write.
    includes: (owner, operation) => !isProperty(operation) && !isEnumeration(owner) && !operation.name.startsWith('~'),
    isTaken: (element, name) => propertyNames(element).has(fold(name)) || isTypeNameIn(model, element, name),
  });
  return { language, model, properties, methods };
}

/** Those of the selected classes that are in the language of the running set. */
export const plansOf = perObject((run: Run): Plans | undefined => {
  const { index, language } = run;
  if (!language?.name) return undefined;
  const isOwn = (element: Element | undefined): boolean =>
    element !== undefined && run.isSelected(element.guid) && isTypeIn(language.name ?? '', element, index);
  const elements = index.elements.filter((element) => isOwn(element) && !isOwn(index.outerOf(element.guid)));
  const unit = { index, root: index.model.root, elements, options: {} };
  const model = new ObjectModel(unit, objectLanguageOf(language, run.types), (diagnostic) => run.report(diagnostic));
  return plansFor(model, language);
});
