import {
  capitalize,
  documentationOf,
  isExtended,
  lineComments,
  linesOf,
  parameterDefaults,
  parametersIn,
  taggedCode,
  warnOfOutParameters,
  type LinkedEnds,
  type MethodPlan,
  type ObjectModel,
  type PlannedMethod,
  type Signature,
  type TypeReference,
} from '@mdakit/codegen';
import { isInterface, tagValue, type Element } from '@mdakit/model';
import type { BuiltField } from './build-fields';
import { keywordsOf, thrownBy, typeParametersOf } from './conventions';
import type { FileContext } from './file-context';
import type { FileImports } from './file-imports';
import { codeAbout, linkedChange, linkedSetter } from './linked-accessors';
import { annotationsOf, modifierOf } from './modifiers';
import { derivedValueOf } from './rules/build-rules';
import { plainConstructor, type JavaMethod, type JavaParameter } from './structures';

/** Enterprise Architect stores annotations one after another, as in `@Deprecated@Override`. */
const isOverrideMark = (line: string): boolean =>
  /@(java\.lang\.)?Override\b/.test(line.replace(/"(\\.|[^"\\])*"/g, ''));

/** Builds the constructors and methods of one type. */
export class MethodBuilder {
  /** By name in the model, in the code, and capitalized as in an accessor. */
  readonly #fields = new Map<string, BuiltField>();
  readonly #fieldsBySource = new Map<string, BuiltField>();

  constructor(
    private readonly owner: Element,
    private readonly fields: readonly BuiltField[],
    private readonly context: FileContext,
    private readonly model: ObjectModel = context.model,
    private readonly imports: FileImports = context.imports,
    private readonly ends: LinkedEnds = context.ends,
  ) {
    for (const built of fields) {
      this.#fields.set(built.member.name, built).set(capitalize(built.name), built);
      const source = built.member.attribute?.origin?.source;
      if (source !== undefined) this.#fieldsBySource.set(source, built);
    }
  }

  readonly #objects = (): string => this.imports.inExpression('java.util.Objects', this.owner);

  build(plan: MethodPlan): JavaMethod[] {
    return [
      ...this.#constructors(plan.constructorsOf(this.owner)),
      ...plan.methodsOf(this.owner).map((one) => this.#method(one, plan)),
    ];
  }

  #constructors(signatures: readonly Signature[]): JavaMethod[] {
    const name = this.model.names.nameOf(this.owner);
    const hasHeirs = isExtended(this.model.index, this.owner);
    const built = signatures.map((signature): JavaMethod => {
      const parameters = this.#parameters(signature);
      const stated = signature.operation?.scope ?? 'Public';
      const scope = hasHeirs && parameters.length === 0 && stated !== 'Public' ? 'Protected' : stated;
      const assignments = signature.parameters.map(({ source, type }, position) =>
        this.#assignment(this.#fields.get(source.name), type, parameters[position]?.name, false),
      );
      const simple = assignments.every((line) => line !== undefined) ? assignments : undefined;
      const head = { ...this.#declaration(signature), name, modifiers: modifierOf(scope) };
      return { ...head, parameters, body: this.#body(signature, simple) };
    });
    // A subclass's constructors call this one.
    const needsPlain = hasHeirs && built.length > 0 && built.every(({ parameters }) => parameters.length > 0);
    return needsPlain ? [plainConstructor({ id: this.owner.guid, name }, 'protected'), ...built] : built;
  }

  #method(method: PlannedMethod, plan: MethodPlan): JavaMethod {
    const { signature, name, scope, isAbstract, above } = method;
    const inInterface = isAbstract && isInterface(this.owner);
    const parameters = this.#parameters(signature);
    const { id, doc, annotations, throws } = this.#declaration(signature);
    const modifiers = [...modifierOf(scope)];
    if (signature.isStatic) modifiers.push('static');
    if (isAbstract) modifiers.push('abstract');
    modifiers.push(...keywordsOf(method, this.owner, this.model, plan));
    // A method of package scope is overridden only from within its package.
    const needsOverride =
      above !== undefined && above.scope !== 'Package' && !signature.isStatic && !annotations.some(isOverrideMark);
    return {
      id,
      name,
      doc: doc ?? this.#accessorDoc(signature),
      typeParameters: typeParametersOf(signature, this.imports),
      throws,
      annotations: needsOverride ? [`@${this.imports.name('java.lang.Override')}`, ...annotations] : annotations,
      modifiers: inInterface ? [] : modifiers,
      returns: signature.returns && this.imports.spell(this.model.resolver.seenFrom(this.owner, signature.returns)),
      parameters,
      body:
        isAbstract || modifiers.includes('native')
          ? undefined
          : this.#body(signature, this.#accessorBody(signature, parameters[0]?.name)),
    };
  }

  #declaration(signature: Signature): { id: string; doc?: string; annotations: string[]; throws: string[] } {
    const { operation, owner } = signature;
    const isOwn = operation !== undefined && owner === this.owner;
    return {
      id: operation?.guid ?? '',
      doc: isOwn ? operation.notes : undefined,
      annotations: isOwn && operation.tags ? annotationsOf(operation, this.imports) : [],
      throws: thrownBy(signature, this.model).map((type) => this.imports.spell(type)),
    };
  }

