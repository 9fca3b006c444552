import {
  isDrawnAs,
  isEnumeration,
  isMarkedIdentifier,
  linksOf,
  parseListValue,
  type Attribute,
  type Operation,
  type Parameter,
} from '@mdakit/model';
import { listers } from '../lists';
import { firstOverloadsOf, isConstructor, returnsValue } from './inherited-features';
import { MemberView, TypedView } from './typed-views';
import { required, type View } from './view';

export class AttributeView extends MemberView {
  private get $own(): Attribute {
    return required(this.$scope.attribute);
  }

  /** With `guid`, tells the members of a class apart. */
  get memberKind(): string {
    return 'Attribute';
  }
  get scope(): string {
    return this.$own.scope ?? 'Public';
  }
  get default(): string {
    return this.$own.default ?? '';
  }
  get size(): string {
    return this.$own.length ?? '';
  }
  get precision(): string {
    return this.$own.precision ?? '';
  }
  get scale(): string {
    return this.$own.scale ?? '';
  }
  get isStatic(): boolean {
    return this.$own.static === true;
  }
  get isConstant(): boolean {
    return this.$own.constant === true;
  }
  /** The items of a default that is a list, each as written. */
  get defaultItems(): readonly string[] {
    return parseListValue(this.default) ?? [];
  }
  /** Of a literal with several values. */
  get values(): readonly string[] {
    return this.$own.values ?? [];
  }
  get isLiteral(): boolean {
    return isEnumeration(required(this.$scope.element));
  }
  /** The model marks it as an identifier. */
  get isId(): boolean {
    return isMarkedIdentifier(this.$own);
  }
  get isDrawnAsLink(): boolean {
    if (this.$own.classifier === undefined) return false;
    return linksOf(this.$run.index, required(this.$scope.owner)).some((link) => isDrawnAs(this.$own, link));
  }
  get isNotNull(): boolean {
    return this.$own.notNull === true;
  }
  get isUnique(): boolean {
    return this.$own.unique === true;
  }
  get autoNumber(): object | undefined {
    return this.$own.autoNumber;
  }
}

export class OperationView extends TypedView {
  private get $own(): Operation {
    return required(this.$scope.operation);
  }

  get scope(): string {
    return this.$own.scope ?? 'Public';
  }
  get code(): string {
    return this.$own.code ?? '';
  }
  get behavior(): string {
    return this.$own.behavior ?? '';
  }
  get isStatic(): boolean {
    return this.$own.static === true;
  }
  get isAbstract(): boolean {
    return this.$own.abstract === true;
  }
  get isConstructor(): boolean {
    return isConstructor({ owner: required(this.$scope.owner), operation: this.$own });
  }
  /** No earlier operation of its class has its name and scope. */
  get isFirstOverload(): boolean {
    return firstOverloadsOf(this.$run.index, required(this.$scope.owner)).has(this.$own);
  }
  /** The names of its own type parameters. */
  get typeParameters(): string[] {
    return (this.$own.templateParameters ?? []).map(({ name }) => name);
  }
  get returnsValue(): boolean {
    return returnsValue(this.$own);
  }
  get parameters(): View[] {
    return this.$views(listers.parameter(this.$scope));
  }
}

export class ParameterView extends TypedView {
  private get $own(): Parameter {
    return required(this.$scope.parameter);
  }

  get kind(): string {
    return this.$own.kind ?? 'in';
  }
  get default(): string {
    return this.$own.default ?? '';
  }
}
