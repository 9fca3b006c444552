import { isExtended, memoized, widest, type PlannedProperty } from '@mdakit/codegen';
import { isEnumeration, perObject, type Element } from '@mdakit/model';
import {
  attributeScope,
  linkScope,
  operationScope,
  type Run,
  type Scope,
  type TemplateFields,
  type TemplateView,
} from '@mdakit/template-engine';
import { methodsOf, signatureIn, type MethodDeclaration } from './methods';
import { plansOf, type Plans } from './planning';
import { propertiesOf, type PropertyDeclaration } from './properties';
import { TypeUses } from './type-uses';
import { headOf, type TypeHead } from './types';

interface TypeDeclaration extends TypeHead {
  /** Each is an item whose own `declaration` says the rest, so that a template of either language can run on it. */
  readonly properties: readonly TemplateView[];
  readonly constructors: readonly TemplateView[];
  readonly methods: readonly TemplateView[];
  /** It can be made without arguments by one of its `constructors`. */
  readonly hasPlainConstructor: boolean;
  /** The other types of the model that it names, but for its direct bases. */
  readonly usedTypes: readonly TemplateView[];
}

interface Described {
  readonly type: TypeDeclaration;
  readonly features: ReadonlyMap<string | undefined, PropertyDeclaration | MethodDeclaration>;
}

function scopeOfProperty({ member, accessor, owner }: PlannedProperty, outer: Scope): Scope {
  if (member?.attribute) return attributeScope(outer, member.attribute, owner);
  if (member?.link) return linkScope(outer, member.link, owner);
  return accessor ? operationScope(outer, accessor, owner) : outer;
}

function describe(owner: Element, plans: Plans, run: Run): Described {
  const { model, language } = plans;
  const outer: Scope = {
    level: 'element',
    package: run.index.packageOf(owner.guid) ?? run.index.model.root,
    element: owner,
  };
  const planning = { ...plans, owner, types: new TypeUses(model, language, owner) };
  const head = headOf(planning);
  const properties = isEnumeration(owner) ? [] : propertiesOf(planning);
  const methods = isEnumeration(owner) ? [] : methodsOf(planning);
  const constructors = plans.methods.constructorsOf(owner).map((signature) => {
    const scope = widest(
      signature.operation?.scope ?? 'Public',
      isExtended(run.index, owner) ? 'Protected' : 'Private',
    );
    return [{ signature }, { ...signatureIn(signature, signature, planning), name: head.name, scope }] as const;
  });
  const viewsOf = (all: typeof constructors): TemplateView[] =>
    all.flatMap(([{ signature }]) =>
      signature.operation ? run.viewOf(operationScope(outer, signature.operation, signature.owner)) : [],
    );
  return {
    features: new Map([...properties, ...methods, ...constructors].map(([, feature]) => [feature.id, feature])),
    type: {
      ...head,
      properties: properties.map(([property]) => run.viewOf(scopeOfProperty(property, outer))),
      constructors: viewsOf(constructors),
      methods: viewsOf(methods),
      hasPlainConstructor: constructors.some(([, { parameters }]) =>
        parameters.every((one) => one.initial ?? one.isVariadic),
      ),
      usedTypes: [...planning.types.used]
        .filter((one) => !model.supertypesOf(owner).includes(one))
        .flatMap((element) => run.viewOfElement(element) ?? []),
    },
  };
}

const describerOf = perObject((run: Run) => {
  const plans = plansOf(run);
  return memoized((element: Element) => (plans?.model.isDeclared(element) ? describe(element, plans, run) : undefined));
});

function declaration({ level, element, attribute, link, operation }: Scope, run: Run): unknown {
  const described = element && describerOf(run)(element);
  return level === 'element' ? described?.type : described?.features.get((attribute ?? operation)?.guid ?? link?.id);
}

export const declarationFields: readonly TemplateFields[] = [
  {
    on: ['package'],
    fields: { declaredTypes: (_scope, run) => plansOf(run)?.model.types.map((type) => run.viewOfElement(type)) },
  },
  {
    on: ['element', 'attribute', 'link', 'operation'],
    fields: { declaration },
    parts:
      `id path namespaces qualifiedName documentation typeVariables bound base interfaces isFinal number baseParameters
      ownParameters propertyName properties constructors methods hasPlainConstructor usedTypes holds isNear simpleName inheritedScope typeArguments itemType
      keyType isFresh seconds items isProperty isMethod initial isReadOnly isComputed implements isByReference isVariadic
      isGeneric overrides isOverloaded codeLines`.split(/\s+/),
  },
];
