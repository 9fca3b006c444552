import {
  baseLeftOut,
  literalsIn,
  nestedTypesOf,
  stringLiteral,
  type MethodPlan,
  type ObjectModel,
} from '@mdakit/codegen';
import { isEnumeration, isInterface, type Element } from '@mdakit/model';
import { buildFields } from './build-fields';
import { MethodBuilder } from './build-methods';
import type { FileImports } from './file-imports';
import { platformType } from './java-language';
import { annotationsOf } from './modifiers';
import type { JavaType } from './structures';

interface FileContext {
  readonly model: ObjectModel;
  readonly plan: MethodPlan;
  readonly imports: FileImports;
}

type Members = Pick<JavaType, 'constants' | 'fields' | 'methods'>;

/** Where a literal's text is not its name, each constant carries its text. */
function enumMembers(element: Element, { model, imports }: FileContext): Members {
  const literals = literalsIn(model, element);
  const carriesText = literals.some(({ name, text }) => name !== text);
  const constants = literals.map(({ text, ...literal }) => ({
    ...literal,
    argument: carriesText ? stringLiteral(text) : undefined,
  }));
  if (!carriesText) return { constants, fields: [], methods: [] };
  let name = 'value';
  while (literals.some((literal) => literal.name === name)) name += '_';
  const type = imports.name('java.lang.String');
  const { guid } = element;
  return {
    constants,
    fields: [{ id: `${guid}value`, name, type, modifiers: ['private', 'final'] }],
    methods: [
      {
        id: `${guid}()`,
        name: model.names.nameOf(element),
        parameters: [{ type, name }],
        body: [`this.${name} = ${name};`],
      },
      {
        id: `${guid}getValue`,
        name: 'getValue',
        doc: 'The text by which the model names this literal.',
        modifiers: ['public'],
        returns: type,
        parameters: [],
        body: [`return ${name};`],
      },
    ],
  };
}

function basesOf(element: Element, { model, imports }: FileContext): Pick<JavaType, 'extends' | 'implements'> {
  const bases = { extends: [] as string[], implements: [] as string[] };
  const add = (spelled: string, isAnInterface: boolean): void => {
    bases[isAnInterface && !isInterface(element) ? 'implements' : 'extends'].push(spelled);
  };
  for (const base of model.supertypesOf(element))
    add(imports.spell(model.resolver.referenceTo(base, element)), isInterface(base));
  for (const parent of element.parents ?? []) {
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
  const fields = buildFields(element, model, imports);
  const extra: Members = kind === 'enum' ? enumMembers(element, context) : { constants: [], fields: [], methods: [] };
  // Any type of a model may be named from any package, so all are public.
  const modifiers = ['public'];
  if (kind === 'class' && element.abstract) modifiers.push('abstract');
  if (kind === 'class' && model.index.outerOf(element.guid)) modifiers.push('static');
  return {
    id: element.guid,
    kind,
    name,
    doc: element.notes,
    annotations: annotationsOf(element, imports),
    modifiers,
    typeParameters: model.typeParametersOf(element),
    ...bases,
    constants: extra.constants,
    fields: [...extra.fields, ...fields.map(({ field }) => field)],
    methods: [...extra.methods, ...new MethodBuilder(element, fields, model, imports).build(plan)],
    nested: nestedTypesOf(element).map((nested) => buildType(nested, context)),
  };
}
