import { noteRead, readKeys, shapesElement, type Connector, type Guid, type Package } from '@mdakit/model';
import { namespacePathOf } from '../fields/qualified-names';
import { listers } from '../lists';
import { packageScope, type Scope } from '../scope';
import { View } from './view';

const endsOf = ({ source, target }: Connector): Guid[] => [source.element, target.element];
const withAllBelow = (holder: Package): Package[] => [holder, ...(holder.packages ?? []).flatMap(withAllBelow)];

export class PackageView extends View {
  override get guid(): string {
    return this.$scope.package.guid;
  }
  override get name(): string {
    return this.$scope.package.name;
  }
  /** The name of the running transformation. */
  get transformation(): string {
    return this.$run.namespace;
  }
  get isOutermost(): boolean {
    return this.$scope.package === this.$run.outermost.package;
  }
  /** How many connectors of what is selected in and below it start or end at a package. */
  get connectorsToPackages(): number {
    return this.$connectors.filter((connector) => endsOf(connector).some((end) => this.$run.index.package(end))).length;
  }
  /** How many others lead out of the model, apart from those that every run warns of. */
  get connectorsToOutside(): number {
    const { index } = this.$run;
    return this.$connectors.filter(
      (connector) =>
        !shapesElement(connector, index) &&
        endsOf(connector).some((end) => !index.element(end)) &&
        !endsOf(connector).some((end) => index.package(end)),
    ).length;
  }
  /** How many packages below it hold no element at any depth. No list reaches those. */
  get emptyPackages(): number {
    return this.$emptyPackages.length;
  }
  private get $selectedPackages(): Scope[] {
    const within = (scope: Scope): Scope[] => [scope, ...listers.namespace(scope, this.$run).flatMap(within)];
    return within(packageScope(this.$scope.package));
  }
  private get $emptyPackages(): Package[] {
    noteRead(readKeys.everything);
    const families = this.$selectedPackages.flatMap((scope) => scope.package.packages ?? []).map(withAllBelow);
    return [...new Set(families.filter((family) => family.every(({ elements = [] }) => elements.length === 0)).flat())];
  }
  private get $connectors(): Connector[] {
    const run = this.$run;
    const within = (scope: Scope): Scope[] => [scope, ...listers.innerclass(scope, run).flatMap(within)];
    const scopes = this.$selectedPackages.flatMap((scope) => [scope, ...listers.class(scope, run).flatMap(within)]);
    const items = [...scopes.map((scope) => scope.element ?? scope.package), ...this.$emptyPackages];
    return [...new Set(items.flatMap(({ guid }) => run.index.connectorsOf(guid)))];
  }
  get packages(): View[] {
    return this.$views(listers.namespace(packageScope(this.$scope.package), this.$run));
  }
  get elements(): View[] {
    return this.$views(listers.class(this.$scope, this.$run));
  }
  /** The package around it. The outermost has none. */
  get outerPackage(): View | undefined {
    const outer = this.isOutermost ? undefined : this.$run.index.packageOf(this.guid);
    return outer && this.$view(packageScope(outer));
  }
  /** The nearest namespace root: this package or one around it. */
  get namespaceRoot(): View | undefined {
    const own = this.$scope.package;
    const root = [...this.$run.index.packagesAround(own.guid), own].findLast(({ namespaceRoot }) => namespaceRoot);
    return root && this.$view(packageScope(root));
  }
  /** This package and those around it, outermost first, from below the nearest namespace root. */
  get namespacePath(): View[] {
    return this.$views(namespacePathOf(this.$scope.package, this.$run.index).map(packageScope));
  }
}
