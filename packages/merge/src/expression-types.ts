/** The type of an expression, as far as declarations show it. */
import { supertypesOf, typeStatedBy, type DeclaredType } from './declared-types';
import { isTypeBody } from './outline';
import { localsAround } from './scopes';
import { ancestors, childOf, is, isComment, isString, textOf, type Node } from './syntax-tree';
import { lastNameOf, receiverOf, subpatternOf } from './uses';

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

const rebindsThis = ({ type, parent }: Node): boolean =>
  /^function_(?:expression|declaration)$/.test(type) || (type === 'method_definition' && parent?.type === 'object');

const operandsOf = (node: Node | undefined): Node[] => node?.children.filter((it) => it.named && !isComment(it)) ?? [];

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
    const { type, children, parent } = expression;
    const operands = operandsOf(expression);
    if (/^(?:this|super|base)$/.test(type)) {
      const body = ancestors(expression).find((it) => isTypeBody(it) || rebindsThis(it));
      return { body: body && type !== 'this' ? supertypesOf(body)[0] : body };
    }
    if (is(expression, 'grouping')) return this.of(operands.at(-1));
    if (is(expression, 'indexing')) {
      const collection = this.of(children[0]);
      return textOf(children.at(-1) ?? expression).includes('..') ? collection : collection?.element;
    }
    if (/^(?:typeof_expression|class_literal)$/.test(type) || isString(expression)) return { isPlatform: true };
    if (type === 'as_expression') return typeStatedBy(operands.at(-1));
    if (type === 'scoped_identifier') return typeStatedBy(expression);
    if (type === 'field_access' && children.at(-1)?.type === 'this') return typeStatedBy(children[0]);
    if (is(expression, 'typed')) return typeStatedBy(childOf(expression, 'type') ?? childOf(expression, 'constructor'));
    if (type === 'implicit_object_creation_expression') {
      const holder = parent?.type === 'arrow_expression_clause' ? parent.parent : parent;
      return holder && /_declarat/.test(holder.type) ? typeStatedBy(statedTypeOf(holder)) : undefined;
    }
    if (type === 'recursive_pattern') return typeStatedBy(childOf(expression, 'type')) ?? this.#matched(expression);
    return this.#ofNamed(expression);
  }

  /** What a pattern is matched against. */
  #matched({ parent }: Node): DeclaredType | undefined {
    const [first] = parent?.children ?? [];
    return first && (parent?.type === 'is_pattern_expression' || subpatternOf(first)) ? this.of(first) : undefined;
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
    const [argument] = operandsOf(childOf(call, 'arguments')).map((it) =>
      it.type === 'argument' ? (operandsOf(it)[0] ?? it) : it,
    );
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
    const { type, children } = declaration;
    const stated = type === 'instanceof_expression' ? childOf(declaration, 'right') : statedTypeOf(declaration);
    if (stated && textOf(stated) !== 'var') return typeStatedBy(stated);
    if (type === 'variable_declarator') return children.length > 1 ? this.of(children.at(-1)) : undefined;
    if (is(declaration, 'loop')) {
      if (textOf(childOf(declaration, 'operator') ?? declaration) === 'in') return undefined;
      return this.of(childOf(declaration, 'value') ?? childOf(declaration, 'right') ?? children.at(-1))?.element;
    }
    return this.#ofLambdaParameter(declared);
  }

  #ofLambdaParameter(name: Node): DeclaredType | undefined {
    const lambda = ancestors(name).find((it) => is(it, 'lambda'));
    const list = lambda?.parent?.type === 'argument' ? lambda.parent.parent : lambda?.parent;
    const [method, body] = [list?.field === 'arguments' ? lastNameOf(list.parent) : undefined, childOf(lambda, 'body')];
    if (!method || !body || name.start >= body.start || /_pattern$/.test(name.parent?.type ?? '')) return undefined;
    const positions = elementParameters.find(([methods]) => methods.test(textOf(method)))?.[1];
    return positions?.includes(localsAround(body).indexOf(name)) ? this.of(receiverOf(method))?.element : undefined;
  }
}

function statedTypeOf(declaration: Node): Node | undefined {
  return (
    ['type', 'returns', 'return_type'].map((field) => childOf(declaration, field)).find(Boolean) ??
    (declaration.type === 'variable_declarator' ? childOf(declaration.parent, 'type') : undefined)
  );
}
