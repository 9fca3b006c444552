import {
  importsOf,
  namesInImport,
  namespaceImports,
  namespaceOf,
  qualifierOf,
  type Node,
  type SourceSyntax,
} from '@mdakit/merge';
import * as memberUses from './member-uses';
import { misfitsIn } from './misfits';
import { matchNamespaceStyle } from './namespace-form';
import { nodes } from './node-kinds';

/** An alias gives `Name=Path`. */
const pathOf = (statement: Node): string => namesInImport(statement).join('=');

const imports = namespaceImports({
  pathOf,
  namesBoundBy: () => [],
  staticTypeOf: (statement) => statement.children.find(({ named }) => named),
  libraries: /^(?:System|Microsoft|NUnit)\b/,
  openNamespaces(root) {
    const parts = namespaceOf(root).split('.');
    const ownAndOuter = parts.map((_, at) => parts.slice(0, parts.length - at).join('.'));
    return [...ownAndOuter, ...importsOf(root).map(pathOf)];
  },
  statementFor: (type) => `using ${qualifierOf(type)};`,
});

const plain = /"(?:\\.|[^"\\\n])*"/;
const literals = [
  /\$*(?<quotes>"{3,})[^]*?\k<quotes>/,
  /(?:\$@|@\$?)"(?:""|[^"])*"/,
  // The holes of an interpolated string may hold strings.
  new RegExp(String.raw`\$"(?:\\.|\{\{|\{(?!\{)(?:${plain.source}|[^"}])*\}|[^"\\\n{])*"`),
  plain,
  /'(?:\\.|[^'\\\n])+'/,
];

export const cSharpSyntax: SourceSyntax = {
  name: 'csharp',
  grammar: '@vscode/tree-sitter-wasm/wasm/tree-sitter-c-sharp.wasm',
  nodes,
  lexicon: { skipped: /\/\/.*|\/\*[^]*?\*\/|#.*/, literal: new RegExp(literals.map(({ source }) => source).join('|')) },
  imports,
  placeholder: /^(?:throw new |Assert \. (?:Inconclusive|Ignore|Fail) )/,
  platformTypes: /^(?:[Ss]tring|StringBuilder|Thread|Type|File|Path|System|Console|Math|\w*Exception)$/,
  universalMembers: /^(?:Equals|GetHashCode|GetType|MemberwiseClone|ReferenceEquals|ToString|CompareTo|HasFlag|value)$/,
  hasOverloads: true,
  sharesNamesWithTypes: true,
  ...memberUses,
  // The grammar misses an element in the empty collection.
  isFalseAlarm: (type, text) => /^(?:collection|element_binding)_expression$/.test(type) && /^\[\s*\]$/.test(text),
  matchForm: matchNamespaceStyle,
  misfitsIn,
};
