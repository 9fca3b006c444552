/** Has the compiler find what a program written against some declarations could not do with later ones. */
import { Node, Project, ts } from 'ts-morph';

const plainName = (name) => name.replace(/\$\d+$/, '');

/** Today's name for each declaration of the release: by what exports it, or else by a name without namesakes. */
function counterparts(release, today) {
  const hasNamesake = (name) => [release, today].some(({ declarations }) => `${plainName(name)}$2` in declarations);
  const byName = Object.keys(release.declarations).filter((name) => name in today.declarations && !hasNamesake(name));
  const byExport = Object.entries(release.exports).filter(([key]) => key in today.exports);
  return new Map([...byName.map((name) => [name, name]), ...byExport.map(([key, name]) => [name, today.exports[key]])]);
}

const exported = (text) => text.replace(/^/gm, 'export declare ');

/** The compiler is lenient with the parameters of methods, so those are listed for a check of their own. */
function comparable(project, text, name) {
  const file = project.createSourceFile('scratch.ts', exported(text), { overwrite: true });
  const [declaration] = file.getStatements();
  const isClass = Node.isClassDeclaration(declaration);
  const variables = declaration.getTypeParameters?.() ?? [];
  const members = isClass || Node.isInterfaceDeclaration(declaration) ? declaration.getMembers() : [];
  return {
    name,
    isValue: /^(function|const) /.test(text),
    isClass,
    parameters: variables.length > 0 ? `<${variables.map((one) => one.getText()).join(', ')}>` : '',
    given: variables.length > 0 ? `<${variables.map((one) => one.getName()).join(', ')}>` : '',
    methods: members
      .filter((member) => Node.isMethodSignature(member) || Node.isMethodDeclaration(member))
      .filter((method) => !/^(private|protected|static) /.test(method.getText()))
      .map((method) => method.getName()),
  };
}

/** Statements that compile only if `Was`, the released declaration, can be replaced by `name`. */
function checksOf({ name, isValue, isClass, parameters, given, methods }) {
  if (isValue) return [`const released: typeof Was = ${name};`];
  const [was, now] = [`Was${given}`, `${name}${given}`];
  return [
    `function check${parameters}(was: ${was}, now: ${now}, key: keyof ${was}) {`,
    `const read: ${was} = now; const known: keyof ${now} = key;`,
    // A program gets an object of a class from its constructor, but may write out any other type.
    isClass
      ? `const made = (...given: Arguments<typeof Was>): Arguments<typeof ${name}> => given;`
      : `const written: ${now} = was;`,
    ...methods.map(
      (method) =>
        `((...given: Arguments<NonNullable<${was}['${method}']>>): Arguments<NonNullable<${now}['${method}']>> => given);`,
    ),
    '}',
  ];
}

const prelude = `export type Arguments<F> = F extends (...given: infer A) => unknown ? A
  : F extends abstract new (...given: infer A) => unknown ? A : never;`;

/** An error in a source file, and none in a file of declarations. */
const unusedRenaming = 2842;

const withoutHidden = (text) => text.replace(/ (#private|(private|protected) [^;]*);/g, '');

/**
 * The compiler's complaints, by the name of the released declaration. Each is compared alone: the types that it
 * mentions are today's, as they are for the program, so one break does not show in all that reaches it.
 */
export function apiBreaks(release, today) {
  const compilerOptions = {
    strict: true,
    target: ts.ScriptTarget.ES2023,
    lib: ['lib.es2023.d.ts'],
    skipLibCheck: true,
  };
  const [project, scratch] = [0, 1].map(() => new Project({ useInMemoryFileSystem: true, compilerOptions }));
  const current = counterparts(release, today);
  const names = Object.keys(release.declarations);
  project.createSourceFile('today.ts', Object.values(today.declarations).map(exported).join('\n'));
  project.createSourceFile('node.d.ts', 'interface AbortSignal { readonly aborted: boolean }');
  const scope = names.map((name) =>
    current.has(name)
      ? `import { ${current.get(name)} as ${name} } from './today'; export { ${name} };`
      : exported(release.declarations[name]),
  );
  project.createSourceFile('scope.ts', [prelude, ...scope].join('\n'));

  const breaks = Object.fromEntries(
    Object.keys(release.exports).flatMap((key) => (key in today.exports ? [] : [[key, 'It is no longer exported.']])),
  );
  for (const [at, name] of [...current.keys()].entries()) {
    const text = release.declarations[name].replace('unique symbol', 'symbol');
    const used = names.filter((one) => text.split(/[^\w$]+/).includes(one));
    const renamed = withoutHidden(text).replace(/^((?:abstract )?\w+) [\w$]+/gm, '$1 Was');
    const lines = [`import { Arguments, ${used.join(', ')} } from './scope';`, exported(renamed)];
    project.createSourceFile(`${name}.${at}.ts`, [...lines, ...checksOf(comparable(scratch, text, name))].join('\n'));
  }
  for (const diagnostic of project.getPreEmitDiagnostics()) {
    if (diagnostic.getCode() === unusedRenaming) continue;
    const name = diagnostic.getSourceFile()?.getBaseName().split('.')[0];
    breaks[name] ??= ts.flattenDiagnosticMessageText(diagnostic.compilerObject.messageText, '\n');
  }
  return breaks;
}
