/** Python, as a target would describe it. */
import { childOf, namesInImport, namespaceImports, textOf } from '../src';

const imports = namespaceImports({
  pathOf: (statement) => namesInImport(statement).slice(0, 2).join('.'),
  namesBoundBy: (statement) => namesInImport(statement).slice(1),
  openNamespaces: () => [],
  statementFor: (type) => `from ${type.replace(/\.(?=\w+$)/, ' import ')}`,
});

/** Enough to find classes and methods, and no more. */
export const barePython = {
  name: 'python',
  grammar: '@vscode/tree-sitter-wasm/wasm/tree-sitter-python.wasm',
  nodes: {
    container: 'module class_definition>block',
    wrapper: 'decorated_definition>definition:',
    type: 'class_definition',
    method: 'function_definition',
    parameterList: 'parameters',
    block: 'block',
    string: 'string',
    identifier: 'identifier',
  },
  lexicon: { skipped: /#.*/, literal: /"""[^]*?"""|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/, endsAtLineEnd: true },
  imports,
  placeholder: /^raise NotImplementedError/,
  opensMembers: ({ type }) => type === 'module',
};

export const python = {
  ...barePython,
  nodes: {
    ...barePython.nodes,
    wrapper: 'expression_statement>assignment decorated_definition>definition:',
    name: 'assignment>left: typed_parameter>identifier',
    import: 'import_from_statement',
    annotation: 'decorator',
    heritage: 'class_definition>argument_list',
    scope: 'function_definition lambda',
    variable: 'assignment typed_parameter default_parameter typed_default_parameter',
    variableList: 'parameters lambda_parameters',
    loop: 'for_statement',
    lambda: 'lambda',
    access: 'attribute',
    call: 'call',
    indexing: 'subscript',
    grouping: 'parenthesized_expression',
    typeHolder: 'type',
    labelHolder: 'dotted_name',
  },
  self: /^self$/,
  base: /^super\(\)$/,
  plainType: (written) => written.replace(/ \| None$/, '').replace(/^list\[(.*)]$/, '$1[]'),
  // `Book(price=1)` is a Book, and names one of its members.
  receiverOf: ({ field, parent }) =>
    field === 'name' && parent.type === 'keyword_argument' ? parent.parent.parent : undefined,
  typeSourceOf: (node) =>
    node.type === 'call' && /^[A-Z]\w*\(/.test(textOf(node)) ? childOf(node, 'function') : undefined,
};
