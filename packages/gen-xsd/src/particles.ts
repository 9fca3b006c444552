import { renamedInCode } from '@mdakit/codegen';
import {
  allowedBy,
  hasStereotype,
  originalOf,
  type Annotated,
  type Element,
  type Member,
  type Multiplicity,
} from '@mdakit/model';
import type { MemberNames } from './member-names';
import { notInSchema } from './messages';
import type { Redefinition } from './narrowing';
import { isAlternativeOfUnion, schemaMembersOf, type Nesting } from './nesting';
import { constructOf, formOf, occurrenceOf, occurs, oneOf, setting } from './profile';
import type { References } from './references';
import { builtIn, type SchemaTypes, type Target } from './schema-types';
import { facetNodes, type SimpleTypes } from './simple-types';
import { annotation, givenBy, xml, type XmlNode } from './xml';
import { asAttributeName, toXmlName } from './xml-names';

export interface SchemaContext {
  readonly types: SchemaTypes;
  readonly simpleTypes: SimpleTypes;
  readonly nesting: Nesting;
  /** The names that a named group declares; nothing for one that contains itself. */
  namesIn(group: Element): MemberNames | undefined;
}

/** An end without notes has those of its association. */
function itemOf({ attribute, link }: Member): Annotated {
  if (!link) return attribute ?? {};
  return link.far.notes === undefined && !link.toParticipant ? { ...link.far, notes: link.connector.notes } : link.far;
}

/** Turns the members of one type or group into element and attribute declarations. */
export class Particles {
  readonly attributes: XmlNode[] = [];
  /** The members that declare an inherited element again. */
  readonly redefinitions: Redefinition[] = [];
  readonly #open = new Set<Element>();

  constructor(
    private readonly context: SchemaContext,
    private readonly type: Element,
    private readonly names: MemberNames,
    private readonly references: References,
  ) {}

  /** The particles that a class declares, in the order of their tags `position`. Its attributes go to `attributes`. */
  of(owner: Element): XmlNode[] {
    const members = schemaMembersOf(this.context.types.index, owner);
    const used = new Set(members.map(({ classifier }) => classifier));
    for (const nested of owner.elements ?? []) {
      const { guid, name } = nested;
      if (['sequence', 'choice', 'any'].includes(constructOf(nested)) && !used.has(guid))
        members.push({ id: guid, name, owner, classifier: guid, multiplicity: { lower: 1, upper: 1 } });
    }
    const position = (member: Member): number =>
      parseInt(setting(itemOf(member), 'position') ?? '') || Number.MAX_VALUE;
    this.#open.add(owner);
    members.sort((left, right) => position(left) - position(right));
    const alternatives = members.filter(isAlternativeOfUnion).flatMap((one) => this.#member(one));
    const others = members.filter((one) => !isAlternativeOfUnion(one)).flatMap((one) => this.#member(one));
    this.#open.delete(owner);
    return alternatives.length > 0 ? [xml('xs:choice', {}, alternatives), ...others] : others;
  }

  #boundsOf(member: Member): Multiplicity {
    const { types, nesting } = this.context;
    const { link, owner, multiplicity } = member;
    const isOpen = link !== undefined && oneOf(owner, 'unstatedEnds', 'unbounded') !== undefined;
    const { lower, upper } = isOpen ? allowedBy(link) : multiplicity;
    if (nesting.breaksCircle(member))
      types.notCarried('bounds', 'an end in a circle is optional, or no document would end', owner, member.name);
    if (isAlternativeOfUnion(member)) return { lower: multiplicity.upper > 1 ? lower : 1, upper: multiplicity.upper };
    return { lower: nesting.isOptional(member) ? 0 : lower, upper };
  }

  #member(member: Member): XmlNode[] {
    return this.#particlesOf(member).map((node) => givenBy(member.id, node));
  }

  #particlesOf(member: Member): XmlNode[] {
    const { types } = this.context;
    const item = itemOf(member);
    const isBare = member.link !== undefined && member.link.far.multiplicity === undefined;
    const bounds = occurrenceOf(item, this.#boundsOf(member));
    if (hasStereotype(item, 'XSDany')) return [this.#wildcard(item, bounds)];
    const target = types.resolve(member, member.owner);
    const { element, construct } = target;
    if (element && ['any', 'sequence', 'choice', 'group', 'attributeGroup'].includes(construct)) {
      const own = occurrenceOf(element, isBare ? occurrenceOf(item) : bounds);
      return construct === 'any' ? [this.#wildcard(element, own)] : this.#group(element, target, own);
    }
    const isAttribute = hasStereotype(item, 'XSDattribute') || constructOf(member.owner) === 'attributeGroup';
    if (isAttribute || construct === 'attribute') {
      this.#attribute(member, target, bounds);
      return [];
    }
    return this.#element(member, target, bounds);
  }

  #wildcard(item: Annotated, bounds: Multiplicity): XmlNode {
    // Open to every namespace, it would compete with the elements beside it.
    const namespace = setting(item, 'namespace') ?? '##other';
    const processContents = oneOf(item, 'processContents', 'skip', 'lax', 'strict');
    return xml('xs:any', { namespace, processContents, ...occurs(bounds) }, [annotation(item)]);
  }

  /** A named group is referred to, unless its names are taken here; then it is written out like a nested one. */
  #group(group: Element, target: Target, bounds: Multiplicity): XmlNode[] {
    const { construct } = target;
    const isNamed = construct === 'group' || construct === 'attributeGroup';
    const declared = isNamed && !this.#open.has(group) ? this.context.namesIn(group) : undefined;
    if (this.#open.has(group) || (isNamed && !declared)) {
      this.context.types.warn(
        notInSchema,
        { what: `The group "${group.name}"`, reason: 'it contains itself' },
        this.type,
      );
      return [];
    }
    if (declared && ![...declared.own.keys()].some((name) => this.names.holderOf(name))) {
      for (const [name, member] of declared.own) this.names.claim(name, member);
      const ref = this.references.to(target);
      if (construct === 'group') return [xml('xs:group', { ref, ...occurs(bounds) })];
      this.attributes.push(xml('xs:attributeGroup', { ref }));
      return [];
    }
    const compositor = isNamed ? (oneOf(group, 'modelGroup', 'choice') ?? 'sequence') : construct;
    const particles = this.of(group);
    return particles.length > 0 ? [xml(`xs:${compositor}`, occurs(bounds), [annotation(group), ...particles])] : [];
  }

