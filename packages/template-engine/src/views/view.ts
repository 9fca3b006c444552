import type { Annotated, Constraint, Item, Tag } from '@mdakit/model';
import type { Run } from '../run';
import { itemOf, type Scope } from '../scope';

/** What a Handlebars template sees as `this`. Every getter of a subclass is a field. */
export abstract class View {
  constructor(
    readonly $scope: Scope,
    readonly $run: Run,
  ) {}

  /** A view of what is no item, such as a link or a base, has its own `guid` and `name`. */
  get guid(): string {
    return (this.$item() as Item).guid;
  }
  get name(): string {
    return (this.$item() as Item).name;
  }
  get alias(): string {
    return this.$item().alias ?? '';
  }
  get notes(): string {
    return this.$item().notes ?? '';
  }
  get stereotype(): string {
    return this.stereotypes[0] ?? '';
  }
  get stereotypes(): readonly string[] {
    return this.$item().stereotypes ?? [];
  }
  get tags(): readonly Tag[] {
    return this.$item().tags ?? [];
  }
  /** As they are written. */
  get constraints(): readonly Constraint[] {
    return this.$item().constraints ?? [];
  }
  /** The package in scope. */
  get package(): View {
    return this.$view({ level: 'package', package: this.$scope.package });
  }
  /** The element in scope. */
  get class(): View | undefined {
    return this.$element(this.$scope.element?.guid);
  }

  /** Views compare, and print, as their GUID. */
  toString(): string {
    return this.guid;
  }

  protected $item(): Annotated {
    return itemOf(this.$scope);
  }

  protected $view(scope: Scope): View {
    return this.$run.viewOf(scope) as View;
  }

  protected $views(scopes: readonly Scope[]): View[] {
    return scopes.map((scope) => this.$view(scope));
  }

  protected $element(guid: string | undefined): View | undefined {
    return this.$run.viewOfElement(this.$run.index.element(guid)) as View | undefined;
  }

  protected $elements(elements: readonly { readonly guid: string }[]): View[] {
    return elements.flatMap(({ guid }) => this.$element(guid) ?? []);
  }
}

/** The part of a scope that its level guarantees. */
export function required<T>(part: T | undefined): T {
  if (part === undefined) throw new Error('a view was made of a scope that lacks its item.');
  return part;
}
