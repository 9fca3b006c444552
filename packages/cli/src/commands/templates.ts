import { unwrap } from '@mdakit/model';
import type { Outcome } from '@mdakit/pipeline';
import {
  exportTemplates,
  importTemplates,
  listTemplates,
  listTransformations,
  newTransformation,
  overrideTemplate,
  resetTemplates,
  showTemplate,
  type ImportOutcome,
  type TemplateAddress,
  type TemplateEntry,
  type TransformationEntry,
} from '@mdakit/template-tools';
import { Option, type Command } from 'commander';
import { encodingFlag } from '../flags';
import { save, type Front, type SharedFlags, type Work } from '../front';

type VariantFlags = SharedFlags & Pick<TemplateAddress, 'classStereotype' | 'featureStereotype'>;

function withVariantFlags(command: Command): Command {
  return command
    .option('--class-stereotype <name>', 'the variant for elements with this stereotype')
    .option('--feature-stereotype <name>', 'the variant for features and connectors with this stereotype');
}

function columns(rows: readonly (readonly string[])[]): string {
  const widths = rows[0]?.map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0))) ?? [];
  const padded = (row: readonly string[]): string[] => row.map((cell, at) => cell.padEnd(widths[at] ?? 0));
  return rows.map((row) => `${padded(row).join('  ').trimEnd()}\n`).join('');
}

function printTransformations(transformations: readonly TransformationEntry[]): string {
  const stateOf = ({ own, modified }: TransformationEntry): string =>
    own ? 'own' : modified.length > 0 ? 'modified' : '';
  return columns(transformations.map((one) => [one.name, stateOf(one), one.modified.join(', ') || one.description]));
}

function printTemplates(templates: readonly TemplateEntry[]): string {
  return columns(templates.map(({ label, modified, file }) => [label, modified ? 'modified' : '', file]));
}

function printFiles({ files }: Outcome): string {
  return files.map(({ path, action }) => `${path}: ${action}\n`).join('');
}

function printImport(outcome: ImportOutcome): string {
  const lines = outcome.transformations.map(
    ({ name, templates }) => `${name}: ${templates} ${templates === 1 ? 'template' : 'templates'}\n`,
  );
  if (outcome.datatypes.length > 0) lines.push(`Datatypes: ${outcome.datatypes.join(', ')}\n`);
  return (printFiles(outcome) || 'Everything is up to date.\n') + lines.join('');
}

function addReading(templates: Command, front: Front): void {
  const list = (transformation: string | undefined, flags: SharedFlags): Promise<void> =>
    transformation === undefined
      ? front.perform(flags, listTransformations, {
          text: printTransformations,
          json: (transformations) => ({ transformations }),
        })
      : front.perform(flags, (project) => listTemplates(project, transformation), {
          text: printTemplates,
          json: (entries) => ({ templates: entries }),
        });
  front
    .command(templates, 'list [transformation]', 'the transformations, or the templates of one, and which are modified')
    .action(list);
  withVariantFlags(front.command(templates, 'show <transformation> [template]', 'print a template, or all of them'))
    .option('--original', "the one that the project's replaces")
    .action((transformation: string, name: string | undefined, flags: VariantFlags & { original?: boolean }) =>
      name === undefined
        ? front.perform(flags, (project) => listTemplates(project, transformation), {
            text: (entries) => entries.map(({ file, text }) => `==> ${file} <==\n${text}\n`).join(''),
            json: (entries) => ({ templates: entries }),
          })
        : front.perform(flags, (project) => showTemplate(project, { ...flags, transformation, name }), {
            text: ({ text }) => text,
            isVerbatim: !front.terminal.isInteractive,
          }),
    );
}

function addEditing(templates: Command, front: Front): void {
  front
    .command(templates, 'new <name>', 'start a transformation, which at first copies the model')
    .option('--from <transformation>', 'start as this one instead')
    .action((name: string, flags: SharedFlags & { from?: string }) =>
      front.perform(flags, (project) => newTransformation(project, { name, from: flags.from }), {
        text: (outcome) =>
          `${printFiles(outcome)}Next: mda templates override ${/[ #]/.test(name) ? `"${name}"` : name} Class\n`,
      }),
    );
  withVariantFlags(front.command(templates, 'override <transformation> <template>', 'copy a template into the project'))
    .addOption(new Option('--language <language>', "Handlebars, or Enterprise Architect's").choices(['hbs', 'ctf']))
    .action((transformation: string, name: string, flags: VariantFlags & { language?: TemplateEntry['language'] }) =>
      front.perform(flags, (project) => overrideTemplate(project, { ...flags, transformation, name }), {
        text: printFiles,
      }),
    );
  withVariantFlags(
    front.command(templates, 'reset <transformation> [template]', "remove the project's template, or all of them"),
  ).action((transformation: string, name: string | undefined, flags: VariantFlags) =>
    front.perform(flags, (project) => resetTemplates(project, { ...flags, transformation, name }), {
      text: printFiles,
    }),
  );
}

function addExchanging(templates: Command, front: Front): void {
  front
    .command(templates, 'import <file> [names...]', 'from reference data, an MDG technology, a .qea or an .eap')
    .addOption(encodingFlag())
    .action((file: string, names: string[], flags: SharedFlags & { encoding?: string }) =>
      front.perform(flags, (project) => importTemplates(project, { file, names, encoding: flags.encoding }), {
        text: printImport,
      }),
    );
  front
    .command(templates, 'export [names...]', 'write .ctf templates as reference data for Enterprise Architect')
    .option('-o, --output <file>', 'write to this file, not to standard output')
    .action((names: string[], { output, ...flags }: SharedFlags & { output?: string }) => {
      const work: Work<{ text: string }> = async (project, report) => {
        const exported = unwrap(await exportTemplates(project, names), report);
        if (output !== undefined) save(output, exported.text);
        return exported;
      };
      return front.attempt(flags, work, { text: ({ text }) => (output === undefined ? text : `${output}: written\n`) });
    });
}

export function addTemplates(program: Command, front: Front): void {
  const templates = program.command('templates').description('list, change, import and export transformations');
  for (const add of [addReading, addEditing, addExchanging]) add(templates, front);
}
