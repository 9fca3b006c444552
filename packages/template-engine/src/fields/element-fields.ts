import { basesOf, hasStereotype, type Element, type Operation, type Package } from '@mdakit/model';
import type { Run } from '../run';
import type { Base, Scope } from '../scope';
import { family, identity, inScope, notHeld, verbatim, type Field, type Readers } from './field';
import { namespaceOf, nestingOf } from './qualified-names';
import { importsOf, stored } from './repository-fields';

export function elementTypeOf(element: Element, { index }: Run): string {
  return index.associationOf(element.guid) ? 'Association' : element.kind;
}

function constructorsOf({ name, operations = [] }: Element): Operation[] {
  return operations.filter((operation) => operation.name === name || hasStereotype(operation, 'constructor'));
}

export const elementReaders: Readers<Element> = {
  ...identity,
  ...verbatim<Element>('abstract', 'isActive', 'isLeaf', 'isRoot', 'isSpecification'),
  ...verbatim<Element>('arguments', 'author', 'complexity', 'language', 'persistence', 'phase', 'status', 'version'),
  Created: stored('created'),
  HasConstructor: (element) => constructorsOf(element).length > 0,
  HasCopyConstructor: (element) =>
    constructorsOf(element).some(({ parameters }) => parameters?.length === 1 && parameters[0]?.type === element.name),
  HasDestructor: ({ name, operations }) =>
    operations?.some((operation) => operation.name === `~${name}` || hasStereotype(operation, 'destructor')),
  HasParent: (element, { index }) =>
    basesOf(index, element).length > 0 || element.parents?.some((parent) => !parent.implements),
  Imports: importsOf,
  IsAssociationClass: ({ guid }, { index }) => index.associationOf(guid) !== undefined,
  IsInstantiated: (element) => element.arguments !== undefined,
  Keywords: ({ keyword }) => keyword,
  Macros: notHeld('classMacros'),
  Modified: stored('modified'),
  Multiplicity: ({ multiplicity, cardinality }) => multiplicity ?? cardinality,
  QualName: (element, { index }) => nestingOf(element, index).join('.'),
  Scope: ({ scope }) => scope ?? 'Public',
};

const packageReaders: Readers<Package> = {
  ...identity,
  ...verbatim<Package>('author', 'version'),
  Abstract: (holder, run) => stored('abstract')(holder, run) !== undefined,
  Complexity: stored('complexity'),
  IsOutermost: (holder, { outermost }) => holder === outermost.package,
  Keywords: stored('keywords'),
  Language: stored('language'),
  Path: (holder, { index }) => namespaceOf(holder, index).join('.'),
  Phase: stored('phase'),
  Scope: ({ scope }) => scope ?? 'Public',
  Status: stored('status'),
};

function factOfInheritance(name: string, { element: base }: Base, run: Run, { element }: Scope): string | undefined {
  const connector = run.index
    .connectorsOf(element?.guid ?? '')
    .find(({ kind, target }) => kind === 'Generalization' && target.element === base?.guid);
  return connector && stored(name)(connector, run);
}

export const elementFields = (): Field[] => [
  ...family('package', (scope) => scope.package, packageReaders),
  ...family('class', (scope) => scope.element, elementReaders),
  ...family('class', (scope) => scope.element ?? (scope.level === 'file' ? scope.package : undefined), {
    Name: identity.Name,
  }),
  ...family('elem', (scope) => scope.element, { Type: elementTypeOf }),
  ...family('classBase', inScope('base'), {
    Name: ({ name }) => name,
    GUID: ({ element }) => element?.guid,
    Scope: (base, run, scope) => factOfInheritance('access', base, run, scope) ?? 'Public',
    Virtual: (base, run, scope) => factOfInheritance('virtual', base, run, scope) !== undefined,
  }),
  ...family('classParam', inScope('templateParameter'), {
    Name: ({ name }) => name,
    Type: ({ type }) => type,
    Default: (parameter) => parameter.default,
  }),
];
