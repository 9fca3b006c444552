/** Generated files, with the lines that items gave them. */
import { attemptAsync, fail, unwrap, type Guid, type Model } from '@mdakit/model';
import {
  followLines,
  readGeneratedFile,
  tracedFiles,
  tracedTemplateFiles,
  tracedText,
  type GeneratedText,
  type TracedText,
} from '@mdakit/pipeline';
import { findTransformation } from '@mdakit/stages';
import * as z from 'zod';
import { selectionGone } from '../messages';
import { locate } from './browsing';
import { call, quietly } from './call';
import { rehearsalOf } from './settings';
import type { Workspace } from './workspace';

/** What sets of file templates have written, such as the docs, by the result that stands for each file. */
export function templateFilesOf(workspace: Workspace): Promise<ReadonlyMap<Guid, TracedText>> {
  return workspace.derived('template files', '', quietly, (project) =>
    attemptAsync(async () => {
      const { model: results, runs } = await workspace.results(quietly);
      const files = new Map<Guid, TracedText>();
      for (const { transformation: name, as, on, selector } of runs) {
        const sources = on ? [{ name: '', entries: [] }] : await workspace.sources();
        const entries = sources.flatMap((source) =>
          (source.entries.length > 0 ? source.entries : [undefined]).map((entry) => ({
            model: source.name,
            entry: entry?.position,
            transformations: [],
          })),
        );
        // Where the templates fail now, or are gone, their files are traced as wholes.
        for (const job of entries)
          await attemptAsync(async () => {
            if (!findTransformation(project.registry, name).writes) return;
            const rehearsal = await rehearsalOf(
              workspace,
              job.model,
              { step: { name, as }, job, on, ...(on && { selector }) },
              quietly,
            );
            for (const [guid, file] of unwrap(await tracedTemplateFiles(project, rehearsal, results), quietly))
              if (!files.has(guid)) files.set(guid, file);
          });
      }
      return files;
    }),
  );
}

async function tracedTextOf(
  workspace: Workspace,
  path: string,
  { id, elements }: GeneratedText,
): Promise<TracedText | undefined> {
  const written = (await templateFilesOf(workspace)).get(id);
  if (written) return written;
  const holds = (model: Model): boolean => elements.some((guid) => locate(model, guid));
  // Code can also be generated straight from a source.
  const model = [...(await workspace.models()).values()].findLast(holds) ?? fail(selectionGone());
  const files = await workspace.derived('traced file', path, quietly, (project) =>
    tracedFiles(project, model, elements),
  );
  const found = files.find((one) => one.id === id);
  return found && tracedText(found);
}

const request = z.object({
  path: z.string(),
  /** Each group of items gets its own list of lines. */
  items: z.array(z.array(z.string())).optional(),
});

/** `lines` is absent when the generator does not tell, or can no longer print the file. */
export const file = call(request, async ({ path, items = [] }, workspace, report) => {
  const read = unwrap(await readGeneratedFile(await workspace.project(quietly), path), report);
  const { text, isEdited, editedLines } = read;
  const traced = items.length > 0 ? await attemptAsync(() => tracedTextOf(workspace, path, read)) : undefined;
  const { content = '', spans } = (traced?.ok ? traced.value : undefined) ?? {};
  const linesOf = (guids: readonly Guid[]) =>
    guids.includes(read.id) && !spans?.has(read.id)
      ? [{ first: 1, last: text.trimEnd().split('\n').length }]
      : followLines(
          content,
          text,
          guids.flatMap((guid) => spans?.get(guid) ?? []),
        );
  return { path, text, isEdited, editedLines, lines: spans && (await Promise.all(items.map(linesOf))) };
});
