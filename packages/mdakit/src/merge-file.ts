import {
  mergeFile as mergeBySyntax,
  unknownSyntax,
  type MergeOutcome,
  type MergeRequest,
  type SourceSyntax,
} from '@mdakit/merge';
import { builtInTargets } from '@mdakit/pipeline';

export interface MergeInput extends Omit<MergeRequest, 'syntax'> {
  /** `text`, the name of a built-in syntax (`java`, `csharp` or `typescript`), or a description of your own. */
  readonly syntax: string | SourceSyntax;
}

/** Brings the model's changes into a file that was edited by hand, or says why the file must be left as it is. */
export async function mergeFile({ syntax, ...input }: MergeInput): Promise<MergeOutcome> {
  if (typeof syntax !== 'string') return mergeBySyntax({ ...input, syntax });
  const builtIn = builtInTargets.flatMap(({ syntaxes = [] }) => syntaxes).find(({ name }) => name === syntax);
  const merged = await mergeBySyntax({ ...input, syntax: builtIn ?? 'text' });
  if (builtIn || syntax === 'text') return merged;
  return { ...merged, diagnostics: [unknownSyntax({ name: syntax }, { file: input.path }), ...merged.diagnostics] };
}
