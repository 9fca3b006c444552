import type { Node, SourceSyntax } from '@mdakit/codegen';
import { imports } from './import-rules';
import { misfitsIn } from './misfits';
import { nodes } from './node-kinds';

const template = (hole: string): string => String.raw`\`(?:\\[^]|\$\{${hole}\}|[^\`\\])*\``;
const literals = [
  // The holes of a template may hold templates.
  template(`(?:${template('[^`}]*')}|[^\`}])*`),
  /"(?:\\[^]|[^"\\\n])*"|'(?:\\[^]|[^'\\\n])*'/.source,
  // A slash starts a regular expression where no operand comes before it.
  /(?<=(?:[=(,:;!&|?{[>]|\breturn)\s*)\/(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\\n[])+\//.source,
];

function isOptional({ type, parent }: Node): boolean {
  return type === ';' ? parent?.type !== 'for_statement' : type === ',' && parent?.type === 'interface_body';
}

export const typeScriptSyntax: SourceSyntax = {
  name: 'typescript',
  grammar: '@vscode/tree-sitter-wasm/wasm/tree-sitter-typescript.wasm',
  nodes,
  lexicon: { skipped: /\/\/.*|\/\*[^]*?\*\/|^#!.*/, literal: new RegExp(literals.join('|')), endsAtLineEnd: true },
  imports,
  placeholder: /^throw new /,
  platformTypes: /^(?:[Ss]tring|File|Math|Date|Error|\w*Exception)$/,
  universalMembers: /^(?:constructor|toString|toLocaleString|valueOf|hasOwnProperty|prototype)$/,
  qualifiesByPath: true,
  hasAccessorMethods: true,
  // The members of a class are reached through `this` alone.
  opensMembers: ({ type }) => /^(?:program|statement_block|enum_body)$/.test(type),
  seesOuterInstance: () => true,
  isOptional,
  misfitsIn,
};
