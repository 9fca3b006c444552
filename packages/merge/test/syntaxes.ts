/** The merge is tried on the languages that describe themselves to it. */
import { cSharpTarget } from '@mdakit/gen-csharp';
import { javaTarget } from '@mdakit/gen-java';
import { typeScriptTarget } from '@mdakit/gen-typescript';
import { mergeFile as mergeBySyntax } from '../src';

export const syntaxes = Object.fromEntries(
  [javaTarget, cSharpTarget, typeScriptTarget].flatMap((target) => target.syntaxes).map((one) => [one.name, one]),
);

/** Takes a syntax by its name. */
export const mergeFile = ({ syntax, ...request }) => mergeBySyntax({ ...request, syntax: syntaxes[syntax] ?? syntax });
