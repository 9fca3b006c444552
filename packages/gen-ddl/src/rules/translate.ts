/** Turns the checked tree of a rule into terms. `packages/expressions` says what each part of it means. */
import { derivationOf, memberRead, type Expression, type Type } from '@mdakit/expressions';
import { isDerived, type Element, type Member } from '@mdakit/model';
import type { Term } from '@mdakit/sql';
import { storedAs } from '@mdakit/storage';
import { required, type Run } from '@mdakit/template-engine';
import {
  before,
  countOf,
  exists,
  extremeOf,
  flattened,
  itemAt,
  narrowed,
  onlyOf,
  sumOf,
  type Items,
} from './collections';
import { always, and, cases, definitely, not, number, or, provided, test, unknown } from './logic';
import { chosen, compared } from './numbers';
import { comparable, plainOperations, type Operand } from './operators';
import { Rows, single } from './rows';
import {
  absent,
  conditionOf,
  merged,
  plain,
  presenceOf,
  termOf,
  truthValue,
  Untranslatable,
  type Branch,
  type Value,
} from './values';

type Of<Kind> = Expression & { kind: Kind };

export interface Bindings {
  /** Throws where the row in hand is not that of the object. */
  readonly self: () => Value;
  readonly variables?: ReadonlyMap<string, Value>;
  /** The derived members whose expressions are being read. */
  readonly deriving?: readonly string[];
}

const clocks: Readonly<Record<string, string>> = { date: 'today', instant: 'nowAsInstant', time: 'nowAsTime' };

/** Derived members and self-joins multiply a rule's size. */
const mostSteps = 20_000;

function literalOf({ type: { kind }, value }: Of<'literal'>): Value {
  if (kind === 'absent') return absent;
  if (/^(datetime|instant)$/.test(kind)) return plain([kind, value.replace('T', ' ').replace(/Z$/, '')]);
  return plain([kind === 'other' ? 'text' : kind, value]);
}

const itemTypeOf = (type: Type): Type => (type.kind === 'collection' ? type.item : type);

const bound = (bindings: Bindings, name: string, item: Value): Bindings => ({
  ...bindings,
  variables: new Map([...(bindings.variables ?? []), [name, item]]),
});

export class Translator {
  readonly rows: Rows;
  #steps = 0;

  constructor(private readonly run: Run) {
    this.rows = new Rows(run);
  }

  condition(expression: Expression, bindings: Bindings): Term {
    return conditionOf(this.#value(expression, bindings));
  }

  #classOf(type: Type): Element | undefined {
    return type.kind === 'object' ? this.run.index.element(type.element) : undefined;
  }

  #value(expression: Expression, bindings: Bindings): Value {
    if (++this.#steps > mostSteps) throw new Untranslatable('it is too long as SQL');
    switch (expression.kind) {
      case 'literal':
        return literalOf(expression);
      case 'enumerator':
        return plain(['literal', expression.guid, expression.name]);
      case 'self':
        return bindings.self();
      case 'variable':
        return required(bindings.variables?.get(expression.name));
      case 'member':
        return this.#member(expression, bindings);
      case 'call':
        return this.#call(expression, bindings);
      case 'if':
        return this.#choice(expression, bindings);
      case 'iterate':
        return this.#iteration(expression, bindings);
      case 'instances':
        throw new Untranslatable('it takes a collection for one value');
      default:
        return this.#classified(expression, bindings);
    }
  }

  #classified({ kind, of, element }: Of<'isKindOf' | 'cast'>, bindings: Bindings): Value {
    const [object, type] = [this.#value(of, bindings), required(this.run.index.element(element))];
    if (object === absent) return absent;
    if (object.kind === 'plain') throw new Untranslatable('it asks for the class of what has no table');
    if (object.kind === 'embedded') return kind === 'cast' ? object : truthValue(provided(object.isPresent, always));
    if (kind === 'cast') return this.rows.cast(object, type);
    return truthValue(provided(object.isPresent, this.rows.isKindOf(object, type)));
  }

