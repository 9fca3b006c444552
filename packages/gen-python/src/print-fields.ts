/** The state of a class. */
import type { PlannedProperty, SourceText } from '@mdakit/codegen';
import type { PropertyDeclaration, TypeUse } from '@mdakit/declarations';
import { isInterface } from '@mdakit/model';
import type { ModuleContext } from './module-context';
import { derivedValueOf } from './rules/print-rules';
import { comments, docstring, spellValue } from './values';

/** Of two objects that each require the other, neither could be made first. */
function isMutual({ type }: PropertyDeclaration, { model, owner, properties }: ModuleContext): boolean {
  const isRequired = type.holds === 'class' && !type.isOptional && type.declared !== undefined;
  const theirs = isRequired
    ? [type.declared, ...model.ancestorsOf(type.declared)].flatMap(properties.propertiesOf)
    : [];
  const own = [owner, ...model.ancestorsOf(owner)];
  return theirs.some(
    ({ type: back }) => back.element && own.includes(back.element) && !back.isOptional && !back.dimensions,
  );
}

function initializerOf(property: PropertyDeclaration, context: ModuleContext): string | undefined {
  const { type, initial, isStatic } = property;
  const { imports } = context;
  const field = (setting: string): string => `${imports.from('dataclasses', 'field')}(${setting})`;
  const container = type.holds === 'array' ? 'list' : type.name;
  if (initial) {
    const value = spellValue(initial, imports);
    return !isStatic && (initial.items ?? initial.isFresh) ? field(`default_factory=lambda: ${value}`) : value;
  }
  if (type.isOptional) return 'None';
  if (type.itemType) return isStatic ? `${container}()` : field(`default_factory=${container}`);
  return !isStatic && isMutual(property, context) ? field('init=False, repr=False') : undefined;
}

const hasVariable = ({ holds, itemType, typeArguments }: TypeUse): boolean =>
  holds === 'variable' || [itemType ?? [], typeArguments].flat().some(hasVariable);

export function printField(out: SourceText, property: PropertyDeclaration, context: ModuleContext): void {
  const { id, name, isStatic, isReadOnly, documentation } = property;
  const { imports, model, owner } = context;
  const spelled = imports.spell(property.type);
  const value = isInterface(owner) && !isStatic ? undefined : initializerOf(property, context);
  const isFinal = isReadOnly && !isInterface(owner) && property.implements.length === 0 && !hasVariable(property.type);
  if (isReadOnly && (isStatic || !isFinal)) model.leaveOut('read-only', 'it cannot be Final there', owner, name);
  const wrapper = isStatic ? 'ClassVar' : isFinal ? 'Final' : undefined;
  const annotation = wrapper ? `${imports.from('typing', wrapper)}[${spelled}]` : spelled;
  out.lines(comments(documentation)).line(`${name}: ${annotation}${value ? ` = ${value}` : ''}`, id);
}

export function printComputed(
  out: SourceText,
  [{ member }, property]: [PlannedProperty, PropertyDeclaration],
  context: ModuleContext,
): void {
  const value = member && derivedValueOf(member, property.type, context);
  out.gap().line('@property');
  out.line(`def ${property.name}(self) -> ${context.imports.spell(property.type)}:`, property.id);
  out.indented(() =>
    out.lines(docstring(property.documentation)).line(value ? `return ${value}` : 'raise NotImplementedError'),
  );
}
