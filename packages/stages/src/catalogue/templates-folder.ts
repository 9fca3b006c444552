import { join } from 'node:path';
import { append, fail, Failure, placeInText } from '@mdakit/model';
import { decodeText } from '@mdakit/model-io';
import { filesBelow, readRequired } from '@mdakit/project';
import { isCodeFile, variantKey, type TemplateSource, type TypeTable } from '@mdakit/template-engine';
import type { Extension, Manifest, TransformationDefinition } from '../extension';
import { badTemplateFile } from '../messages';
import { parseTemplateFileName } from './template-files';

export const manifestName = 'transformation.json';
/** The folder beside the transformations that holds type tables. */
export const typesFolder = 'types';

interface FolderOptions {
  readonly shownAs: string;
  readonly encoding?: string | undefined;
  /** Checks a JSON file that people wrote. */
  readonly check?: (kind: 'manifest' | 'typeTable', value: unknown, text: string, file: string) => void;
}

function withoutClashes(templates: TemplateSource[]): TemplateSource[] {
  const files = new Map<string, string>();
  for (const template of templates) {
    const other = files.get(variantKey(template));
    const cause = `${other} is the same template, and only one can run. Remove one of the two.`;
    if (other !== undefined) fail(badTemplateFile({ cause }, { file: template.file }));
    files.set(variantKey(template), template.file);
  }
  return templates;
}

/** Reads a folder that has a folder for each transformation. A template's text is read when it is first needed. */
export function readTemplatesFolder(folder: string, { shownAs, encoding, check }: FolderOptions): Extension {
  const textOf = (path: string): string => {
    const name = `${shownAs}/${path}`;
    const decoded = decodeText({ name, bytes: readRequired(join(folder, path), name) }, encoding);
    if (decoded.ok) return decoded.value;
    // The flag --encoding is for models.
    const remedy = 'Save it as UTF-8, or name its code page as templateEncoding in mda.config.yaml.';
    throw new Failure(decoded.diagnostics.map((diagnostic) => ({ ...diagnostic, remedy })));
  };
  const jsonOf = (kind: 'manifest' | 'typeTable', path: string): unknown => {
    const [text, file] = [textOf(path), `${shownAs}/${path}`];
    let value: unknown;
    try {
      value = JSON.parse(text);
    } catch (error) {
      const { message } = error as Error;
      fail(
        badTemplateFile(
          { cause: `It is not JSON: ${message}.` },
          placeInText(text, Number(/position (\d+)/.exec(message)?.[1] ?? 0), file),
        ),
      );
    }
    check?.(kind, value, text, file);
    return value;
  };
  const templateOf = (owner: string, fileName: string): TemplateSource[] => {
    if (!/\.(hbs|ctf)$/i.test(fileName) && !isCodeFile({ name: fileName })) return [];
    const file = `${shownAs}/${owner}/${fileName}`;
    const cause = 'A template is named Name[.CS=stereotype][.FS=stereotype] and then .hbs or .ctf.';
    const name = parseTemplateFileName(fileName) ?? fail(badTemplateFile({ cause }, { file }));
    return [{ ...name, file, text: textOf(`${owner}/${fileName}`) }];
  };

  const owners = new Map<string, string[]>();
  for (const [owner = '', ...below] of filesBelow(folder).map((path) => path.split('/'))) {
    if (below.length === 1 || isCodeFile({ name: below.join('/') })) append(owners, owner, below.join('/'));
  }
  const tableFiles = (owners.get(typesFolder) ?? []).filter((name) => name.endsWith('.json'));
  owners.delete(typesFolder);
  return {
    typeTables: tableFiles.map((name) => jsonOf('typeTable', `${typesFolder}/${name}`) as TypeTable),
    transformations: [...owners].map(([name, files]): TransformationDefinition => {
      let templates: TemplateSource[] | undefined;
      const manifest = files.includes(manifestName) ? (jsonOf('manifest', `${name}/${manifestName}`) as Manifest) : {};
      const read = (): TemplateSource[] => withoutClashes(files.flatMap((file) => templateOf(name, file)));
      return { ...manifest, name, folder: `${shownAs}/${name}`, templates: () => (templates ??= read()) };
    }),
  };
}
