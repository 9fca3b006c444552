import { boundOf, perObject } from '@mdakit/model';
import type { Run } from '../run';
import type { Level, Scope } from '../scope';
import type { TemplateFields } from '../template-fields';
import { ConnectorView, LinkView } from './connector-views';
import { ElementView } from './element-view';
import { AttributeView, OperationView, ParameterView } from './feature-views';
import { PackageView } from './package-view';
import { View } from './view';

/** A base, a template parameter or a substitution: parts of an item that have no identity of their own. */
class PartView extends View {
  override get guid(): string {
    return this.$scope.base?.element?.guid ?? '';
  }
  override get name(): string {
    const { base, templateParameter, substitution } = this.$scope;
    return substitution?.formal ?? base?.name ?? templateParameter?.name ?? '';
  }
  get element(): View | undefined {
    return this.$element(this.$scope.base?.element?.guid ?? this.$scope.substitution?.actualClassifier);
  }
  get isInterface(): boolean {
    return this.$scope.base?.implements === true;
  }
  /** A type parameter that takes only some types. Tools write `class` for one that takes any. */
  get hasBound(): boolean {
    return !/^(class|classifier|typename|type|object|any|)$/i.test(this.$scope.templateParameter?.type ?? '');
  }
  get bound(): View | undefined {
    const { element, templateParameter } = this.$scope;
    return (
      element && templateParameter && this.$element(boundOf(this.$run.index, element, templateParameter.name)?.guid)
    );
  }
  get actual(): string {
    return this.$scope.substitution?.actual ?? '';
  }
}

type ViewClass = new (scope: Scope, run: Run) => View;

const viewsByLevel: Record<Level, ViewClass> = {
  file: PackageView,
  package: PackageView,
  element: ElementView,
  attribute: AttributeView,
  operation: OperationView,
  parameter: ParameterView,
  connector: ConnectorView,
  link: LinkView,
  base: PartView,
  templateParameter: PartView,
  substitution: PartView,
};

function gettersOf(prototype: object | null): string[] {
  if (prototype === null || prototype === Object.prototype) return [];
  const own = Object.entries(Object.getOwnPropertyDescriptors(prototype)).filter(
    ([name, { get }]) => get && !name.startsWith('$'),
  );
  return [...own.map(([name]) => name), ...gettersOf(Object.getPrototypeOf(prototype) as object | null)];
}

/** The views with the fields of some targets. */
export interface Views {
  readonly byLevel: Readonly<Record<Level, ViewClass>>;
  /** Every field of any view, and of the plain values that views give. */
  readonly fieldNames: ReadonlySet<string>;
}

/** Of lists, tags, constraints and auto-numbers. */
const plainFields = ['length', '0', 'value', 'text', 'start', 'increment'];

function withFields(plain: ViewClass, groups: readonly TemplateFields[]): ViewClass {
  const extended = class extends (plain as typeof PartView) {};
  for (const [name, read] of groups.flatMap(({ fields }) => Object.entries(fields))) {
    Object.defineProperty(extended.prototype, name, {
      configurable: true,
      get(this: View) {
        return read(this.$scope, this.$run);
      },
    });
  }
  return extended;
}

const none: readonly TemplateFields[] = [];

export const viewsWith = (groups = none): Views => viewsFor(groups);

const viewsFor = perObject((groups: readonly TemplateFields[]): Views => {
  const levels = Object.keys(viewsByLevel) as Level[];
  const groupsAt = (level: Level): TemplateFields[] =>
    groups.filter(({ on }) => on?.includes(level === 'file' ? 'package' : level) ?? true);
  const classes = levels.map((level) => [level, withFields(viewsByLevel[level], groupsAt(level))] as const);
  return {
    byLevel: Object.fromEntries(classes) as Views['byLevel'],
    fieldNames: new Set([
      ...classes.flatMap(([, view]) => gettersOf(view.prototype as object)),
      ...plainFields,
      ...groups.flatMap(({ parts = [] }) => parts),
    ]),
  };
});