  /** A derived member is read as its expression, unless it redefines one that is stored. */
  #derived(object: Value, member: Member, bindings: Bindings): [Expression, Bindings] | undefined {
    if (!isDerived(member) || (object.kind === 'entity' && storedAs(this.run, object.class, member))) return undefined;
    const { deriving = [] } = bindings;
    const derivation = derivationOf(this.run, member.owner, member);
    if (!derivation || deriving.includes(member.id))
      throw new Untranslatable(`it reads "${member.name}", which is derived ${derivation ? 'from itself' : 'in code'}`);
    return [derivation.value, { self: () => object, deriving: [...deriving, member.id] }];
  }

  read(object: Value, member: Member): Value {
    if (object === absent) return absent;
    if (object.kind === 'plain') throw new Untranslatable(`it reads "${member.name}" of what has no table`);
    return object.kind === 'entity' ? this.rows.read(object, member) : object.part(member);
  }

  #member(expression: Of<'member'>, bindings: Bindings): Value {
    const [object, member] = [this.#value(expression.of, bindings), memberRead(this.run.index, expression)];
    const derived = object === absent ? undefined : this.#derived(object, member, bindings);
    if (!derived) return this.read(object, member);
    const [value, isThere] = [this.#value(...derived), presenceOf(object)];
    if (isThere === always) return value;
    return value.kind === 'plain'
      ? chosen(isThere, value, absent)
      : merged([value], ([one]) => cases([isThere, required(one)]));
  }

  #choice({ condition, then, otherwise, type }: Of<'if'>, bindings: Bindings): Value {
    const holds = this.condition(condition, bindings);
    const [first, second] = [this.#value(then, bindings), this.#value(otherwise, bindings)];
    if (first.kind === 'plain' && second.kind === 'plain') return chosen(holds, first, second);
    const combine = ([one, other]: Term[]): Term => cases([holds, required(one)], [not(holds), required(other)]);
    return merged([first, second], combine, this.#classOf(type));
  }

  equal(left: Value, right: Value, type: Type): Term {
    if (left === absent || right === absent) return unknown;
    if (left.kind === 'entity' && right.kind === 'entity') return this.rows.areSame(left, right);
    if (left.kind !== 'plain' || right.kind !== 'plain')
      throw new Untranslatable('it compares values by their identity');
    return compared('equal', comparable(left, type), comparable(right, type));
  }

  /** Each side has its own bindings. Of `content`, the members are equal or both absent. */
  #equality([left, own]: [Expression, Bindings], [right, others]: [Expression, Bindings]): Term {
    if (left.kind !== 'call' || left.name !== 'content' || right.kind !== 'call')
      return this.equal(
        this.#value(left, own),
        this.#value(right, others),
        left.type.kind === 'absent' ? right.type : left.type,
      );
    const isThere = (one: Expression, bindings: Bindings): Term =>
      presenceOf(
        this.#value(one.kind === 'call' && one.name === 'content' ? required(one.operands[0]) : one, bindings),
      );
    const parts = left.operands.slice(1).map((part, at) => {
      const other = required(right.operands[at + 1]);
      const lacksBoth = and(not(isThere(part, own)), not(isThere(other, others)));
      return or(definitely(this.#equality([part, own], [other, others])), lacksBoth);
    });
    return provided(and(isThere(left, own), isThere(right, others)), and(...parts));
  }

  #call(expression: Of<'call'>, bindings: Bindings): Value {
    const { name, operands, type } = expression;
    const [first = expression, second = expression] = operands;
    const operation = plainOperations[name];
    if (operation) {
      const operandAt = (at: number): Operand => {
        const [given, none] = [operands[at], { ...absent, type }];
        const value = given ? this.#value(given, bindings) : none;
        return { ...(value.kind === 'plain' ? value : plain(termOf(value))), type: given?.type ?? type };
      };
      return operation(operandAt(0), operandAt(1), operandAt(2));
    }
    switch (name) {
      case 'today':
      case 'now':
        return plain([clocks[type.kind] ?? 'now']);
      case 'equal':
        return truthValue(this.#equality([first, bindings], [second, bindings]));
      case 'differs':
        return truthValue(not(this.#equality([first, bindings], [second, bindings])));
      case 'isPresent':
        return truthValue(presenceOf(this.#value(first, bindings)));
      case 'isAbsent':
        return truthValue(not(presenceOf(this.#value(first, bindings))));
      default:
        return this.#aggregate(
          expression,
          () => this.#items(first, bindings),
          () => this.#value(second, bindings),
        );
    }
  }

  #aggregate({ name, type, operands: [of] }: Of<'call'>, items: Items, argument: () => Value): Value {
    switch (name) {
      case 'size':
        return plain(countOf(items()));
      case 'isEmpty':
        return truthValue(not(exists(items())));
      case 'notEmpty':
        return truthValue(exists(items()));
      case 'sum':
        return plain(sumOf(items()));
      case 'min':
      case 'max': {
        const ready = (term: Term): Term => comparable(plain(term), type).term;
        return plain(extremeOf(name, items(), (a, b) => test(name === 'min' ? 'less' : 'greater', ready(a), ready(b))));
      }
      case 'at':
        return onlyOf(itemAt(items, termOf(argument())), this.#classOf(type));
      case 'includes': {
        const [value, itemType, branches] = [argument(), itemTypeOf(required(of).type), items()];
        const isIt = ({ item }: Branch): Term => this.equal(item, value, itemType);
        // A list of constants gives unknown for an absent value by itself.
        if (branches.length > 0 && branches.every(({ from, where }) => from.length === 0 && where === always))
          return truthValue(or(...branches.map(isIt)));
        return truthValue(provided(presenceOf(value), exists(narrowed(branches, isIt))));
      }
      default:
        throw new Untranslatable(`it uses "${name}" for one value`);
    }
  }

  #iteration({ name, of, variable, body, type }: Of<'iterate'>, bindings: Bindings): Value {
    const at = (item: Value): Bindings => bound(bindings, variable.name, item);
    const items: Items = () => this.#items(of, bindings);
    const meeting = (finish: (holds: Term) => Term): Branch[] =>
      narrowed(items(), ({ item }) => finish(this.condition(body, at(item))));
    if (name === 'forAll') return truthValue(not(exists(meeting(not))));
    if (name === 'exists') return truthValue(exists(meeting(and)));
    if (name === 'any')
      return onlyOf(
        itemAt(() => meeting(and), number(1)),
        this.#classOf(type),
      );
    const repeats = (one: Branch): Term =>
      exists(before(items, one, (item) => this.#equality([body, at(item)], [body, at(one.item)])));
    return truthValue(not(exists(narrowed(items(), repeats))));
  }

  itemsOf(object: Value, member: Member): Branch[] {
    if (object === absent) return [];
    if (object.kind === 'entity') return this.rows.itemsOf(object, member);
    throw new Untranslatable(`it reads the collection "${member.name}" inside a value`);
  }

  #items(expression: Expression, bindings: Bindings): Branch[] {
    if (expression.type.kind !== 'collection') return narrowed(single(this.#value(expression, bindings)), () => always);
    if (++this.#steps > mostSteps) throw new Untranslatable('it is too long as SQL');
    const inTurn = (lists: readonly Branch[][]): Branch[] =>
      lists.flatMap((list, at) => list.map((one) => ({ ...one, order: [number(at), ...one.order] })));
    switch (expression.kind) {
      case 'member': {
        const [object, member] = [this.#value(expression.of, bindings), memberRead(this.run.index, expression)];
        const derived = object === absent ? undefined : this.#derived(object, member, bindings);
        return derived ? narrowed(this.#items(...derived), () => presenceOf(object)) : this.itemsOf(object, member);
      }
      case 'instances':
        return this.rows.objectsOf(required(this.run.index.element(expression.element)));
      case 'if': {
        const holds = this.condition(expression.condition, bindings);
        const [first, second] = [this.#items(expression.then, bindings), this.#items(expression.otherwise, bindings)];
        return inTurn([narrowed(first, () => holds), narrowed(second, () => not(holds))]);
      }
      case 'iterate': {
        const { name, of, variable, body } = expression;
        const at = (item: Value): Bindings => bound(bindings, variable.name, item);
        return name === 'select'
          ? narrowed(this.#items(of, bindings), ({ item }) => this.condition(body, at(item)))
          : flattened(this.#items(of, bindings), (item) => this.#items(body, at(item)));
      }
      case 'call': {
        const all: Items = () => inTurn(expression.operands.map((operand) => this.#items(operand, bindings)));
        if (expression.name !== 'distinct') return all();
        const isEqual = (left: Value, right: Value): Term => this.equal(left, right, itemTypeOf(expression.type));
        return narrowed(all(), (one) => not(exists(before(all, one, (item) => isEqual(item, one.item)))));
      }
      default:
        return [];
    }
  }
}
