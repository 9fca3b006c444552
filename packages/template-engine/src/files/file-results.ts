/**
 * Files are results like any other: each is an artifact that holds its text. So chains, selections, removals and the
 * trace treat them as they do classes, and one generator puts them on disk.
 */
import { sparse, tagValue, type Element } from '@mdakit/model';
import { quoted } from '../escaping';
import type { WrittenFile } from './file-writer';

const [textTag, factsTag] = ['mda.text', 'mda.file'];

type Facts = Pick<WrittenFile, 'merge' | 'typeName'> & Partial<Pick<WrittenFile, 'symbols'>>;

const tag = (name: string, value: string): string => `Tag { name="${name}" value=${quoted(value)} }`;

function artifact({ source, role, path, content, merge, typeName, symbols }: WrittenFile, namespace: string): string {
  return [
    `Artifact { XRef { namespace=${quoted(namespace)} name=${quoted(`File ${role}`.trim())} source="${source}" }`,
    `name=${quoted(path)}`,
    tag(factsTag, JSON.stringify(sparse<Facts>({ merge, typeName, symbols }))),
    // As JSON, the text keeps its white space and control characters.
    `${tag(textTag, JSON.stringify(content))} }`,
  ].join('\n');
}

export function resultsText(files: readonly WrittenFile[], namespace: string, folder: string): string {
  const head = `Package { name=${quoted(namespace)} namespaceRoot="true" ${folder && tag('folder', folder)}`;
  return [head, ...files.map((file) => artifact(file, namespace)), '}\n'].join('\n');
}

export const isFileResult = (element: Element): boolean =>
  element.kind === 'Artifact' && tagValue(element, factsTag) !== undefined;

export function fileIn(result: Element): Facts & Pick<WrittenFile, 'path' | 'content'> {
  const content = JSON.parse(tagValue(result, textTag) ?? '""') as string;
  return { ...(JSON.parse(tagValue(result, factsTag) ?? '{}') as Facts), path: result.name, content };
}
