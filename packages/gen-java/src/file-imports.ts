import { ImportTable, withFinalNames, type CodeSpelling, type MethodPlan, type ObjectModel } from '@mdakit/codegen';
import type { Element } from '@mdakit/model';
import { rulesNamespaceOf } from '@mdakit/validation';
import { importsOf } from './java-language';

export const rulesClassOf = (model: ObjectModel): string => `${rulesNamespaceOf(model, 'validation')}.Rules`;

/** Spells types for one file: by their simple name where that means the right type, else qualified. */
export class FileImports extends ImportTable {
  constructor(
    model: ObjectModel,
    top: Element,
    /** The types of its package, which a file sees without importing them. */
    private readonly neighbours: ReadonlySet<string>,
    private readonly plan: MethodPlan,
  ) {
    super(model, top, []);
  }

  /** Spells the qualified names in a piece of code that a template wrote, such as an annotation. */
  code(text: string): string {
    const pattern = /"(?:[^"\\]|\\.)*"|\/\/.*|«[^«»]*»|(?<![\w.])(?:java|javax|jakarta|org)(?:\.[a-z]\w*)+\.[A-Z]\w*/g;
    const spelled = text.replace(pattern, (found) => (/^["/«]/.test(found) ? found : this.name(found)));
    return text.includes('«') ? withFinalNames(spelled, this.model, this.top, this.#spelling) : spelled;
  }

  readonly #spelling: CodeSpelling = {
    element: (element) => this.element(element),
    type: (name) => {
      if (name === 'mda.Rules') return this.name(rulesClassOf(this.model));
      return this.name(name === 'String' || name === 'Object' ? `java.lang.${name}` : name);
    },
    feature: (owner, { guid }) =>
      this.plan.methodsOf(owner).find(({ signature }) => signature.operation?.guid === guid)?.name ??
      this.model.names.of(guid),
  };

  get list(): string[] {
    const used = this.imports.filter(({ from }) => from !== 'java.lang').map(({ from, name }) => `${from}.${name}`);
    const isStatic = (name: string): number => Number(name.startsWith('static '));
    return [...new Set([...used, ...importsOf(this.top)])]
      .sort()
      .sort((left, right) => isStatic(right) - isStatic(left));
  }

  /** In an expression of `owner`, a field hides a type of its name. */
  isHiddenIn(owner: Element, spelled: string): boolean {
    const { names } = this.model;
    const [first] = spelled.split('.');
    return this.model
      .surroundingsOf(owner)
      .some((one) => names.membersOf(one).some(({ id }) => names.of(id) === first));
  }

  inExpression(qualified: string, owner: Element): string {
    const spelled = this.name(qualified);
    return this.isHiddenIn(owner, spelled) ? qualified : spelled;
  }

  protected override use(from: string, name: string): string {
    if (this.isHidden(name)) return `${from}.${name}`;
    if (from === this.model.namespaceOf(this.top)) return name;
    return this.isFree(from, name) && !this.neighbours.has(name) ? this.add(from, name) : `${from}.${name}`;
  }
}
