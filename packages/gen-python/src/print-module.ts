import { classHas, heirsOf, operationLeftOut, SourceText, stringLiteral } from '@mdakit/codegen';
import {
  headOf,
  methodsOf,
  propertiesOf,
  type MethodDeclaration,
  type TypeHead,
  type TypeUse,
} from '@mdakit/declarations';
import { isEnumeration, isInterface } from '@mdakit/model';
import type { ModuleContext } from './module-context';
import { printComputed, printField } from './print-fields';
import { printRules } from './rules/print-rules';
import { comments, docstring, spellValue } from './values';

function printMethod(out: SourceText, method: MethodDeclaration, { imports, model, owner }: ModuleContext): void {
  const { id, name, parameters, isStatic, isAbstract, type, codeLines } = method;
  if (parameters.some(({ isByReference }) => isByReference))
    model.leaveOut('parameter-direction', 'it is an ordinary parameter', owner, name);
  const listed = parameters.map((one) =>
    one.isVariadic && one.type.itemType
      ? `*${one.name}: ${imports.spell(one.type.itemType)}`
      : `${one.name}: ${imports.spell(one.type)}${one.initial ? ` = ${spellValue(one.initial, imports)}` : ''}`,
  );
  const explained = parameters.flatMap((one) => (one.documentation ? `${one.name}: ${one.documentation}` : []));
  const visibility = method.scope !== 'Public' && `Its visibility is ${method.scope.toLowerCase()}.`;
  out.gap();
  if (isStatic) out.line('@staticmethod');
  if (isAbstract) out.line(`@${imports.from('abc', 'abstractmethod')}`);
  out.line(
    `def ${name}(${[...(isStatic ? [] : ['self']), ...listed].join(', ')}) -> ${type ? imports.spell(type) : 'None'}:`,
    id,
  );
  out.indented(() => {
    out.lines(docstring([method.documentation, visibility, explained.join('\n')].filter(Boolean).join('\n\n')));
    out.lines(codeLines.length > 0 ? codeLines : [...comments(method.behavior), 'raise NotImplementedError']);
  });
}

/** Python refuses a base that stands before one of its heirs, and orders that differ from class to class. */
function basesOf(head: TypeHead, { model, owner, imports }: ModuleContext): string[] {
  const direct = [
    head.base ?? [],
    head.interfaces.toSorted((one, other) => ((one.path ?? '') < (other.path ?? '') ? -1 : 1)),
  ].flat();
  const implied = direct.flatMap(({ declared }) => (declared ? model.ancestorsOf(declared) : []));
  const spell = ({ declared = owner, typeArguments }: TypeUse): string => {
    const given = typeArguments.map((one) => (one.holds === 'variable' ? one.name : stringLiteral(imports.spell(one))));
    return imports.element(declared, true) + (given.length > 0 ? `[${given.join(', ')}]` : '');
  };
  const isAbstract = isInterface(owner) || head.isAbstract;
  const hasAbstractBase = model.ancestorsOf(owner).some((base) => isInterface(base) || base.abstract);
  const variables = head.typeVariables.map(({ name }) => name).join(', ');
  return [
    ...direct.filter(({ declared }) => declared && !implied.includes(declared)).map(spell),
    ...(isAbstract && !hasAbstractBase ? [imports.from('abc', 'ABC')] : []),
    ...(variables ? [`${imports.from('typing', 'Generic')}[${variables}]`] : []),
  ];
}

/** An entity is equal to itself alone. A value in no hierarchy is equal by its content, and cannot be changed. */
function decoratorsOf(head: TypeHead, { model, owner, imports }: ModuleContext): string[] {
  if (isInterface(owner)) return [];
  const isValue =
    classHas(owner, 'value') && model.supertypesOf(owner).length + heirsOf(model.index, owner).length === 0;
  return [
    ...(head.isFinal ? [`@${imports.from('typing', 'final')}`] : []),
    `@${imports.from('dataclasses', 'dataclass')}(kw_only=True, ${isValue ? 'frozen=True' : 'eq=False'})`,
  ];
}

function printEnumeration(out: SourceText, head: TypeHead, { imports, owner }: ModuleContext): void {
  out.line(`class ${head.name}(${imports.from('enum', 'Enum')}):`, owner.guid).indented(() => {
    out.lines(docstring(head.documentation));
    if (head.documentation) out.gap();
    for (const { id, name, text, number, documentation } of head.literals)
      out.item(id, () => out.lines(comments(documentation)).line(`${name} = ${number ?? stringLiteral(text)}`, id));
    if (head.literals.length === 0 && !head.documentation) out.line('pass');
  });
}

/** Gives the type variables of its methods. */
function printClass(out: SourceText, head: TypeHead, context: ModuleContext): string[] {
  const { model, owner } = context;
  for (const { wanted } of context.methods.constructorsOf(owner))
    model.warn(operationLeftOut, { name: wanted, reason: 'a dataclass has its own constructor' }, owner);
  const properties = propertiesOf(context, { derives: true }).filter(([, { isInherited }]) => !isInherited);
  const methods = methodsOf(context).flatMap(([, method]) => (method.isInherited ? [] : method));
  const computed = properties.filter(([, { isComputed }]) => isComputed);
  // A field could not take the place of a property, so an interface only tells of those.
  const told = isInterface(owner) ? computed.map(([, { name }]) => `A class that implements it has \`${name}\`.`) : [];
  const bases = basesOf(head, context);
  out.lines(decoratorsOf(head, context));
  out.line(`class ${head.name}${bases.length > 0 ? `(${bases.join(', ')})` : ''}:`, owner.guid).indented(() => {
    const start = out.content.length;
    const notes = docstring([head.documentation, ...told].filter(Boolean).join('\n\n'));
    if (notes.length > 0) out.lines(notes).gap();
    for (const [, property] of properties)
      if (!property.isComputed) out.item(property.id, () => printField(out, property, context));
    for (const property of isInterface(owner) ? [] : computed)
      out.item(property[1].id, () => printComputed(out, property, context));
    for (const method of methods) out.item(method.id, () => printMethod(out, method, context));
    printRules(out, context);
    if (out.content.length === start) out.line('pass');
  });
  return methods.flatMap(({ typeVariables }) => typeVariables);
}

export function printModule(context: ModuleContext): SourceText {
  const { imports, owner } = context;
  const [head, body, out] = [headOf(context), new SourceText(), new SourceText()];
  if (isEnumeration(owner)) printEnumeration(body, head, context);
  const ofMethods = isEnumeration(owner) ? [] : printClass(body, head, context);
  const variables = new Map([
    ...ofMethods.map((name) => [name, undefined] as const),
    ...head.typeVariables.map(({ name, bound }) => [name, bound] as const),
  ]);
  const declared = [...variables].map(
    ([name, bound]) =>
      `${name} = ${imports.from('typing', 'TypeVar')}("${name}"${bound ? `, bound=${stringLiteral(imports.spell(bound))}` : ''})`,
  );
  out.lines(comments(owner.header));
  for (const group of [...imports.groups, declared]) if (group.length > 0) out.gap().lines(group);
  return out.lines(['', '']).item(owner.guid, () => out.append(body));
}
