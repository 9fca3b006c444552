import { baseLeftOut } from '@mdakit/codegen';
import { ancestorsOf, hasStereotype, isInterface, isUnion, membersOf, type Element } from '@mdakit/model';
import { MemberNames } from './member-names';
import { notInSchema } from './messages';
import { narrow } from './narrowing';
import type { Nesting } from './nesting';
import { Particles, type SchemaContext } from './particles';
import { constructOf, occurrenceOf, occurs, oneOf } from './profile';
import type { QName, References } from './references';
import type { Schema } from './schema-set';
import { isAnyType, type SchemaTypes, type Target } from './schema-types';
import type { SimpleTypes } from './simple-types';
import { xml, type XmlNode } from './xml';

/** The content of a complex type or a named group. */
export interface Content {
  readonly children: readonly XmlNode[];
  readonly names: MemberNames;
  readonly isMixed: boolean;
  readonly holds: 'nothing' | 'text' | 'elements' | 'all';
  /** What follows the particles of `base`, or stands alone. */
  readonly particles?: readonly XmlNode[];
  readonly base?: Content | undefined;
  /** It is a sequence of these particles, in this schema, and so is all that it inherits. */
  readonly plainIn?: Schema | undefined;
  /** The type between it and its base, which narrows what it inherits. */
  readonly narrowedBase?: XmlNode;
}

const isSingle = ({ name, attributes }: XmlNode): boolean => name === 'xs:element' && !attributes['maxOccurs'];

function allParticlesOf(content: Content | undefined): XmlNode[] {
  const lists: (readonly XmlNode[])[] = [];
  for (let at = content; at; at = at.base) lists.unshift(at.particles ?? []);
  return lists.flat();
}

/** Decides what each type derives from and what it declares itself. */
export class ComplexTypes implements SchemaContext {
  readonly #contents = new Map<Element, Content | undefined>();

  constructor(
    readonly types: SchemaTypes,
    readonly simpleTypes: SimpleTypes,
    readonly nesting: Nesting,
    private readonly referencesOf: (schema: Schema) => References,
  ) {}

  namesIn(group: Element): MemberNames | undefined {
    return this.contentOf(group)?.names;
  }

  /** Nothing while it is being worked out, which is how a circle shows. */
  contentOf(element: Element | undefined): Content | undefined {
    const schema = this.types.set.declarationOf(element)?.schema;
    if (!element || !schema) return undefined;
    if (!this.#contents.has(element)) {
      this.#contents.set(element, undefined);
      const base = this.#baseOf(element, schema);
      this.#contents.set(element, (base && this.#build(element, schema, base)) ?? this.#build(element, schema));
    }
    return this.#contents.get(element);
  }

