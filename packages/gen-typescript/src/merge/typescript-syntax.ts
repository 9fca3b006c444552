import type { Node, SourceSyntax } from '@mdakit/merge';
import { imports } from './import-rules';
import { misfitsIn } from './misfits';
import { nodes } from './node-kinds';

const quoted = /"(?:\\[^]|[^"\\\n])*"|'(?:\\[^]|[^'\\\n])*'/.source;
/** A slash starts one where no operand comes before it. */
const regularExpression = /(?<=(?:[=(,:;!&|?{[>]|\breturn)\s*)\/(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\\n[])+\//.source;
const flat = `${quoted}|${regularExpression}`;

/** With templates in its holes, to some depth. No two alternatives start alike, so one left open fails quickly. */
function template(depth: number): string {
  const inHole = [flat, `(?!${flat})[^\`}]`, ...(depth > 0 ? [template(depth - 1)] : [])].join('|');
  return String.raw`\`(?:\\[^]|\$\{(?:${inHole})*\}|\$(?!\{)|[^\`\\$])*\``;
}

function isOptional({ type, parent }: Node): boolean {
  return type === ';' ? parent?.type !== 'for_statement' : type === ',' && parent?.type === 'interface_body';
}

export const typeScriptSyntax: SourceSyntax = {
  name: 'typescript',
  grammar: '@vscode/tree-sitter-wasm/wasm/tree-sitter-typescript.wasm',
  nodes,
  lexicon: {
    skipped: /\/\/.*|\/\*[^]*?\*\/|^#!.*/,
    literal: new RegExp(`${template(2)}|${flat}`),
    endsAtLineEnd: true,
  },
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
