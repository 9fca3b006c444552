import {
  basesOf,
  fail,
  linksOf,
  noteRead,
  perObject,
  readKeys,
  realizedBy,
  recordKinds,
  type Element,
} from '@mdakit/model';
import { factsOf, type RecordScope } from './fields/repository-fields';
import { notListable, unknownTemplate, withoutValue } from './messages';
import type { Run } from './run';
import {
  attributeScope,
  connectorScope,
  elementScope,
  linkScope,
  operationScope,
  packageScope,
  parameterScope,
  type Base,
  type Scope,
} from './scope';
import { templateKey, type TemplateSource } from './transformation';

const foldedTextOf = perObject(({ text }: TemplateSource) => templateKey(text));

type Lister = (scope: Scope, run: Run) => Scope[];

function ofElement(list: (element: Element, scope: Scope, run: Run) => Scope[]): Lister {
  return (scope, run) => (scope.element ? list(scope.element, scope, run) : []);
}

function selected(elements: readonly Element[] | undefined, scope: Scope, run: Run): Scope[] {
  return (elements ?? []).filter(({ guid }) => run.isListed(guid)).map((one) => elementScope(scope.package, one));
}

function bases(realized: boolean): Lister {
  return ofElement((element, scope, { index }) => {
    const inModel = (realized ? realizedBy : basesOf)(index, element);
    const byName = (element.parents ?? []).filter((parent) => Boolean(parent.implements) === realized);
    const all: Base[] = [
      ...inModel.map((base) => ({ name: base.name, implements: realized, element: base })),
      ...byName.map(({ name }) => ({ name, implements: realized })),
    ];
    return all.map((base) => ({ level: 'base', package: scope.package, element, base }));
  });
}

function linkedBases(kind: 'Generalization' | 'Realization'): Lister {
  return ofElement((element, scope, { index }) =>
    index
      .connectorsOf(element.guid)
      .filter((connector) => connector.kind === kind && connector.source.element === element.guid)
      .map((connector) => {
        const parent = index.element(connector.target.element);
        const name = parent?.name ?? connector.target.elementName ?? '';
        const base = { name, implements: kind === 'Realization', element: parent };
        return { ...connectorScope(scope, connector), base };
      }),
  );
}

/** What a list over each kind of template iterates. */
export const listers = {
  namespace: (scope, run) =>
    scope.level === 'file'
      ? [run.outermost]
      : (scope.package.packages ?? []).filter(({ guid }) => run.isListed(guid)).map(packageScope),
  class: (scope, run) => {
    noteRead(readKeys.contentsOf(scope.package.guid));
    return selected(scope.package.elements, scope, run);
  },
  innerclass: ofElement((element, scope, run) => selected(element.elements, scope, run)),
  attribute: ofElement((element, scope) => (element.attributes ?? []).map((one) => attributeScope(scope, one))),
  operation: ofElement((element, scope) => (element.operations ?? []).map((one) => operationScope(scope, one))),
  parameter: (scope) => (scope.operation?.parameters ?? []).map((one) => parameterScope(scope, one)),
  connector: ofElement((element, scope, { index }) =>
    index.connectorsOf(element.guid).map((one) => connectorScope(scope, one)),
  ),
  linkedattribute: ofElement((element, scope, { index }) =>
    linksOf(index, element)
      .filter(({ navigable, near }) => navigable && near.element === element.guid)
      .map((link) => linkScope(scope, link)),
  ),
  classbase: bases(false),
  classinterface: bases(true),
  linkedclassbase: linkedBases('Generalization'),
  linkedclassinterface: linkedBases('Realization'),
  classparameter: ofElement((element, scope) =>
    (element.templateParameters ?? []).map((templateParameter) => ({
      level: 'templateParameter',
      package: scope.package,
      element,
      templateParameter,
    })),
  ),
  templateparametersubstitution: (scope) =>
    (scope.connector?.substitutions ?? []).map((substitution) => ({ ...scope, level: 'substitution', substitution })),
} satisfies Record<string, Lister>;

const byKind = new Map<string, Lister>(Object.entries(listers));

const recordList = new RegExp(`^(class|attribute|operation|connector)?(${recordKinds.join('|')}|import)(impl)?$`, 'i');

/** Those of the item that the list's name starts with, or else of the innermost in scope. */
function records(owner: string | undefined, word: string, scope: Scope, run: Run): RecordScope[] {
  const { attribute, operation, connector, element } = scope;
  const named = { class: element, attribute, operation, connector };
  const item = owner
    ? named[owner as keyof typeof named]
    : (attribute ?? operation ?? connector ?? element ?? scope.package);
  const kind = recordKinds.find((one) => one.toLowerCase() === word);
  return kind ? (factsOf(item?.guid, run)?.[kind] ?? []).map((texts) => ({ ...scope, record: { kind, texts } })) : [];
}

/** The scopes that a list runs a template in. A custom template's kind stands before its two underscores. */
function listScopes(name: string, scope: Scope, run: Run): Scope[] {
  const kind = templateKey(name).split('__')[0] ?? '';
  const lister = byKind.get(kind) ?? byKind.get(kind.replace(/(declaration|body|notes|inherits)?(impl)?$/, ''));
  if (lister) return lister(scope, run);
  const [, owner, word] = recordList.exec(kind) ?? [];
  if (word === 'import') run.report(withoutValue({ name: `list="${name}"` }, { element: run.placeOf(scope).element }));
  if (word !== undefined) return run.hasTemplate(name) ? records(owner, word, scope, run) : [];
  const place = run.placeOf(scope);
  return fail(
    run.hasTemplate(name) ? notListable({ name }, place) : unknownTemplate({ name, known: run.templateNames }, place),
  );
}

const isRemark = (element: Element | undefined): boolean => element?.kind === 'Note' || element?.kind === 'Boundary';

/** Enterprise Architect does not transform what only stands on diagrams, so templates in its language do not expect it. */
function isUnexpected(name: string, scope: Scope, run: Run): boolean {
  const { level, element, connector } = scope;
  const concerned =
    level === 'connector' && connector
      ? [connector.source, connector.target].map((end) => run.index.element(end.element))
      : [element];
  return concerned.some(isRemark) && [name, 'Class'].some((one) => run.languageOf(one, scope) === 'ctf');
}

export interface Listed {
  readonly template: string;
  readonly scopes: readonly Scope[];
}

/**
 * What a list runs. As in Enterprise Architect, one of attributes, bases or interfaces goes on with the CTF template
 * for those that connectors give, unless the running template lists that itself.
 */
export function listed(name: string, scope: Scope, run: Run): Listed[] {
  const own = { template: name, scopes: listScopes(name, scope, run).filter((one) => !isUnexpected(name, one, run)) };
  const template = `Linked${name}`;
  if (!/^(attribute|classbase|classinterface)(impl)?(__|$)/i.test(templateKey(name)) || !run.hasTemplate(template))
    return [own];
  // In a code template, a base of the model is only a linked one.
  const isLinked = (one: Scope): boolean =>
    !!run.files && !!one.base?.element && run.languageOf(template, one) === 'ctf';
  const unlinked = { ...own, scopes: own.scopes.filter((one) => !isLinked(one)) };
  if (foldedTextOf(run.template).includes(`"${templateKey(template)}"`)) return [unlinked];
  return [
    unlinked,
    { template, scopes: listScopes(template, scope, run).filter((one) => run.languageOf(template, one) === 'ctf') },
  ];
}
