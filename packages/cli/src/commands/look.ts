import { fail, unwrap, type Report } from '@mdakit/model';
import {
  exportModel,
  exportPicture,
  inspect,
  trace,
  type ExportRequest,
  type Inspection,
  type ModelRequest,
  type Project,
  type Trace,
  type TraceNode,
} from '@mdakit/pipeline';
import { Option, type Command } from 'commander';
import { encodingFlag, withSelectionFlags } from '../flags';
import type { Front, SharedFlags } from '../front';
import { wrongUsage } from '../messages';

function printInspection({ counts, diagrams, omitted }: Inspection): string {
  const rows = Object.entries({ ...counts, ...(diagrams && { diagrams }) }).map(
    ([kind, count]) => `${kind.padEnd(16)}${String(count).padStart(7)}\n`,
  );
  const left = Object.entries(omitted).map(([kind, count]) => `${count} ${kind}`);
  return rows.join('') + (left.length > 0 ? `Not read: ${left.join(', ')}\n` : '');
}

export function addInspect(program: Command, front: Front): void {
  front
    .command(
      program,
      'inspect [model]',
      "count a model's parts and list its problems; without one, the project's results",
    )
    .addOption(encodingFlag())
    .action((model: string | undefined, flags: SharedFlags & ModelRequest) =>
      front.perform(flags, (project) => inspect(project, { ...flags, model }), { text: printInspection }),
    );
}

function printTrace(start: Trace): string {
  const label = ({ kind, path, madeBy }: Omit<TraceNode, 'results'>): string =>
    `${path} (${kind}${madeBy === undefined ? '' : `, by ${madeBy}`})`;
  const below = ({ files, results }: TraceNode, indent: string): string[] => [
    ...files.map((file) => `${indent}in ${file}`),
    ...results.flatMap((result) => [`${indent}-> ${label(result)}`, ...below(result, `${indent}   `)]),
  ];
  const sources = start.sources.map((source, depth) => `  ${'   '.repeat(depth)}<- ${label(source)}`);
  const lines = [...sources, ...below(start, '  ')];
  return `${[label(start), ...(lines.length > 0 ? lines : ['  Nothing was made from it, and it was made from nothing.'])].join('\n')}\n`;
}

export function addTrace(program: Command, front: Front): void {
  front
    .command(program, 'trace <name> [model]', 'show what came from an element, feature or file, and what it came from')
    .addOption(encodingFlag())
    .action((name: string, model: string | undefined, flags: SharedFlags & ModelRequest) =>
      front.perform(flags, (project) => trace(project, { ...flags, name, model }), {
        text: (traces) => traces.map(printTrace).join('\n'),
        json: (traces) => ({ traces }),
      }),
    );
}

interface ExportFlags extends SharedFlags, ModelRequest {
  readonly format: ExportRequest['format'] | 'svg';
  readonly output?: string;
  readonly diagram?: string;
  readonly package?: readonly string[];
  readonly element?: readonly string[];
}

async function exported(project: Project, flags: ExportFlags, report: Report): Promise<string> {
  const { format, package: packages, element: elements, ...rest } = flags;
  const request = { ...rest, packages, elements };
  if (format === 'svg') return unwrap(await exportPicture(project, request), report);
  if (flags.diagram !== undefined) fail(wrongUsage({ cause: '--diagram goes with --format svg only.' }));
  return unwrap(await exportModel(project, { ...request, format }), report);
}

export function addExport(program: Command, front: Front): void {
  const command = front.command(
    program,
    'export [model]',
    "write a model in another format; without one, the project's results",
  );
  withSelectionFlags(command)
    .addOption(
      new Option('--format <format>', 'what to write')
        .choices(['json', 'xmi', 'plantuml', 'mermaid', 'svg'])
        .makeOptionMandatory(),
    )
    .option('--diagram <name>', 'with svg: a stored diagram, as its author laid it out')
    .option('-o, --output <file>', 'instead of standard output')
    .addOption(encodingFlag())
    .action((model: string | undefined, flags: ExportFlags) =>
      front.write(flags, { file: flags.output, model }, (project, report) =>
        exported(project, { ...flags, model }, report),
      ),
    );
}
