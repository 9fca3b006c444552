// Writes docs/diagnostics.md, and the list of codes, from the message catalogues. With --check they must not change.
import { readFileSync, writeFileSync } from 'node:fs';
import { format } from 'prettier';
import { Node, Project, SyntaxKind } from 'ts-morph';

const titles = {
  model: 'Models',
  'model-io': 'Reading models',
  expressions: 'Rules',
  validation: 'Rules',
  'template-engine': 'Templates',
  intermediary: 'Intermediary text',
  synchronizer: 'Merging into models/',
  codegen: 'Generating and merging code',
  migrations: 'Migrations',
  database: 'Live databases',
  pipeline: 'Projects and commands',
};

/** What a part of a message stands for: the first of the message's facts in it, in capitals. */
function placeholder(node) {
  const names = [node, ...node.getDescendants()].filter(
    (part) =>
      Node.isIdentifier(part) &&
      part
        .getSymbol()
        ?.getDeclarations()
        .some((one) => Node.isBindingElement(one) || Node.isParameterDeclaration(one)),
  );
  const name = names[0]?.getText() ?? 'facts';
  return name === 'facts' ? (/^facts\.(\w+)$/.exec(node.getText())?.[1].toUpperCase() ?? '') : name.toUpperCase();
}

function wording(node) {
  if (Node.isStringLiteral(node) || Node.isNoSubstitutionTemplateLiteral(node)) return node.getLiteralText();
  if (Node.isTemplateExpression(node)) {
    const spans = node
      .getTemplateSpans()
      .map((span) => wording(span.getExpression()) + span.getLiteral().getLiteralText());
    return node.getHead().getLiteralText() + spans.join('');
  }
  if (Node.isArrowFunction(node)) return wording(node.getBody());
  if (Node.isParenthesizedExpression(node)) return wording(node.getExpression());
  if (Node.isBlock(node)) return wording(node.getStatements().at(-1).getExpression());
  if (Node.isBinaryExpression(node) && node.getOperatorToken().getText() === '+')
    return wording(node.getLeft()) + wording(node.getRight());
  return Node.isConditionalExpression(node) ? wording(node.getWhenFalse()) : placeholder(node);
}

const sections = new Map(Object.values(titles).map((title) => [title, new Map()]));
const codes = new Set();
const cell = (text) => text.replace(/[|<*_\\]/g, '\\$&').replace(/\s+/g, ' ');
for (const file of new Project().addSourceFilesAtPaths('packages/*/src/**/*messages.ts')) {
  const holder = /packages\/([^/]+)\/src\/(?!.*packages\/)/.exec(file.getFilePath())[1];
  const rows = sections.get(
    titles[holder] ?? titles[/^(gen-.*|merge|sql|json-form)$/.test(holder) ? 'codegen' : 'pipeline'],
  );
  for (const call of file.getDescendantsOfKind(SyntaxKind.CallExpression)) {
    if (call.getExpression().getText() !== 'defineMessage') continue;
    const [severity, code, message, remedy = ''] = call.getArguments().map(wording);
    codes.add(code);
    if (!rows.has(code))
      rows.set(
        code,
        `| \`${code}\` | ${severity === 'SEVERITY' ? 'either' : severity} | ${cell(`${message} ${remedy}`)} |`,
      );
  }
}

const tables = [...sections].map(
  ([title, rows]) =>
    `## ${title}\n\n<!-- prettier-ignore -->\n| Code | Severity | Says |\n|---|---|---|\n${[...rows.values()].sort().join('\n')}`,
);
const page = await format(
  `# Diagnostics

A diagnostic has a code that stays the same from release to release, a severity, a place, a cause and often a remedy. An
error means that nothing was written. On a terminal repeats are folded; \`--json\` lists all. \`npm run api\` writes this page
from the source; capitals stand for what varies.

${tables.join('\n\n')}
`,
  { parser: 'markdown' },
);
const entries = [...codes].sort().map((code) => `  '${code}',\n`);
const list = `// \`npm run api\` writes this file from the message catalogues, of which a run loads only some.
export const diagnosticCodes: readonly string[] = [
${entries.join('')}];
`;

for (const [path, text] of [
  ['docs/diagnostics.md', page],
  ['packages/pipeline/src/config/diagnostic-codes.ts', list],
]) {
  if (!process.argv.includes('--check')) writeFileSync(path, text);
  else if (readFileSync(path, 'utf8') !== text) {
    console.error(`${path} is out of date. Run: npm run api`);
    process.exitCode = 1;
  }
}
