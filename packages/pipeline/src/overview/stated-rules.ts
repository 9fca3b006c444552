/** The rules of a model's classes, read as every transformation reads them. */
import {
  constraintsOf,
  derivationOf,
  documentedOnly,
  facetsStatedOn,
  rulesOf,
  type StatedRule,
} from '@mdakit/expressions';
import {
  ancestorsOf,
  attempt,
  declarationOf,
  indexOf,
  isClassLike,
  isValueType,
  membersOf,
  type Annotated,
  type Diagnostic,
  type Element,
  type Model,
  type Report,
} from '@mdakit/model';
import { expandInput, findTransformation, select } from '@mdakit/stages';
import { statedIndexesOf } from '@mdakit/storage';
import { runOn, type Run } from '@mdakit/template-engine';
import type { Project } from '../open-project';

export interface ClassRules {
  /** With those of its bases. */
  readonly rules: readonly StatedRule[];
  /** The constraints that give no rule. */
  readonly documented: readonly { readonly name: string; readonly text: string }[];
}

function runFor(project: Project, model: Model, report: Report): Run {
  const transformation = { ...findTransformation(project.registry, 'copy'), interprets: true };
  return runOn(expandInput(project, { transformation, options: {} }, select(model, {})), report);
}

function uniqueKeysOf(run: Run, owner: Element): StatedRule[] {
  const listed = statedIndexesOf(run, owner).flatMap(({ kind, paths }) => (kind === 'unique' ? [paths] : []));
  const marked = membersOf(run.index, owner).flatMap((member) => (member.attribute?.unique ? [[[member]]] : []));
  const keys = [...listed, ...marked].map((paths): StatedRule => {
    const spelled = (part: 'id' | 'name'): string[] =>
      paths.map((path) => path.map((member) => member[part]).join('.'));
    const [only, second] = paths.flat();
    return {
      kind: 'unique',
      owner,
      id: spelled('id').join(' '),
      name: 'unique',
      text: spelled('name').join(', '),
      member: second ? undefined : only,
    };
  });
  return [...new Map(keys.map((key) => [key.id, key])).values()];
}

function ownRulesOf(run: Run, owner: Element): StatedRule[] {
  return [
    ...rulesOf(run, owner).map(({ condition, ...rule }): StatedRule => ({ ...rule, kind: 'condition', owner })),
    ...uniqueKeysOf(run, owner),
    ...membersOf(run.index, owner).flatMap((member): StatedRule[] => {
      const text = derivationOf(run, owner, member)?.text;
      return text === undefined
        ? []
        : [{ kind: 'derivation', owner, member, id: member.id, name: `/${member.name}`, text }];
    }),
  ];
}

export function classRulesOf(project: Project, model: Model, guid: string, report: Report): ClassRules {
  const run = runFor(project, model, report);
  const element = run.index.element(guid);
  if (!element) return { rules: [], documented: [] };
  // Those of a plain type are checked where it is used.
  if (!isClassLike(element) || isValueType(element)) return { rules: [], documented: constraintsOf(element) };
  const owners = [element, ...ancestorsOf(run.index, element)];
  const documented = owners.flatMap((owner) => {
    const members = membersOf(run.index, owner).map((member) => declarationOf(member) ?? {});
    return [owner, ...members, ...(owner.operations ?? [])].flatMap((item) => documentedOnly(run, owner, item));
  });
  // A class has the rules of an interface as its own.
  const all = owners.flatMap((owner) => ownRulesOf(run, owner));
  return {
    rules: all.filter((rule, at) => all.findIndex(({ id, kind }) => id === rule.id && kind === rule.kind) === at),
    documented,
  };
}

const statesAny = (item: Annotated): boolean => constraintsOf(item).length + facetsStatedOn(item).length > 0;

/** The mistakes in a model's rules, which stop every run. */
export function ruleFaultsOf(project: Project, model: Model): readonly Diagnostic[] {
  const index = indexOf(model);
  const stating = index.elements.filter(
    (one) => isClassLike(one) && (statesAny(one) || one.attributes?.some(statesAny) === true),
  );
  if (stating.length === 0) return [];
  const { diagnostics } = attempt((report) => {
    const run = runFor(project, model, report);
    for (const { guid } of stating) {
      const element = run.index.element(guid);
      if (element && !isValueType(element)) ownRulesOf(run, element);
    }
  });
  return diagnostics.filter(({ severity }) => severity === 'error');
}
