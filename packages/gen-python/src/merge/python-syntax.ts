import { childOf, textOf, type NodeKinds, type SourceSyntax } from '@mdakit/merge';
import { imports } from './import-rules';

/** By their names in Tree-sitter's grammar of Python. */
const nodes: NodeKinds = {
  container: 'module class_definition>block',
  wrapper: 'expression_statement>assignment decorated_definition>definition:',
  name: 'assignment>left: typed_parameter>identifier',
  import: 'import_from_statement import_statement future_import_statement',
  type: 'class_definition',
  method: 'function_definition',
  annotation: 'decorator',
  heritage: 'class_definition>argument_list',
  parameterList: 'parameters',
  block: 'block',
  string: 'string',
  identifier: 'identifier',
  scope: 'function_definition lambda',
  variable: 'assignment typed_parameter default_parameter typed_default_parameter',
  variableList: 'parameters lambda_parameters',
  loop: 'for_statement for_in_clause',
  lambda: 'lambda',
  access: 'attribute',
  call: 'call',
  indexing: 'subscript',
  grouping: 'parenthesized_expression',
  typeHolder: 'type',
  labelHolder: 'dotted_name aliased_import',
};

export const pythonSyntax: SourceSyntax = {
  name: 'python',
  grammar: '@vscode/tree-sitter-wasm/wasm/tree-sitter-python.wasm',
  nodes,
  lexicon: {
    skipped: /#.*/,
    literal: /"""[^]*?"""|'{3}[^]*?'{3}|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/,
    endsAtLineEnd: true,
  },
  imports,
  placeholder: /^raise NotImplementedError/,
  self: /^self$/,
  base: /^super\(\)$/,
  opensMembers: ({ type }) => type === 'module',
  plainType: (written) =>
    written
      .replace(/^(?:Final|ClassVar)\[(.*)]$/, '$1')
      .replace(/ ?\| ?None$/, '')
      .replace(/^(?:list|set)\[(.*)]$/, '$1[]'),
  // `Book(price=1)` is a Book, and names one of its members.
  receiverOf: ({ field, parent }) =>
    field === 'name' && parent?.type === 'keyword_argument' ? parent.parent?.parent : undefined,
  typeSourceOf: (node) =>
    node.type === 'call' && /^\p{Lu}[\p{L}\d_]*\(/u.test(textOf(node)) ? childOf(node, 'function') : undefined,
};
