import type { VNode } from 'preact';
import { address, go, noFile } from '../address';
import { useAnswer } from '../api';
import { Code } from '../editor/code';
import { languageOfFile } from '../editor/languages';
import { Problems } from '../problems/problems';
import { stamps } from '../state';

/** The file that a problem has led to, at its line. */
export function FileView(): VNode | null {
  const { file, line } = address.value;
  const { value, diagnostics } = useAnswer('sources/text', file === undefined ? undefined : { file }, [stamps.value]);
  if (file === undefined) return null;
  const at = Number(line) || undefined;
  return (
    <section class="stack grow" aria-label="File">
      <div class="bar">
        <h2>
          {file} <span class="faint">Change it in your editor; this page follows.</span>
        </h2>
        <button onClick={() => go(noFile)}>Close</button>
      </div>
      {value ? (
        <Code
          label={value.file}
          language={languageOfFile(value.file)}
          text={value.text}
          marks={{ chosen: at ? [{ first: at, last: at }] : [] }}
          reveal={{ line: at }}
        />
      ) : (
        <Problems of={diagnostics} />
      )}
    </section>
  );
}