  #baseOf(element: Element, schema: Schema): Target | undefined {
    const usable: Target[] = [];
    for (const { name, target } of this.types.basesOf(element)) {
      if (!target) this.types.warn(baseLeftOut, { base: name, reason: 'that is in no schema' }, element);
      else if (/Type$|foreign/.test(target.construct) && !isAnyType(target)) usable.push(target);
    }
    if (/group/i.test(constructOf(element))) return undefined;
    const [base, ...others] = usable.filter((one) => isInterface(element) || !one.element || !isInterface(one.element));
    if (base?.construct === 'complexType' && oneOf(schema.holder, 'elementDerivation', 'false')) return undefined;
    for (const { name, construct } of isInterface(element) ? [] : others) {
      const reason = `a type has one base${construct === 'complexType' ? ', so its members are copied in' : ''}`;
      this.types.warn(baseLeftOut, { base: name, reason }, element);
    }
    return base;
  }

  #restricts(element: Element, base: Target): boolean {
    const isMarked = this.types.index
      .connectorsOf(element.guid)
      .some((one) => one.source.element === element.guid && hasStereotype(one, 'XSDrestriction'));
    return base.construct !== 'simpleType' && (isMarked || oneOf(element, 'derivation', 'restriction') !== undefined);
  }

  /** The classes whose members a type declares: itself, after the ancestors that its base does not bring. */
  #ownersOf(element: Element, base: Element | undefined): Element[] {
    const { index } = this.types;
    const brought = new Set(base && [base, ...ancestorsOf(index, base)]);
    const copied = ancestorsOf(index, element).filter((one) => !brought.has(one) && constructOf(one) === 'complexType');
    return [
      ...copied.sort((left, right) => ancestorsOf(index, left).length - ancestorsOf(index, right).length),
      element,
    ];
  }

  /** With a base, nothing when XML Schema 1.0 cannot derive this content from it. */
  #build(element: Element, schema: Schema, base?: Target): Content | undefined {
    const references = this.referencesOf(schema);
    const inherited = base?.construct === 'complexType' ? this.contentOf(base.element) : undefined;
    if (base?.construct === 'complexType' && !inherited) return undefined;
    const restricts = base !== undefined && this.#restricts(element, base);
    const owners = this.#ownersOf(element, base?.element);
    const spokenFor = new Set(owners.flatMap((owner) => membersOf(this.types.index, owner).map(({ name }) => name)));
    const names = new MemberNames(restricts ? undefined : inherited?.names, spokenFor);
    const declared = new Particles(this, element, names, references);
    const particles = owners.flatMap((owner) => declared.of(owner));
    const construct = constructOf(element);
    if (construct === 'attributeGroup')
      return { children: declared.attributes, names, isMixed: false, holds: 'nothing' };

    const group = this.#modelGroup(element, schema, particles);
    if (construct === 'group') return { children: [group], names, isMixed: false, holds: 'elements' };
    const own = particles.length === 0 ? 'nothing' : group.name === 'xs:all' ? 'all' : 'elements';
    const body = [...(own === 'nothing' ? [] : [group]), ...declared.attributes];
    const isMixed = oneOf(element, 'mixed', 'true') !== undefined || (inherited?.isMixed === true && !restricts);
    const isPlain = group.name === 'xs:sequence' && !Object.values(group.attributes).some(Boolean) && !isMixed;
    const plainIn = isPlain && (!base || (!restricts && inherited?.plainIn === schema)) ? schema : undefined;
    if (!base) {
      this.#narrowed(declared, particles, undefined);
      return { children: body, names, isMixed, holds: own, particles, plainIn };
    }
    if (isUnion(element) && base.element && isUnion(base.element) && own !== 'nothing')
      this.types.notCarried('union', "one that extends another holds one of its own and one of its base's", element);

    const isText = base.construct === 'simpleType' || (!inherited && oneOf(element, 'contentType', 'simplecontent'));
    const above = isText ? 'text' : (inherited?.holds ?? 'elements');
    const addsToClosed = own !== 'nothing' && above !== 'nothing' && (above !== 'elements' || own === 'all');
    const changesMixing = inherited !== undefined && above !== 'nothing' && isMixed !== inherited.isMixed;
    if (!restricts && (addsToClosed || changesMixing)) {
      const reason =
        above === 'text'
          ? 'text cannot be extended with elements'
          : 'its content cannot be extended so, and is copied in';
      this.types.warn(baseLeftOut, { base: base.name, reason }, element);
      return undefined;
    }
    const content = { names, isMixed: isMixed && above !== 'text', holds: own === 'nothing' ? above : own, plainIn };
    const derived = (how: string, from: QName, children: readonly XmlNode[]): XmlNode[] => [
      xml(above === 'text' ? 'xs:simpleContent' : 'xs:complexContent', {}, [
        xml(how, { base: references.to(from) }, children),
      ]),
    ];
    const all = declared.redefinitions.length > 0 ? allParticlesOf(inherited) : [];
    const narrowed = this.#narrowed(declared, [...all, ...particles], inherited?.plainIn === schema ? all : undefined);
    if (!narrowed) {
      const children = derived(restricts ? 'xs:restriction' : 'xs:extension', base, body);
      return { ...content, children, particles, base: restricts ? undefined : inherited };
    }
    const restriction = derived('xs:restriction', base, [xml('xs:sequence', {}, narrowed)]);
    if (body.length === 0) return { ...content, children: restriction, particles: narrowed };
    const name = this.types.set.claimType(schema, `${element.name}Base`);
    return {
      ...content,
      children: derived('xs:extension', { namespace: schema.namespace, name }, body),
      particles: [...narrowed, ...particles],
      narrowedBase: xml('xs:complexType', { name, abstract: 'true' }, restriction),
    };
  }

  #narrowed(
    { redefinitions }: Particles,
    declared: readonly XmlNode[],
    inherited: readonly XmlNode[] | undefined,
  ): readonly XmlNode[] | undefined {
    const { particles, lost } = narrow(this.types.index, redefinitions, inherited, declared);
    for (const { owner, name } of lost)
      this.types.notCarried(
        'redefinition',
        "the element has the type of the base's, and may have its bounds",
        owner,
        name,
      );
    return particles;
  }

  #modelGroup(element: Element, { holder }: Schema, particles: readonly XmlNode[]): XmlNode {
    const [only, second] = particles;
    if (isUnion(element) && only?.name === 'xs:choice' && !second) return only;
    const isGroup = constructOf(element) === 'group';
    const bounds = occurrenceOf(isGroup ? undefined : element);
    let compositor = [element, holder]
      .map((one) => oneOf(one, 'modelGroup', 'sequence', 'choice', 'all'))
      .find(Boolean);
    if (compositor === 'all' && (isGroup || bounds.upper !== 1 || !particles.every(isSingle))) {
      const reason = 'only the single elements of a type can come in any order, so these form a sequence';
      this.types.warn(notInSchema, { what: 'modelGroup="all"', reason }, element);
      compositor = undefined;
    }
    return xml(`xs:${compositor ?? 'sequence'}`, occurs(bounds), particles);
  }
}
