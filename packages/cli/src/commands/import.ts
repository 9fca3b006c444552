import { importSchema, type ImportOutcome, type ImportRequest } from '@mdakit/pipeline';
import type { Command } from 'commander';
import { commaSeparated, dbFlag, encodingFlag } from '../flags';
import type { Front, SharedFlags } from '../front';

interface Flags extends SharedFlags, Pick<ImportRequest, 'db' | 'encoding' | 'dryRun'> {
  readonly transformation?: string[];
}

const counted = (count: number, one: string, many = `${one}s`): string => `${count} ${count === 1 ? one : many}`;

function printImport({ db, counts, diagram, written }: ImportOutcome): string {
  const { tables, classes, enumerations, associations, rules, otherObjects } = counts;
  const drawn = [
    counted(classes, 'class', 'classes'),
    counted(associations, 'association'),
    counted(enumerations, 'enumeration'),
    counted(rules, 'rule'),
  ];
  const kept = [counted(tables, 'table'), ...(otherObjects > 0 ? [counted(otherObjects, 'other object')] : [])];
  const lines = [`model.puml: ${drawn.join(', ')}`, `models/: ${kept.join(' and ')}, as ${db} has them`];
  return `${(written ? [...lines, 'The baseline is recorded. Next: mda run'] : [diagram, ...lines, 'Nothing was written.']).join('\n')}\n`;
}

export function addImport(program: Command, front: Front): void {
  front
    .command(
      program,
      'import <source>',
      'start a project from a SQL script, a folder of migrations, DBML or a database URL',
    )
    .option('-t, --transformation <names>', 'what the config runs beside ddl', commaSeparated)
    .addOption(dbFlag())
    .addOption(encodingFlag())
    .option('--dry-run', 'print the class diagram, and write nothing')
    .action((source: string, flags: Flags) => {
      const { transformation: transformations, db, encoding, dryRun } = flags;
      const request = { source, transformations, db, encoding, dryRun };
      return front.perform(flags, (project) => importSchema(project, request), { text: printImport });
    });
}
