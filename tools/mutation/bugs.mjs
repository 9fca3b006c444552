// The one-token bugs that can be planted in a source file.
import ts from 'typescript';

const operators = {
  '===': ['!=='],
  '!==': ['==='],
  '<': ['<=', '>='],
  '<=': ['<', '>'],
  '>': ['>=', '<='],
  '>=': ['>', '<'],
  '&&': ['||'],
  '||': ['&&'],
  '??': ['&&'],
  '+': ['-'],
  '-': ['+'],
  '*': ['/'],
  '+=': ['-='],
};
const opposites = [
  ['some', 'every'],
  ['startsWith', 'endsWith'],
  ['min', 'max'],
  ['push', 'unshift'],
  ['toLowerCase', 'toUpperCase'],
];
const methods = new Map([...opposites, ...opposites.map((pair) => pair.toReversed())]);

/** Each as the changed token, and the text that takes the place of the expression. */
function variantsOf(node) {
  if (ts.isBinaryExpression(node)) {
    const [left, operator, right] = [node.left, node.operatorToken, node.right].map((part) => part.getText());
    return (operators[operator] ?? []).map((other) => [`${operator} to ${other}`, `((${left}) ${other} (${right}))`]);
  }
  if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.ExclamationToken)
    return [['no !', `(${node.operand.getText()})`]];
  if (node.kind === ts.SyntaxKind.TrueKeyword) return [['true to false', 'false']];
  if (node.kind === ts.SyntaxKind.FalseKeyword) return [['false to true', 'true']];
  if (ts.isNumericLiteral(node) && node.parent.name !== node)
    return [[`${node.text} to ${Number(node.text) + 1}`, `${Number(node.text) + 1}`]];
  const method = ts.isCallExpression(node) && ts.isPropertyAccessExpression(node.expression) && node.expression.name;
  const other = method && methods.get(method.text);
  if (!other) return [];
  const [text, at] = [node.getText(), method.getStart() - node.getStart()];
  return [[`${method.text} to ${other}`, text.slice(0, at) + other + text.slice(at + method.text.length)]];
}

export function bugsIn(path, text) {
  const file = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
  const bugs = [];
  (function visit(node) {
    if (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) return;
    for (const [change, replacement] of variantsOf(node)) {
      const line = file.getLineAndCharacterOfPosition((node.operatorToken ?? node).getStart()).line + 1;
      bugs.push({ path, line, change, start: node.getStart(), end: node.getEnd(), replacement });
    }
    ts.forEachChild(node, visit);
  })(file);
  return bugs;
}
