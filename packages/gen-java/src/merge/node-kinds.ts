import type { NodeKinds } from '@mdakit/merge';

/** By their names in Tree-sitter's grammar of Java. */
export const nodes: NodeKinds = {
  container: 'program enum_body class_body annotation_type_body interface_body',
  wrapper: 'modifiers variable_declarator type_list',
  section: 'enum_body_declarations',
  enumerationBody: 'enum_body',
  import: 'import_declaration',
  namespace: 'package_declaration',
  type: `enum_declaration class_declaration record_declaration annotation_type_declaration
    interface_declaration`,
  constant: 'enum_constant',
  construction: 'constructor_declaration compact_constructor_declaration',
  method: 'method_declaration',
  annotation: 'marker_annotation annotation',
  heritage: 'superclass super_interfaces extends_interfaces',
  classHeritage: 'superclass',
  interfaceHeritage: 'super_interfaces extends_interfaces',
  namedList: 'super_interfaces permits extends_interfaces throws',
  parameterList: 'formal_parameters',
  block: 'block constructor_body',
  string: 'character_literal string_literal',
  identifier: 'identifier type_identifier',
  scope: `lambda_expression switch_block block catch_clause try_with_resources_statement for_statement
    enhanced_for_statement class_declaration constructor_declaration constructor_body
    record_declaration method_declaration`,
  variable: `instanceof_expression catch_formal_parameter resource enhanced_for_statement
    variable_declarator formal_parameter`,
  variableList: 'inferred_parameters type_pattern record_pattern_component',
  loop: 'enhanced_for_statement',
  lambda: 'lambda_expression',
  access: 'field_access method_invocation method_reference',
  methodReference: 'method_reference',
  dottedName: 'field_access scoped_identifier scoped_type_identifier',
  indexing: 'array_access',
  grouping: 'parenthesized_expression',
  typed: 'cast_expression object_creation_expression',
  platformValue: 'class_literal',
  typeName: 'type_identifier instanceof_expression>right:',
  typeHolder: 'marker_annotation annotation',
  labelHolder: 'labeled_statement break_statement continue_statement scoped_identifier',
};