  #element(member: Member, target: Target, bounds: Multiplicity): XmlNode[] {
    const item = itemOf(member);
    const global = this.context.types.set.declarationOf(target.element)?.elementName;
    const ref = global === undefined ? undefined : { ...target, name: global };
    const isAnonymous = this.#setting(member, 'anonymousRole', 'true', 'false');
    const isElement = target.construct === 'element';
    const wantsRef = isAnonymous ? isAnonymous === 'true' : isElement && member.link?.far.role === undefined;
    if (wantsRef && ref && !this.names.holderOf(ref.name)) {
      this.names.claim(ref.name, member);
      return [xml('xs:element', { ref: this.references.to(ref), ...occurs(bounds) }, [annotation(item)])];
    }
    const facts = { ...occurs(bounds), nillable: oneOf(item, 'nillable', 'true'), form: formOf(item, 'form') };
    const original = originalOf(this.context.types.index, member);
    const inherited = original && this.names.nameOf(original);
    if (inherited !== undefined && !isElement) {
      this.redefinitions.push({
        member,
        node: givenBy(member.id, this.#typed('xs:element', inherited, member, target, facts)),
      });
      return [];
    }
    const name = this.#name(member, '');
    if (name === undefined) return [];
    if (!isElement) return [this.#typed('xs:element', name, member, target, facts)];
    const content = xml('xs:sequence', {}, [xml('xs:element', { ref: this.references.to(target) })]);
    return [xml('xs:element', { name, ...facts }, [annotation(item), xml('xs:complexType', {}, [content])])];
  }

  #attribute(member: Member, target: Target, { lower }: Multiplicity): void {
    const item = itemOf(member);
    const hasDefault = setting(item, 'default') ?? (member.attribute?.constant ? undefined : member.attribute?.default);
    const stated = oneOf(item, 'use', 'optional', 'required', 'prohibited') ?? (lower > 0 ? 'required' : 'optional');
    // XML Schema allows a default only on an optional attribute.
    const use = stated === 'optional' || hasDefault !== undefined ? undefined : stated;
    if (target.construct === 'attribute') {
      if (this.names.holderOf(`@${target.name}`)) return;
      this.names.claim(`@${target.name}`, member);
      const reference = xml('xs:attribute', { ref: this.references.to(target), use }, [annotation(item)]);
      this.attributes.push(givenBy(member.id, reference));
      return;
    }
    const name = this.#name(member, '@');
    if (name === undefined) return;
    const isSimple = target.construct === 'simpleType' || target.construct === 'foreign';
    if (!isSimple && target.element) {
      const facts = { what: `The type of "${member.name}"`, reason: 'an XML attribute holds only text' };
      this.context.types.warn(notInSchema, facts, member.owner);
    }
    const type = isSimple ? target : builtIn('string');
    const declaration = this.#typed('xs:attribute', name, member, type, { use, form: formOf(item, 'form') });
    this.attributes.push(givenBy(member.id, declaration));
  }

  #typed(kind: string, name: string, member: Member, target: Target, facts: XmlNode['attributes']): XmlNode {
    const { simpleTypes } = this.context;
    const item = itemOf(member);
    const facets = simpleTypes.facetsOf(target.construct === 'simpleType' ? item : {}, target, member.owner);
    const value = simpleTypes.valueOf(item, target, facets, member.owner);
    const type = this.references.to(target);
    const holds = target.construct === 'complexType' ? target.element : undefined;
    if (facets.size === 0) return { ...xml(kind, { name, type, ...facts, ...value }, [annotation(item)]), holds };
    const restriction = xml('xs:restriction', { base: type }, facetNodes(facets));
    return xml(kind, { name, ...facts, ...value }, [annotation(item), xml('xs:simpleType', {}, [restriction])]);
  }

  /** Nothing for a member that repeats an inherited one. */
  #name(member: Member, mark: '' | '@'): string | undefined {
    const { link, owner, type = '' } = member;
    const own = link && link.far.role === undefined ? type : member.name;
    const wanted = toXmlName(
      this.#setting(member, 'memberNames', 'qualified', 'unqualified') === 'qualified' ? `${owner.name}.${own}` : own,
    );
    if (this.names.repeats(mark + wanted, member)) return undefined;
    const name = this.names.claim(mark + (mark ? asAttributeName(wanted) : wanted), member).slice(mark.length);
    if (name !== wanted) this.context.types.warn(renamedInCode, { name: own, renamed: name, target: 'XSD' }, this.type);
    return name;
  }

  /** A tag of the member, or else of its association, its class or its package. */
  #setting(member: Member, name: string, ...allowed: string[]): string | undefined {
    const around = [
      itemOf(member),
      member.link?.connector,
      member.owner,
      this.context.types.index.packageOf(member.owner.guid),
    ];
    return around.map((item) => oneOf(item, name, ...allowed)).find(Boolean);
  }
}
