import {
  isAssociation,
  linkBetween,
  linkMember,
  opposite,
  parseMultiplicity,
  type Side,
  type Connector,
  type Link,
} from '@mdakit/model';
import { listers } from '../lists';
import { connectorScope, linkScope } from '../scope';
import { qualifiersInScope } from '../typed-feature';
import { hasUnaryOperation, isPaired, singularOf } from './paired-ends';
import { MemberView } from './typed-views';
import { required, View } from './view';

export class ConnectorView extends View {
  private get $own(): Connector {
    return required(this.$scope.connector);
  }

  get kind(): string {
    return this.$own.kind;
  }
  get isAssociation(): boolean {
    return isAssociation(this.$own);
  }
  /** The element in scope is its source. */
  get isOutgoing(): boolean {
    return this.$own.source.element === this.$scope.element?.guid;
  }
  get source(): View {
    return this.$end('source');
  }
  get target(): View {
    return this.$end('target');
  }
  get associationClass(): View | undefined {
    return this.$element(this.$own.associationClass);
  }
  get substitutions(): View[] {
    return this.$views(listers.templateparametersubstitution(this.$scope));
  }

  private $end(side: Side): View {
    return this.$view(linkScope(this.$scope, linkBetween(this.$run.index, this.$own, side)));
  }
}

/** The far end of an association, or either end of any connector. */
export class LinkView extends MemberView {
  private get $own(): Link {
    return required(this.$scope.link);
  }

  override get guid(): string {
    return this.$own.connector.guid;
  }
  /** The role, or a name made from the far class's. */
  override get name(): string {
    return linkMember(this.$run.index, required(this.$scope.element), this.$own).name;
  }
  get memberKind(): string {
    return this.$own.side === 'source' ? 'Source' : 'Target';
  }
  get isLink(): boolean {
    return true;
  }
  get role(): string {
    return this.$own.far.role ?? '';
  }
  get multiplicity(): string {
    return this.$own.far.multiplicity ?? '';
  }
  get scope(): string {
    return this.$own.far.access ?? 'Public';
  }
  get element(): View | undefined {
    return this.$element(this.$own.far.element);
  }
  get elementGuid(): string {
    return this.$own.far.element;
  }
  get connector(): View {
    return this.$view(connectorScope(this.$scope, this.$own.connector));
  }
  get opposite(): View {
    const { connector, side } = this.$own;
    return this.$view(linkScope(this.$scope, linkBetween(this.$run.index, connector, opposite(side))));
  }
  get isSource(): boolean {
    return this.$own.side === 'source';
  }
  get isNavigable(): boolean {
    return this.$own.navigable;
  }
  /** The far element is the whole of a composition. */
  get isComposite(): boolean {
    return this.$own.far.aggregation === 'composite';
  }
  /** The far element is a part of a composition. */
  get isPart(): boolean {
    return this.$own.near.aggregation === 'composite' && !this.$own.toParticipant;
  }
  get isMultiplicityStated(): boolean {
    return this.$own.toParticipant || parseMultiplicity(this.$own.far.multiplicity) !== undefined;
  }
  /** The keys by which the element in scope looks up the far objects. */
  get qualifiers(): object[] {
    return qualifiersInScope(this.$scope, this.$run).map(({ name, type, structure }) => ({
      name,
      type,
      typeElement: this.$elementOf(structure),
    }));
  }
  /** The end's notes, or else the association's. */
  get documentation(): string {
    return this.notes || (this.$own.connector.notes ?? '');
  }
  get constraint(): string {
    return this.$own.far.constraint ?? '';
  }
  get isAddOnly(): boolean {
    return this.$own.far.changeable === 'addOnly';
  }
  get isStatic(): boolean {
    return this.$own.far.scope === 'classifier';
  }
  get isConstant(): boolean {
    return this.$own.far.changeable === 'frozen';
  }
  /** The class at each end has the other as a plain member, so code can keep the two in step. */
  get isPaired(): boolean {
    return !this.isInherited && isPaired(this.$run.index, this.$own);
  }
  /** The name for one of its many values. */
  get singular(): string {
    return singularOf(this.name);
  }
  /** The model has an operation such as `addLine(x)` or `removeLine(x)` for it. */
  get hasOwnAdder(): boolean {
    const owner = required(this.$scope.element);
    return ['add', 'remove'].some((verb) => hasUnaryOperation(this.$run.index, owner, verb + this.singular));
  }
  get toParticipant(): boolean {
    return this.$own.toParticipant;
  }
}
