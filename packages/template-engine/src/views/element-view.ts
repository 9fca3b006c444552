import {
  ancestorsOf,
  isClassLike,
  isBoundTwice,
  isClosedUnion,
  isDeclaredType,
  isEnumeration,
  isInterface,
  isTable,
  isUnion,
  linksOf,
  literalsOf,
  membersOf,
  purposeOf,
  recordKinds,
  superclassOf,
  supertypesOf,
  type Element,
  type Member,
} from '@mdakit/model';
import { factsOf } from '../fields/repository-fields';
import { listers } from '../lists';
import { attributeScope, connectorScope, linkScope, operationScope } from '../scope';
import {
  allMembersOf,
  allOperationsOf,
  declaredMembersOf,
  declaredOperationsOf,
  type OwnedOperation,
} from './inherited-features';
import { required, View } from './view';

export class ElementView extends View {
  private get $own(): Element {
    return required(this.$scope.element);
  }

  get kind(): string {
    return this.$own.kind;
  }
  get scope(): string {
    return this.$own.scope ?? 'Public';
  }
  get language(): string {
    return this.$own.language ?? '';
  }
  get filename(): string {
    return this.$own.filename ?? '';
  }
  get isAbstract(): boolean {
    return this.$own.abstract === true;
  }
  get isClass(): boolean {
    return isClassLike(this.$own);
  }
  get isInterface(): boolean {
    return isInterface(this.$own);
  }
  get isEnumeration(): boolean {
    return isEnumeration(this.$own);
  }
  /** Of an object, a lifeline or an action: the element that it stands for. */
  get classifierGuid(): string {
    return required(this.$scope.element).classifier ?? '';
  }
  /** The kinds of which the repository holds records about it: `constraint`, `scenario` and so on. */
  get recordKinds(): readonly string[] {
    const facts = factsOf(this.guid, this.$run);
    return recordKinds.filter((kind) => facts?.[kind]);
  }
  get isTable(): boolean {
    return isTable(this.$own);
  }
  /** A class, interface or enumeration. */
  get isType(): boolean {
    return isDeclaredType(this.$own);
  }
  get purpose(): string {
    return purposeOf(this.$own);
  }
  get isUnion(): boolean {
    return isUnion(this.$own);
  }
  /** A concrete union without bases, heirs, operations or type parameters. */
  get isClosedUnion(): boolean {
    return isClosedUnion(this.$run.index, this.$own);
  }
  /** It has type parameters. */
  get isGeneric(): boolean {
    return this.$own.templateParameters !== undefined;
  }
  get isBoundTwice(): boolean {
    return isBoundTwice(this.$run.index, this.$own);
  }
  get isSelected(): boolean {
    return this.$run.isSelected(this.guid);
  }
  get outer(): View | undefined {
    return this.$element(this.$run.index.outerOf(this.guid)?.guid);
  }
  get nested(): View[] {
    return this.$views(listers.innerclass(this.$scope, this.$run));
  }

  get attributes(): View[] {
    return this.$views(listers.attribute(this.$scope, this.$run));
  }
  get literals(): View[] {
    return literalsOf(this.$run.index, this.$own).map((literal) => this.$view(attributeScope(this.$scope, literal)));
  }
  get operations(): View[] {
    return this.$views(listers.operation(this.$scope, this.$run));
  }
  get connectors(): View[] {
    return this.$views(listers.connector(this.$scope, this.$run));
  }
  /** Its associations, navigable or not. */
  get links(): View[] {
    return linksOf(this.$run.index, this.$own).map((link) => this.$view(linkScope(this.$scope, link)));
  }
  /** Its attributes and navigable links. */
  get members(): View[] {
    return this.$members(membersOf(this.$run.index, this.$own));
  }
  /** The association that it is the association class of. */
  get association(): View | undefined {
    const connector = this.$run.index.associationOf(this.guid);
    return connector && this.$view(connectorScope(this.$scope, connector));
  }

  get superclass(): View | undefined {
    return this.$element(superclassOf(this.$run.index, this.$own)?.guid);
  }
  get supertypes(): View[] {
    return this.$elements(supertypesOf(this.$run.index, this.$own));
  }
  get ancestors(): View[] {
    return this.$elements(ancestorsOf(this.$run.index, this.$own));
  }
  get declaredMembers(): View[] {
    return this.$members(declaredMembersOf(this.$run.index, this.$own));
  }
  get declaredOperations(): View[] {
    return this.$operations(declaredOperationsOf(this.$run.index, this.$own));
  }
  get allMembers(): View[] {
    return this.$members(allMembersOf(this.$run.index, this.$own));
  }
  get allOperations(): View[] {
    return this.$operations(allOperationsOf(this.$run.index, this.$own));
  }

  private $operations(operations: readonly OwnedOperation[]): View[] {
    return operations.map(({ operation, owner }) => this.$view(operationScope(this.$scope, operation, owner)));
  }

  private $members(members: readonly Member[]): View[] {
    return members.map(({ attribute, link, owner }) =>
      this.$view(
        attribute ? attributeScope(this.$scope, attribute, owner) : linkScope(this.$scope, required(link), owner),
      ),
    );
  }
}