  #parameters(signature: Signature): JavaParameter[] {
    warnOfOutParameters(this.model, signature);
    parameterDefaults(this.model, signature, () => undefined);
    return parametersIn(this.model, this.owner, signature).map(({ name, type, source, isVariadic }) => ({
      name,
      type: [
        ...(source.tags && signature.owner === this.owner ? annotationsOf(source, this.imports) : []),
        ...(source.fixed && !signature.operation?.origin ? ['final'] : []),
        isVariadic ? this.imports.spell(type).replace(/\[]$/, '...') : this.imports.spell(type),
      ].join(' '),
      doc: source.notes,
    }));
  }

  #body({ operation, owner }: Signature, obvious: string[] | undefined): string[] {
    const own = owner === this.owner ? operation : undefined;
    if (own?.code !== undefined) return linesOf(own.code).map((line) => this.imports.code(line));
    const exception = (): string => this.imports.name('java.lang.UnsupportedOperationException');
    return obvious ?? [...lineComments(own?.behavior), `throw new ${exception()}("not implemented");`];
  }

  #assignment(target: BuiltField | undefined, type: TypeReference, value = '', isStatic: boolean): string | undefined {
    if (target?.holder && !isStatic) return this.#narrowingAssignment(target, target.holder, type, value);
    if (!target?.field || target.isFinal || !this.model.isSameType(target.type, type) || (isStatic && !target.isStatic))
      return undefined;
    const { name } = target;
    const linked = this.ends.of(target.member)?.own;
    if (linked) return linked.isMany ? undefined : `${linked.set}(${value});`;
    // A field may hide the name of its own class, so a static one is qualified only where it has to be.
    const holder = !target.isStatic ? 'this.' : name === value ? `${this.model.names.nameOf(this.owner)}.` : '';
    return `${holder}${name} = ${value};`;
  }

  /** It refuses what the inherited field could hold and the redefinition cannot. */
  #narrowingAssignment(
    { member, type: own }: BuiltField,
    holder: NonNullable<BuiltField['holder']>,
    type: TypeReference,
    value: string,
  ): string | undefined {
    if (![own, holder.type].some((one) => this.model.isSameType(one, type))) return undefined;
    const isOne = member.multiplicity.upper <= 1;
    if (!isOne && !this.model.isSameType(holder.type, type)) return undefined;
    const cast = isOne && own.element && !this.model.isSameType(own, type) ? `(${this.imports.spell(own)}) ` : '';
    const isNowRequired = isOne && member.multiplicity.lower > holder.member.multiplicity.lower;
    return `this.${holder.name} = ${cast}${isNowRequired ? `${this.#objects()}.requireNonNull(${value})` : value};`;
  }

  /** An operation reads or writes a field when its tag `attribute_name`, its origin or its name says so. */
  #accessedBy({ operation, parameters, returns, wanted }: Signature): BuiltField | undefined {
    if (!operation || !returns || parameters.length > 1) return undefined;
    const conventional = (parameters.length > 0 ? /^set(.+)/ : /^(?:get|is)(.+)/).exec(wanted)?.[1];
    const tagged = tagValue(operation, 'attribute_name');
    return (
      this.#fields.get(tagged ?? conventional ?? '') ??
      (tagged === undefined ? undefined : this.#fieldsBySource.get(operation.origin?.source ?? ''))
    );
  }

  /** A member without a field is documented at its getter. */
  #accessorDoc(signature: Signature): string | undefined {
    const target = signature.parameters.length === 0 ? this.#accessedBy(signature) : undefined;
    return target && !target.field ? documentationOf(target.member) : undefined;
  }

  #accessorBody(signature: Signature, value: string | undefined): string[] | undefined {
    const { parameters, returns, isStatic } = signature;
    const [parameter] = parameters;
    const change = this.#changeBy(signature, value);
    if (change) return change;
    const target = this.#accessedBy(signature);
    if (!target || !returns) return undefined;
    const end = isStatic ? undefined : this.ends.of(target.member);
    if (parameter) {
      const isLinkedSetter = end && !end.own.isMany && end.own.set === signature.wanted;
      if (isLinkedSetter && value && this.model.isSameType(target.type, parameter.type))
        return linkedSetter(end, target.name, value, this.imports.spell(target.type), this.#objects);
      const line = returns.name === 'void' ? this.#assignment(target, parameter.type, value, isStatic) : undefined;
      return line === undefined ? undefined : [line];
    }
    if (isStatic && !target.isStatic) return undefined;
    const { holder, field, type, member } = target;
    const [written] = taggedCode(member.attribute, 'mda.getter');
    if (written && this.model.isSameType(type, returns)) return written.map((line) => this.imports.code(line));
    const derived = this.model.isSameType(type, returns) ? derivedValueOf(member, type, this.context) : undefined;
    if (derived) return [`return ${derived};`];
    if (holder && this.model.isSameType(holder.type, returns)) return [`return ${holder.name};`];
    if (!this.model.isSameType(type, returns)) return undefined;
    if (holder && member.multiplicity.upper <= 1) return [`return (${this.imports.spell(returns)}) ${holder.name};`];
    if (!field || !end?.own.isMany) return field && [`return ${field.name};`];
    const collections = this.imports.inExpression('java.util.Collections', this.owner);
    return [`return ${collections}.unmodifiable${type.name.endsWith('Set') ? 'Set' : 'List'}(${field.name});`];
  }

  /** The body of a method that adds to or removes from an association's end. */
  #changeBy({ operation, parameters }: Signature, value: string | undefined): string[] | undefined {
    if (parameters.length !== 1 || !value) return undefined;
    const change = this.ends.changedBy(operation, this.model.names.membersOf(this.owner));
    const target = change && this.fields.find(({ member }) => member === change.member);
    if (!change || !target?.field) return undefined;
    const added = change.verb === 'remove' ? codeAbout(change.member, 'mda.removed', value, this.imports) : [];
    return [...linkedChange(this.ends.of(change.member), change.verb, target.name, value, this.#objects), ...added];
  }
}
