import type { NodeKinds } from '@mdakit/merge';

/** By their names in Tree-sitter's grammar of C#. */
export const nodes: NodeKinds = {
  container: 'compilation_unit enum_member_declaration_list declaration_list accessor_list',
  wrapper: 'variable_declaration variable_declarator',
  memberQualifier: 'explicit_interface_specifier',
  enumerationBody: 'enum_member_declaration_list',
  accessorList: 'accessor_list',
  import: 'using_directive',
  namespace: 'namespace_declaration file_scoped_namespace_declaration',
  type: `class_declaration struct_declaration enum_declaration interface_declaration
    delegate_declaration record_declaration`,
  constant: 'enum_member_declaration',
  construction: 'constructor_declaration destructor_declaration',
  method: 'method_declaration',
  annotation: 'attribute_list',
  directive: `preproc_arg preproc_if preproc_else preproc_elif preproc_if_in_attribute_list preproc_region
    preproc_endregion preproc_line preproc_pragma preproc_nullable preproc_error preproc_warning
    preproc_define preproc_undef`,
  heritage: 'base_list',
  namedList: 'attribute_list base_list',
  parameterList: 'parameter_list',
  block: 'block',
  string: `verbatim_string_literal interpolated_string_expression character_literal string_literal
    raw_string_literal`,
  throwing: 'throw_expression',
  identifier: 'identifier implicit_parameter',
  scope: `class_declaration struct_declaration record_declaration operator_declaration
    constructor_declaration method_declaration indexer_declaration property_declaration block
    for_statement switch_body catch_clause using_statement foreach_statement
    local_function_statement query_expression switch_expression_arm lambda_expression
    anonymous_method_expression`,
  variable: `parameter tuple_pattern variable_declarator catch_declaration recursive_pattern
    declaration_pattern from_clause declaration_expression`,
  variableList: 'type_pattern',
  local: 'implicit_parameter',
  loop: 'foreach_statement from_clause',
  lambda: 'lambda_expression',
  access: 'member_access_expression member_binding_expression',
  genericName: 'generic_name',
  dottedName: 'qualified_name member_access_expression',
  call: 'invocation_expression',
  indexing: 'element_access_expression',
  grouping:
    'argument attribute_argument conditional_access_expression postfix_unary_expression parenthesized_expression',
  typed: 'cast_expression object_creation_expression as_expression',
  platformValue: 'typeof_expression',
  typeName: 'is_expression>right: as_expression>right:',
  key: 'with_initializer>identifier',
  typeHolder: 'attribute base_list explicit_interface_specifier qualified_name type_argument_list',
  labelHolder: 'break_statement continue_statement goto_statement labeled_statement alias_qualified_name tuple_element',
};
