import {
  childOf,
  importsOf,
  is,
  namesInImport,
  namespaceImports,
  namespaceOf,
  partsOf,
  qualifierOf,
  simpleNameOf,
  textOf,
  type Node,
  type SourceSyntax,
} from '@mdakit/merge';
import { misfitsIn } from './misfits';
import { nodes } from './node-kinds';

const pathOf = (statement: Node): string => namesInImport(statement).join('.');
const namesBoundBy = (statement: Node): string[] => [simpleNameOf(pathOf(statement))].filter((name) => name !== '*');

const imports = namespaceImports({
  pathOf,
  namesBoundBy,
  // Static imports of one name are overloads.
  claimedName: (statement) => (textOf(statement).includes(' static ') ? undefined : namesBoundBy(statement)[0]),
  staticTypeOf(statement) {
    const [path, wildcard] = statement.children.filter(({ named }) => named);
    return wildcard ? path : childOf(path, 'scope');
  },
  libraries: /^(?:javax?|jakarta|org\.junit)\b/,
  openNamespaces(root) {
    const wildcards = importsOf(root)
      .map(pathOf)
      .filter((path) => path.endsWith('.*'));
    return [namespaceOf(root), ...wildcards.map(qualifierOf)];
  },
  statementFor: (type) => `import ${type};`,
});

/** Inner and anonymous classes do; static classes, and nested types of other sorts, do not. */
function seesOuterInstance({ parent }: Node): boolean {
  if (parent?.type === 'class_declaration') return !partsOf(parent).some((part) => textOf(part) === 'static');
  return parent !== undefined && !parent.type.endsWith('_declaration');
}

export const javaSyntax: SourceSyntax = {
  name: 'java',
  grammar: '@vscode/tree-sitter-wasm/wasm/tree-sitter-java.wasm',
  nodes,
  lexicon: {
    skipped: /\/\/.*|\/\*[^]*?\*\//,
    literal: /"""(?:\\[^]|[^\\])*?"""|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])+'/,
  },
  imports,
  placeholder: /^(?:throw new |(?:\w+ \. )*(?:fail|abort) \()/,
  platformTypes: /^(?:String|StringBuilder|Thread|Class|Type|File|Path|System|Console|Math|Date|Error|\w*Exception)$/,
  universalMembers:
    /^(?:equals|hashCode|toString|clone|finalize|getClass|wait|notify(?:All)?|name|ordinal|values|valueOf|compareTo)$/,
  hasOverloads: true,
  separatesFieldsAndMethods: true,
  localsStartAtDeclaration: true,
  seesOuterInstance,
  switchedOn: ({ parent }) =>
    parent?.type === 'switch_label' ? childOf(parent.parent?.parent?.parent, 'condition') : undefined,
  receiverOf: ({ field, parent }) =>
    field === 'name' && is(parent?.parent, 'import') ? childOf(parent, 'scope') : undefined,
  typeSourceOf: ({ type, children }) =>
    type === 'field_access' && children.at(-1)?.type === 'this' ? children[0] : undefined,
  misfitsIn,
};
