/** Merges several files in marked text together. */
import { carryMembers, checkFiles, mergeFile, Neighbours, outdatedUses } from '../src';
import { after, before, generated, written } from './marked-text';
import { syntaxes } from './syntaxes';

/** `name` is the qualified name of the file's type. */
function versionsOf(name, text, syntax) {
  const [base, next] = [before, after].map((side) => {
    const typeName = side(name);
    const path = syntax.qualifiesByPath ? typeName.replace(/\.\w+$/, '.src') : `${typeName.replaceAll('.', '/')}.src`;
    return { ...generated(side(text)), typeName, path };
  });
  return {
    name: next.typeName,
    base,
    next,
    edited: Buffer.from(written(before(text))),
    expected: written(after(text)),
  };
}

function projectOf(language, texts) {
  const syntax = syntaxes[language] ?? language;
  const files = Object.entries(texts).map(([name, text]) => versionsOf(name, text, syntax));
  const renamedTypes = new Map(files.map(({ base, next }) => [base.typeName, next.typeName]));
  const neighbours = new Neighbours(
    files.map(({ base, next, edited }) => ({ ...base, base, next, read: () => edited })),
  );
  const successors = new Neighbours(files.map(({ next }) => ({ ...next, base: next, read: () => undefined })));
  async function requestFor(path, edited) {
    const surroundings = await neighbours.surroundings(path, await neighbours.oldNamesIn(path, edited, syntax), syntax);
    const { findType } = await successors.surroundings(path, [], syntax);
    return { path, syntax, edited, renamedTypes, surroundings: { ...surroundings, findNextType: findType } };
  }
  return { syntax, files, neighbours, requestFor };
}

const pointedAt = (text, { code, place }) => `${code}: ${text.split('\n')[place.line - 1].trim()}`;

/** Merges all files as a run does. Each warning is its code, with the line that it points at. */
export async function mergeAll(language, texts, open = []) {
  const { syntax, files, neighbours, requestFor } = projectOf(language, texts);
  const { prepared, moves } = await carryMembers(files, syntax);
  const result = { texts: {}, expected: {}, warnings: [], messages: [], faults: [], moves, neighbours };
  const note = (text, diagnostic) => {
    result.warnings.push(pointedAt(text, diagnostic));
    result.messages.push(diagnostic.message);
  };
  const checked = new Map();
  for (const file of files) {
    const { base, edited } = prepared.get(file) ?? file;
    const { bytes, diagnostics } = await mergeFile({ ...(await requestFor(base.path, edited)), base, next: file.next });
    diagnostics.forEach((diagnostic) => note(String(Buffer.from(edited)), diagnostic));
    result.texts[file.name] = bytes && String(Buffer.from(bytes));
    result.expected[file.name] = file.expected;
    checked.set(file, { ...file, merged: bytes, isLeft: !bytes, open, origins: [] });
  }
  for (const { from, to } of moves) checked.get(to).origins.push(checked.get(from));
  for (const [{ name }, faults] of await checkFiles([...checked.values()], syntax)) {
    faults.forEach(({ diagnostic }) => note(result.texts[name], diagnostic));
    result.faults.push(...faults.map(({ key }) => key));
  }
  return result;
}

/** Every file becomes what its marks say, with just these warnings. */
export async function expectMerged(language, texts, ...warnings) {
  const result = await mergeAll(language, texts);
  expect({ texts: result.texts, warnings: result.warnings }).toEqual({ texts: result.expected, warnings });
  return result;
}

/** What a file of the user's, beside the generated ones, is told. */
export async function outdatedIn(language, texts, path, text) {
  const { syntax, requestFor } = projectOf(language, texts);
  const found = await outdatedUses(await requestFor(path, Buffer.from(text)), syntax);
  expect(found.map(({ place }) => place.file)).toEqual(found.map(() => path));
  return found.map(({ message }) => message.replace(/ This file of yours (has the old name|may mean it) in line/, ''));
}
