/** A language that mdakit does not know is merged from its description alone. */
import { namesInImport, namespaceImports } from '../src/imports';
import { mergeFile } from '../src/merge-file';

const php = {
  name: 'php',
  grammar: '@vscode/tree-sitter-wasm/wasm/tree-sitter-php.wasm',
  nodes: {
    container: 'program declaration_list',
    type: 'class_declaration',
    method: 'method_declaration',
    parameterList: 'formal_parameters',
    block: 'compound_statement',
    string: 'encapsed_string',
    identifier: 'name',
  },
  lexicon: { skipped: /\/\/.*/, literal: /'[^']*'/ },
  imports: namespaceImports({
    pathOf: (statement) => namesInImport(statement).join(),
    namesBoundBy: () => [],
    openNamespaces: () => [],
    statementFor: (type) => `use ${type};`,
  }),
  placeholder: /^throw new /,
};

const loan = (...methods) => `<?php\nclass Loan {\n${methods.map((method) => `    function ${method}\n`).join('')}}\n`;
const stub = (signature) => `${signature} { throw new Exception(); }`;

test('a renamed method keeps a body that shares its line', async () => {
  const merged = await mergeFile({
    path: 'Loan.php',
    syntax: php,
    base: { content: loan(stub('renew()')), symbols: { loan: 2, renew: 3 } },
    next: { content: loan(stub('close()'), stub('extend()')), symbols: { loan: 2, close: 3, renew: 4 } },
    edited: Buffer.from(loan('renew() { return 7; }')),
  });
  expect(Buffer.from(merged.bytes).toString()).toBe(loan(stub('close()'), 'extend() { return 7; }'));
});
