import type { NodeKinds } from '@mdakit/merge';

/** By their names in Tree-sitter's grammar of TypeScript. */
export const nodes: NodeKinds = {
  container: 'program class_body enum_body interface_body module>statement_block internal_module>statement_block',
  enumerationBody: 'enum_body',
  wrapper: `export_statement import_clause variable_declaration variable_declarator class_heritage
    ambient_declaration internal_module`,
  import: 'import_statement',
  type: `class_declaration abstract_class_declaration interface_declaration enum_declaration
    type_alias_declaration internal_module`,
  constant: 'enum_assignment enum_body>name:',
  method: `function_declaration generator_function_declaration method_definition method_signature
    abstract_method_signature function_signature`,
  annotation: 'decorator',
  directive: 'hash_bang_line',
  heritage: 'extends_clause implements_clause extends_type_clause',
  interfaceHeritage: 'implements_clause',
  union: 'union_type',
  namedList: 'named_imports implements_clause extends_type_clause',
  importList: 'named_imports',
  importedName: 'import_specifier',
  parameterList: 'formal_parameters',
  block: 'statement_block',
  string: 'string template_string',
  identifier: `identifier private_property_identifier property_identifier shorthand_property_identifier
    shorthand_property_identifier_pattern type_identifier`,
  scope: `statement_block for_statement for_in_statement switch_body catch_clause class_declaration
    function_expression function_declaration arrow_function method_definition method_signature
    abstract_method_signature function_signature`,
  variable: 'variable_declarator',
  variableList: 'array_pattern rest_pattern',
  local:
    'shorthand_property_identifier_pattern assignment_pattern>left: object_assignment_pattern>left: pair_pattern>value:',
  loop: 'for_in_statement',
  lambda: 'arrow_function',
  access: 'member_expression',
  dottedName: 'member_expression nested_type_identifier',
  call: 'call_expression',
  indexing: 'subscript_expression',
  grouping: 'parenthesized_expression non_null_expression',
  typed: 'new_expression as_expression',
  selfScope: 'function_expression function_declaration object>method_definition',
  typeName: 'type_identifier export_specifier>name:',
  key: 'object>method_definition',
  labelHolder: 'break_statement continue_statement labeled_statement property_signature export_specifier',
};
