/**
 * Sets and the keys of maps. XML Schema states uniqueness on an element and not on its type, so every element that
 * has a type with such members repeats the constraints.
 */
import { memoized, NameScope } from '@mdakit/codegen';
import { ancestorsOf, membersOf, superclassOf, type Element, type Member, type ModelIndex } from '@mdakit/model';
import type { MemberNames } from './member-names';
import { formOf, oneOf } from './profile';
import type { References } from './references';
import type { Schema, SchemaSet } from './schema-set';
import { xml, type XmlNode } from './xml';

/** What tells two occurrences of a member apart: their `value`, or the `key` that is their first element. */
const distinctionOf = ({ attribute }: Member): string | undefined => oneOf(attribute, 'distinct', 'value', 'key');

export const hasDistinctMembers = (index: ModelIndex, type: Element): boolean =>
  [type, ...ancestorsOf(index, type)].some((owner) => membersOf(index, owner).some(distinctionOf));

export class DistinctValues {
  readonly #namesIn = memoized<string, NameScope>(() => new NameScope());

  constructor(
    private readonly set: SchemaSet,
    private readonly namesOf: (type: Element) => MemberNames | undefined,
  ) {}

  /** The same tree, with the constraints on each element that `holds` a type. */
  addedTo(node: XmlNode, schema: Schema, references: References): XmlNode {
    if (node.children.length === 0 && !node.holds) return node;
    const children = node.children.map((child) => this.addedTo(child, schema, references));
    const constraints = node.holds ? this.#constraintsOf(node.holds, node.attributes['name'], schema, references) : [];
    return { ...node, children: [...children, ...constraints] };
  }

  /** An element that has the type of a base can hold this one by `xsi:type`, with only the base's constraints. */
  hiddenBehindBase(type: Element): Member[] {
    const own = this.#setsIn(type).filter(({ declarer }) => declarer === type);
    const { index } = this.set;
    if (own.length === 0 || !ancestorsOf(index, type).some(({ guid }) => this.#usedTypes(index).has(guid))) return [];
    return own.map(({ member }) => member);
  }

  readonly #usedTypes = memoized(
    (index: ModelIndex) =>
      new Set(index.elements.flatMap((one) => membersOf(index, one).map(({ classifier }) => classifier))),
  );

  readonly #setsIn = memoized((type: Element): { name: string; member: Member; declarer: Element }[] => {
    const names = this.namesOf(type);
    const base = names?.inherited && superclassOf(this.set.index, type);
    const own = [...(names?.own ?? [])].filter(([name, member]) => distinctionOf(member) && !name.startsWith('@'));
    return [...(base ? this.#setsIn(base) : []), ...own.map(([name, member]) => ({ name, member, declarer: type }))];
  });

  #constraintsOf(type: Element, elementName = '', schema: Schema, references: References): XmlNode[] {
    const step = (name: string, declarer: Element | undefined, member?: Member): string => {
      const home = this.set.declarationOf(declarer)?.schema;
      const form = formOf(member?.attribute, 'form') ?? formOf(home?.holder, 'elementFormDefault');
      return home && form === 'qualified' ? references.to({ namespace: home.namespace, name, schema: home }) : name;
    };
    return this.#setsIn(type).map(({ name, member, declarer }) => {
      const entry = this.set.index.element(member.classifier);
      const [key = ''] = (entry && this.namesOf(entry)?.own.keys()) ?? [];
      return xml('xs:unique', { name: this.#namesIn(schema.namespace).claim(`${elementName}.${name}`) }, [
        xml('xs:selector', { xpath: step(name, declarer, member) }),
        xml('xs:field', { xpath: distinctionOf(member) === 'key' ? step(key, entry) : '.' }),
      ]);
    });
  }
}
