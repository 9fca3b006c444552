import { undeclaredType } from '@mdakit/codegen';
import { basesOf, notCarried, type Element, type Fact, type Message, type ModelIndex } from '@mdakit/model';
import type { Report, Typed } from '@mdakit/model';
import { builtInNamed } from './built-in-types';
import type { Construct } from './profile';
import { foreignName, schemaNamespace, type QName } from './references';
import type { SchemaSet } from './schema-set';

/** What a type's name and classifier come to: a built-in type, a declaration of the model, or one of another schema. */
export interface Target extends QName {
  readonly construct: Construct | 'foreign';
  readonly element?: Element;
}

export function builtIn(name: string): Target {
  return { namespace: schemaNamespace, name, construct: name === 'anyType' ? 'complexType' : 'simpleType' };
}

export const isAnyType = ({ namespace, name }: Target): boolean => namespace === schemaNamespace && name === 'anyType';

/** Resolves types among the schemas of one set, and reports each problem once. */
export class SchemaTypes {
  readonly index: ModelIndex;
  readonly #reported = new Set<string>();

  constructor(
    readonly set: SchemaSet,
    private readonly report: Report,
  ) {
    this.index = set.index;
  }

  warn<Facts>(message: Message<Facts>, facts: Facts, element: Element): void {
    const diagnostic = message(facts, { element: this.index.pathOf(element) });
    const key = diagnostic.message + (diagnostic.code === 'unknown-type' ? '' : element.guid);
    if (!this.#reported.has(key)) this.report(diagnostic);
    this.#reported.add(key);
  }

  notCarried(fact: Fact, instead: string, owner: Element, member?: string): void {
    const element = [this.index.pathOf(owner), member ?? []].flat().join('.');
    if (!this.#reported.has(fact + element)) this.report(notCarried({ target: 'XSD', fact, instead }, { element }));
    this.#reported.add(fact + element);
  }

  targetOf(element: Element | undefined): Target | undefined {
    const declaration = this.set.declarationOf(element);
    if (!declaration) return element && this.set.isHollow(element) ? builtIn('anyType') : undefined;
    const { schema, name, construct } = declaration;
    return { namespace: schema.namespace, name, schema, construct, element };
  }

  find({ type = '', classifier }: Typed, user: Element): Target | undefined {
    const declared = this.targetOf(this.index.element(classifier));
    if (declared) return declared;
    const local = type.replace(/^xsd?:/, '');
    const known = builtInNamed(local);
    if (known === local) return builtIn(known);
    const holder = this.index.packageOf(user.guid);
    const foreign = foreignName(type, holder);
    const candidates = this.index
      .elementsNamed(foreign?.name ?? type)
      .flatMap((element) => (element === user ? [] : (this.targetOf(element) ?? [])))
      .filter(({ namespace }) => !foreign || namespace === foreign.namespace);
    const named = candidates.find(({ schema }) => schema?.holder === holder) ?? candidates[0];
    if (foreign) return named ?? { ...foreign, construct: 'foreign' };
    return named ?? (known === undefined ? undefined : builtIn(known));
  }

  /** Never fails: a missing type becomes text, and one that is in no schema any content. */
  resolve(typed: Typed, user: Element): Target {
    const found = this.find(typed, user);
    if (found) return found;
    const fallback = typed.type ? 'anyType' : 'string';
    this.warn(undeclaredType, { type: typed.type ?? '', target: 'XSD', fallback }, user);
    return builtIn(fallback);
  }

  /** What an element specializes, whether drawn or only named. */
  basesOf(element: Element): { name: string; target?: Target }[] {
    const drawn = basesOf(this.index, element).map(({ name, guid }) => ({ type: name, classifier: guid }));
    const named = (element.parents ?? []).filter((parent) => !parent.implements).map(({ name }) => ({ type: name }));
    return [...drawn, ...named].map((typed) => ({ name: typed.type, target: this.find(typed, element) }));
  }
}
