/** The type of an expression, as far as declarations show it. */
import { supertypesOf, typeStatedBy, type DeclaredType } from './declared-types';
import { isTypeBody } from './outline';
import { localsAround } from './scopes';
import { ancestors, childOf, is, isString, operandsOf, textOf, type Node } from './syntax-tree';
import { isInTypePosition, lastNameOf, receiverOf } from './uses';

const platformNames = /^(?:getClass|GetType|constructor|console|[tT]oString)$/;

/** The methods of collections by what they give. */
const givesSame =
  /^(?:stream|filter|sort(?:ed)?|distinct|limit|slice|toList|toArray|where|(?:order|then)By\w*|take|skip)$/i;
const givesElement = /^(?:get|(?:get)?(?:first|last)(?:OrDefault)?|single(?:OrDefault)?|find|at)$/i;
const givesMapped = /^(?:map|select)$/i;
const givesFlattened = /^(?:flatMap|selectMany)$/i;
/** And by which parameters of their function are elements. */
const elementParameters: readonly (readonly [RegExp, readonly number[]])[] = [
  [/^(?:sort|sorted|toSorted)$/i, [0, 1]],
  [/^(?:reduce|aggregate)$/i, [1]],
  [
    /^(?:forEach|filter|(?:flat)?map\w*|\w+Match|removeIf|find\w*|some|every|where|select(?:Many)?|any|all|count|sum|min|max|average|(?:order|then|group)By\w*|(?:first|last|single)(?:OrDefault)?)$/i,
    [0],
  ],
];

export class ExpressionTypes {
  readonly #known = new WeakMap<Node, DeclaredType | undefined>();

  constructor(
    /** The member, or the name of the variable, that an identifier means. */
    private readonly declarationOf: (identifier: Node) => Node | undefined,
  ) {}

  of(expression: Node | null | undefined): DeclaredType | undefined {
    if (!expression) return undefined;
    if (!this.#known.has(expression)) {
      // A variable may be initialized with itself.
      this.#known.set(expression, undefined);
      this.#known.set(expression, this.#infer(expression));
    }
    return this.#known.get(expression);
  }

  #infer(expression: Node): DeclaredType | undefined {
    const { type, children, source } = expression;
    const isSelf = source.syntax.self?.test(textOf(expression)) ?? type === 'this';
    if (isSelf || (source.syntax.base?.test(textOf(expression)) ?? /^(?:super|base)$/.test(type))) {
      const body = ancestors(expression).find((it) => isTypeBody(it) || is(it, 'selfScope'));
      return { body: body && !isSelf ? supertypesOf(body)[0] : body };
    }
    const shown = source.syntax.typeSourceOf?.(expression);
    if (shown) return isInTypePosition(shown) ? typeStatedBy(shown) : this.of(shown);
    const last = operandsOf(expression).at(-1);
    if (is(expression, 'grouping')) return this.of(last);
    if (is(expression, 'indexing')) {
      const collection = this.of(children[0]);
      return textOf(children.at(-1) ?? expression).includes('..') ? collection : collection?.element;
    }
    if (is(expression, 'platformValue') || isString(expression)) return { isPlatform: true };
    if (is(expression, 'dottedName') && !is(expression, 'access')) return typeStatedBy(expression);
    if (!is(expression, 'typed')) return this.#ofNamed(expression);
    return typeStatedBy(childOf(expression, 'type') ?? childOf(expression, 'constructor') ?? last);
  }

  #ofNamed(expression: Node): DeclaredType | undefined {
    const name = lastNameOf(expression);
    if (!name) return undefined;
    const declaration = this.declarationOf(name);
    if (declaration) return this.#ofDeclared(declaration);
    if (platformNames.test(textOf(name)) || this.of(receiverOf(name))?.isPlatform) return { isPlatform: true };
    const stated = typeStatedBy(expression);
    const isStaticClass = name === expression && /^\p{Lu}/u.test(textOf(name));
    return stated?.body || isStaticClass ? stated : this.#ofCollectionCall(name, expression);
  }

  #ofCollectionCall(name: Node, call: Node): DeclaredType | undefined {
    const [method, receiver] = [textOf(name), receiverOf(name)];
    const [given] = operandsOf(childOf(call, 'arguments'));
    const argument = is(given, 'grouping') ? operandsOf(given).at(-1) : given;
    if (receiver && textOf(receiver) === 'Arrays') return this.of(argument);
    const element = this.of(receiver)?.element;
    if (!element) return undefined;
    if (givesSame.test(method)) return { element };
    if (givesElement.test(method)) return element;
    const result = (): DeclaredType | undefined =>
      this.of(is(argument, 'lambda') ? childOf(argument, 'body') : argument);
    if (givesMapped.test(method)) return { element: result() };
    return givesFlattened.test(method) ? result() : undefined;
  }

  /** Of a variable, a parameter or a member; for a method, what it returns. */
  #ofDeclared(declared: Node): DeclaredType | undefined {
    const declaration = declared.type === 'member' ? declared : (declared.parent ?? declared);
    const { children } = declaration;
    const stated = statedTypeOf(declaration);
    if (stated && textOf(stated) !== 'var') return typeStatedBy(stated);
    if (is(declaration, 'variable') && children.at(-2)?.type === '=') return this.of(children.at(-1));
    if (is(declaration, 'loop')) {
      if (textOf(childOf(declaration, 'operator') ?? declaration) === 'in') return undefined;
      return this.of(childOf(declaration, 'value') ?? childOf(declaration, 'right') ?? children.at(-1))?.element;
    }
    return this.#ofLambdaParameter(declared);
  }

  #ofLambdaParameter(name: Node): DeclaredType | undefined {
    const lambda = ancestors(name).find((it) => is(it, 'lambda'));
    const list = is(lambda?.parent, 'grouping') ? lambda?.parent?.parent : lambda?.parent;
    const [method, body] = [list?.field === 'arguments' ? lastNameOf(list.parent) : undefined, childOf(lambda, 'body')];
    if (!method || !body || name.start >= body.start || /_pattern$/.test(name.parent?.type ?? '')) return undefined;
    const positions = elementParameters.find(([methods]) => methods.test(textOf(method)))?.[1];
    return positions?.includes(localsAround(body).indexOf(name)) ? this.of(receiverOf(method))?.element : undefined;
  }
}

function statedTypeOf(declaration: Node): Node | undefined {
  return (
    ['type', 'returns', 'return_type'].map((field) => childOf(declaration, field)).find(Boolean) ??
    (is(declaration, 'wrapper')
      ? childOf(declaration.parent, 'type')
      : declaration.children.find((it) => is(it, 'typeName')))
  );
}
