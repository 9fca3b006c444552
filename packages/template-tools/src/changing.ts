import type { Report, Result } from '@mdakit/model';
import { fileOutcomes, attemptInProject, type Outcome, type Project } from '@mdakit/pipeline';
import type { PendingFiles } from '@mdakit/project';
import { manifestName, projectTemplates, type Registry } from '@mdakit/stages';
import { copyKept } from './messages';
import { currentRegistry } from './template-layers';

export interface Change {
  readonly registry: Registry;
  readonly files: PendingFiles;
  readonly report: Report;
}

/** Changes the project's templates folder, all or nothing. */
export function changing<T extends object>(
  project: Project,
  work: (change: Change) => T | Promise<T>,
): Promise<Result<Outcome & T>> {
  return attemptInProject(project, { readOnly: false }, async (files, report) => {
    const result = await work({ registry: await currentRegistry(project, report), files, report });
    return { steps: [], files: await fileOutcomes(files.writes, new Map(), false), written: true, ...result };
  });
}

/** Removes a file that may hold someone's work, and keeps a copy under a name that no other copy has. */
export function setAside(file: string, { files, report }: Change): void {
  const bytes = files.read(file);
  if (!bytes) return;
  const base = `.mda/replaced-templates${file.slice(projectTemplates.length)}`;
  let copy = base;
  for (let number = 2; files.read(copy)?.equals(bytes) === false; number++) copy = `${base}.${number}`;
  files.write(copy, bytes);
  files.remove(file);
  report(copyKept({ copy }, { file }));
}

export const jsonText = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;

export const writeManifest = (files: PendingFiles, name: string, manifest: object): void =>
  files.write(`${projectTemplates}/${name}/${manifestName}`, jsonText(manifest));
