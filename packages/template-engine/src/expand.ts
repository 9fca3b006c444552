import { attempt, foldDiagnostics, type Place, type Provenance, type Report, type Result } from '@mdakit/model';
import { ctfLanguage } from './ctf/language';
import { Expansion, type ExpandInput, type Languages } from './expansion';
import { resultsText } from './files/file-results';
import type { WrittenFile } from './files/file-writer';
import { handlebarsLanguage } from './handlebars/language';
import { marksByLine } from './marks';
import { misspelledTemplates } from './misspelled-templates';
import { productSpelling } from './portable-types';
import type { Recording } from './recording/recorder';
import type { Run } from './run';

export interface IntermediaryText {
  readonly text: string;
  readonly provenance?: Provenance | null;
  /** Of a set that writes files. The text then holds them as artifacts. */
  readonly files?: readonly WrittenFile[];
  /** The template, line and model element that wrote a line of the text. The first call runs the templates again. */
  readonly writerOf?: (line: number) => Place | undefined;
  /** @internal How a product spells a column's type, where a CTF template may have written it for another. */
  readonly columnType?: (product: string, type: string) => string;
  /** @internal Where the input asked for it. */
  readonly recorded?: Recorded | undefined;
}

/** @internal */
export interface Recorded {
  readonly recording: Recording;
  /** The text if each piece were another. Nothing when the templates around the pieces then fail. */
  readonly textWith: (textOf: (key: string) => string) => string | undefined;
}

const languages: Languages = { hbs: handlebarsLanguage, ctf: ctfLanguage };

/** Runs a transformation's templates on a model. */
export function expand(input: ExpandInput): Result<IntermediaryText> {
  let writers: readonly (Place | undefined)[] | undefined;
  const hasCtf = input.set.templates.some(({ language }) => language === 'ctf');
  const expanded = attempt<IntermediaryText>((report) => {
    misspelledTemplates(input.set.templates).forEach(report);
    let sink = report;
    const expansion = new Expansion(input, languages, (diagnostic) => sink(diagnostic), input.isTraced);
    if (input.set.writes) {
      const files = expansion.writtenFiles();
      return { files, text: resultsText(files, input.set.namespace, expansion.option('folder')) };
    }
    const text = expansion.text();
    sink = () => undefined;
    return {
      text,
      recorded: recordedBy(expansion),
      writerOf: (line) => (writers ??= traceWriters(input))[line - 1],
      columnType: hasCtf && input.types ? productSpelling(input.types) : undefined,
    };
  });
  return { ...expanded, diagnostics: foldDiagnostics(expanded.diagnostics) };
}

/** @internal For asking what fields would answer, without running a template. */
export const runOn = (input: ExpandInput, report: Report): Run => new Expansion(input, languages, report);

function recordedBy(expansion: Expansion): Recorded | undefined {
  const { recorder } = expansion;
  return (
    recorder && {
      recording: recorder.recording(expansion.namedLanguages),
      textWith(textOf) {
        const replayed = attempt(() => recorder.replay(textOf, () => expansion.text()));
        return replayed.ok ? replayed.value : undefined;
      },
    }
  );
}

function traceWriters(input: ExpandInput): (Place | undefined)[] {
  const expansion = new Expansion(input, languages, () => undefined, true);
  const traced = attempt(() => expansion.text());
  const lines = (traced.ok ? traced.value : '').split('\n');
  return marksByLine(lines).map(({ ofText, atEnd }) => expansion.marks[ofText ?? atEnd ?? -1]);
}
