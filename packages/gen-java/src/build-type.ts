import { baseLeftOut, classHas, isExtended, isSymbolicType, nestedTypesOf, templateCodeOf } from '@mdakit/codegen';
import { isEnumeration, isInterface, type Element } from '@mdakit/model';
import { buildCreators } from './build-creators';
import { withConstants } from './build-enumeration';
import { buildFields } from './build-fields';
import { MethodBuilder } from './build-methods';
import { asValue } from './build-value';
import { asAnnotation } from './conventions';
import type { FileContext } from './file-context';
import { platformType } from './java-language';
import { annotationsOf } from './modifiers';
import { withRules } from './rules/build-rules';
import type { JavaType } from './structures';

function basesOf(element: Element, { model, imports }: FileContext): Pick<JavaType, 'extends' | 'implements'> {
  const bases = { extends: [] as string[], implements: [] as string[] };
  const add = (spelled: string, isAnInterface: boolean): void => {
    bases[isAnInterface && !isInterface(element) ? 'implements' : 'extends'].push(spelled);
  };
  for (const base of model.supertypesOf(element))
    add(imports.spell(model.resolver.baseOf(element, base)), isInterface(base));
  for (const parent of element.parents ?? []) {
    if (isSymbolicType(parent.name)) {
      add(imports.code(parent.name), parent.implements === true);
      continue;
    }
    const type = platformType(parent.name);
    const isAnInterface = parent.implements === true || /\b(Serializable|Cloneable)$/.test(parent.name);
    const hasRoom = isAnInterface || isInterface(element) || (bases.extends.length === 0 && !isEnumeration(element));
    if (type && hasRoom) add(imports.spell(type), isAnInterface);
    else {
      const reason = type ? 'it has a base class already' : 'that name has no package, and is not in the model';
      model.warn(baseLeftOut, { base: parent.name, reason }, element);
    }
  }
  return bases;
}

export function buildType(element: Element, context: FileContext): JavaType {
  const { model, plan, imports } = context;
  const name = model.declaredNameOf(element);
  const kind = isEnumeration(element) ? 'enum' : isInterface(element) ? 'interface' : 'class';
  const bases = basesOf(element, context);
  const fields = buildFields(element, context);
  // Any type of a model may be named from any package, so all are public.
  const modifiers = ['public'];
  if (kind === 'class' && element.abstract) modifiers.push('abstract');
  if (kind === 'class' && model.nestedNameOf(element).length > 1) modifiers.push('static');
  if (kind === 'class' && element.isLeaf && !element.abstract && !isExtended(model.index, element))
    modifiers.push('final');
  const type: JavaType = {
    id: element.guid,
    kind,
    name,
    doc: element.notes,
    annotations: annotationsOf(element, imports),
    modifiers,
    typeParameters: model.typeParametersOf(element).map((variable) => {
      const bound = model.resolver.boundOf(element, variable);
      return bound ? `${variable} extends ${imports.spell(bound)}` : variable;
    }),
    ...bases,
    constants: [],
    fields: fields.flatMap(({ field }) => field ?? []),
    initializations: fields.flatMap(({ initialization }) => initialization ?? []),
    methods: [...buildCreators(element, context), ...new MethodBuilder(element, fields, context).build(plan)],
    code: templateCodeOf(element, model, (line) => imports.code(line)),
    nested: nestedTypesOf(element).map((nested) => buildType(nested, context)),
  };
  if (kind === 'enum') return withConstants(type, element, context);
  const isValue = kind === 'class' && classHas(element, 'value');
  return withRules(
    isValue ? asValue(type, element, fields, context) : asAnnotation(type, element, model, plan),
    element,
    context,
  );
}
