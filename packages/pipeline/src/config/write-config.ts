/** The config with which a project starts. */
import type { PendingFiles } from '@mdakit/project';
import { configName, type Conventions, type Options } from '@mdakit/stages';
import { writeModelSchema } from '@mdakit/store';

/** The product is among the options. */
export interface Entry {
  readonly name: string;
  readonly options?: Options;
}

interface Settings {
  readonly encoding?: string | undefined;
  readonly conventions?: Conventions | undefined;
  readonly edition?: number | undefined;
  readonly transformations: readonly Entry[];
  /** Codes of warnings, each with the reason. */
  readonly silence?: Readonly<Record<string, string>>;
}

const schemas = '.mda/schemas';
const scalar = (text: string): string =>
  /^[\w./][\w./-]*\.\w+$|^(?!(true|false|null)$)[a-z][\w:-]*\w$/i.test(text) ? text : JSON.stringify(text);

function linesOf({ name, options: { db, ...others } = {} }: Entry): string[] {
  const options = Object.entries(others).map(([key, value]) => `${scalar(key)}: ${scalar(value)}`);
  const settings = [
    ...(db ? [`  db: ${scalar(db)}`] : []),
    ...(options.length > 0 ? [`  options: { ${options.join(', ')} }`] : []),
  ];
  return [`- ${settings.length > 0 ? 'name: ' : ''}${scalar(name)}`, ...settings];
}

function configText(
  file: string | undefined,
  { encoding, conventions, edition, transformations, silence = {} }: Settings,
): string {
  const silenced = Object.entries(silence).map(([code, reason]) => `  - ${code} # ${reason}`);
  const models = [
    `  - file: ${scalar(file ?? 'model.xmi')}`,
    ...(encoding === undefined ? [] : [`    encoding: ${scalar(encoding)}`]),
    '    transformations:',
    ...transformations.flatMap(linesOf).map((line) => `      ${line}`),
  ];
  return [
    `# yaml-language-server: $schema=${schemas}/config.schema.json`,
    ...(conventions === undefined ? [] : [`conventions: ${scalar(conventions)}`]),
    ...(edition === undefined ? [] : [`edition: ${edition}`]),
    'models:',
    ...(file === undefined ? models.map((line) => `  #${line.slice(1)}`) : models),
    ...(silenced.length > 0 ? ['silence:', ...silenced] : []),
    '',
    '# Your own types, as common ones:',
    '# types:',
    '#   Percentage: decimal(5,2)',
    '',
  ].join('\n');
}

/** With the schemas by which editors check it and the files in models/. */
export async function writeConfig(files: PendingFiles, model: string | undefined, settings: Settings): Promise<void> {
  const { configJsonSchema } = await import('./schemas');
  files.write(configName, configText(model, settings));
  files.write(`${schemas}/config.schema.json`, `${JSON.stringify(configJsonSchema(), null, 2)}\n`);
  await writeModelSchema(files);
}
