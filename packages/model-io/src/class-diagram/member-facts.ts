/** Turns a member as written into a feature of the model. */
import { deriveGuid, type Guid } from '@mdakit/model';
import type { AttributeDraft, OperationDraft, ParameterDraft } from '../drafts';
import { featureGuidInDiagram } from './identities';
import { applyMark, stereotypesIn, type Facts } from './member-marks';
import type { Member } from './statements';
import { looksLikeType, templateParametersIn, typeFacts } from './type-text';

/** Is told of what a line says and the model has no place for. */
export type OnUnused = (mark: string, reason: string) => void;

type Named = Facts & { name: string };

// prettier-ignore
const ofAnyFeature = [
  'name', 'type', 'lowerBound', 'upperBound', 'collectionKind', 'ordered', 'allowDuplicates', 'notes', 'stereotypes', 'tags',
] as const;

function factsOf(member: Member): Named {
  // Go and many hand-written diagrams say `count int`.
  const swap =
    member.typeFirst &&
    looksLikeType(member.name) &&
    /^[\p{Ll}_]\w*$/u.test(member.type ?? '') &&
    !looksLikeType(member.type ?? '');
  const [name, type] = swap ? [member.type ?? '', member.name] : [member.name, member.type];
  const facts = Object.assign({ name }, typeFacts(type), { default: member.default });
  for (const mark of member.marks) applyMark(facts, mark);
  // Of many values, `{unique}` says that none is repeated.
  if (facts.upperBound !== undefined && (facts as Facts).unique) {
    Object.assign(facts, { allowDuplicates: false, collectionKind: facts.collectionKind ?? 'set' });
  }
  return facts;
}

export function reportUnused(facts: object, what: string, onUnused: OnUnused): void {
  for (const [name, value] of Object.entries(facts)) {
    if (value) onUnused(typeof value === 'string' ? value : name.replace(/^is/, ''), `${what} cannot have that`);
  }
}

/** The facts that an operation or parameter can have. It has no place for sizes but the text of its type. */
function signaturePart<Key extends keyof Facts>(
  { length, precision, scale, exactlyOne, ...facts }: Named,
  own: readonly Key[],
  what: string,
  onUnused: OnUnused,
): Pick<Named, Key | (typeof ofAnyFeature)[number]> {
  const sizes = [length ?? precision, scale].filter(Boolean).join(',');
  if (sizes && facts.type) facts.type += `(${sizes})`;
  if (facts.upperBound !== undefined) facts.unique = undefined;
  const kept = new Set<string>([...ofAnyFeature, ...own]);
  const entries = Object.entries(facts);
  reportUnused(Object.fromEntries(entries.filter(([name]) => !kept.has(name))), what, onUnused);
  return Object.fromEntries(entries.filter(([name]) => kept.has(name))) as Named;
}

export function attributeOf(member: Member, owner: Guid, onUnused: OnUnused): AttributeDraft {
  const facts = factsOf(member.type === '[]' ? { ...member, type: undefined, marks: ['[]', ...member.marks] } : member);
  const { abstract, isQuery, kind } = facts;
  if (abstract || isQuery || kind) {
    // Beside an attribute, `*` marks it as mandatory or as a pointer.
    reportUnused({ abstract: abstract && !member.marks.includes('*'), isQuery, kind }, 'an attribute', onUnused);
    facts.abstract = facts.isQuery = facts.kind = undefined;
  }
  // A name with no type may still say `tags[]` or `nickname?`.
  if (member.type === undefined && /\W$/.test(facts.name)) {
    const { type = facts.name, ...bounds } = typeFacts(facts.name);
    Object.assign(facts, bounds, { name: type });
  }
  return Object.assign({ guid: featureGuidInDiagram(owner, 'attribute', facts.name) }, facts);
}

export function operationOf(member: Member, owner: Guid, onUnused: OnUnused): OperationDraft {
  const own = ['scope', 'abstract', 'isQuery', 'static', 'constant'] as const;
  // On an attribute these are flags. On an operation they make it a constraint of its table.
  const keys = member.marks.filter((mark) => /^(<<|«)(PK|unique)(>>|»)$/i.test(mark));
  const marks = member.marks.filter((mark) => !keys.includes(mark));
  const facts = signaturePart(factsOf({ ...member, marks }), own, 'an operation', onUnused);
  if (keys.length > 0) facts.stereotypes = [...keys.flatMap(stereotypesIn), ...(facts.stereotypes ?? [])];
  const guid = featureGuidInDiagram(owner, 'operation', facts.name);
  const parameters = (member.parameters ?? []).flatMap((it) => {
    const isElided = /^(\.\.\.|…|\*)$/.test(it.name);
    if (isElided) onUnused(it.name, 'it does not say what the parameters are');
    return isElided || (!it.type && /^(self|void)$/.test(it.name)) ? [] : parameterOf(it, guid, onUnused);
  });
  const templateParameters = member.generics ? templateParametersIn(member.generics) : undefined;
  return { guid, ...facts, templateParameters, parameters };
}

function parameterOf(member: Member, owner: Guid, onUnused: OnUnused): ParameterDraft {
  const onlyType = member.type === undefined && looksLikeType(member.name);
  const { abstract, ...all } = factsOf(
    onlyType ? { ...member, name: nameAfter(member.name), type: member.name } : member,
  );
  // Python's `*values`.
  if (abstract && !member.type) applyMark(all, '...');
  const { constant, ...facts } = signaturePart(all, ['kind', 'default', 'constant'], 'a parameter', onUnused);
  return { guid: deriveGuid(owner, facts.name), ...facts, fixed: constant };
}

function nameAfter(type: string): string {
  const word = /[\p{L}_][\p{L}\d_]*/u.exec(typeFacts(type).type ?? '')?.[0] ?? '';
  return /^\p{Lu}/u.test(word) ? word.charAt(0).toLowerCase() + word.slice(1) : 'value';
}
