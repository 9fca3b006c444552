/** Where the code templates of a language go when they are imported. */
import { foldName, type Report } from '@mdakit/model';
import type { Row } from '@mdakit/model-io';
import type { Manifest } from '@mdakit/stages';
import { extensionGuessed } from './messages';

const usualExtensions: Readonly<Record<string, string>> = {
  actionscript: '.as',
  coldfusion: '.cfc',
  delphi: '.pas',
  visualbasic: '.cls',
  c: '.h',
};

/** `options` are those of an MDG technology's code modules. */
export function codeManifest(language: string, options: readonly Row[], file: string, report: Report): Manifest {
  const option = (name: string): string | undefined =>
    options.find(
      (row) => row['language'] === language && row['name'] === name && /^(\.[\w+-]+)+$/.test(row['value'] ?? ''),
    )?.['value'];
  const known = option('DefaultExtension') ?? usualExtensions[foldName(language)];
  const extension = known ?? `.${language.toLowerCase().replace(/\W/g, '') || 'txt'}`;
  if (!known) report(extensionGuessed({ language, extension }, { file }));
  const implementationExtension = option('ImplementationExtension') ?? (extension === '.h' ? '.c' : undefined);
  return {
    writes: 'files',
    extends: 'code-defaults',
    language: { name: language, extension, implementationExtension },
  };
}
