import { autocompletion, type CompletionContext, type CompletionResult } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { lintGutter, setDiagnostics } from '@codemirror/lint';
import { EditorView, highlightActiveLine, keymap } from '@codemirror/view';
import type { Diagnostic } from '@mdakit/model';
import type { Completions } from '@mdakit/template-tools';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { wordsOf } from '../../wording';
import { basics, scrollingTo } from './code';

interface Props {
  readonly language: 'hbs' | 'ctf';
  readonly text: string;
  readonly completions: Completions | undefined;
  /** Those that have their place in this template. */
  readonly problems: readonly Diagnostic[];
  /** Where to put the cursor. */
  readonly line: number | undefined;
  readonly onChange: (text: string) => void;
}

function complete(context: CompletionContext, { language, completions }: Props): CompletionResult | null {
  const before = context.state.sliceDoc(context.state.doc.lineAt(context.pos).from, context.pos);
  const isInside = language === 'hbs' ? /\{\{(?!.*\}\})/.test(before) : before.split('%').length % 2 === 0;
  const typed = context.matchBefore(/\w*/);
  if (!completions || !typed || (!context.explicit && (!isInside || typed.text === ''))) return null;
  const offer = (names: readonly string[], detail: string) => names.map((label) => ({ label, detail }));
  const templates = offer(completions.templates, 'template');
  const wantsTemplate = /(\{\{~?>\s*|list\s*=?\s*")\w*$/.test(before);
  const others = [
    offer(completions.macros, 'macro'),
    offer(completions.fields, 'field'),
    offer(completions.helpers, language === 'hbs' ? 'helper' : 'directive'),
    language === 'ctf' ? templates : [],
  ];
  return { from: typed.from, options: wantsTemplate ? templates : others.flat(), validFor: /^\w*$/ };
}

/** Give it a key for each template, so that each has its own history. */
export function TemplateEditor(props: Props): VNode {
  const holder = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView | undefined>(undefined);
  const latest = useRef(props);
  latest.current = props;

  useLayoutEffect(() => {
    const created = new EditorView({
      parent: holder.current ?? undefined,
      doc: props.text,
      extensions: [
        basics('Template', props.language),
        history(),
        highlightActiveLine(),
        lintGutter(),
        EditorView.lineWrapping,
        keymap.of([...defaultKeymap, ...historyKeymap]),
        autocompletion({ icons: false, override: [(context) => complete(context, latest.current)] }),
        EditorView.updateListener.of(({ transactions, docChanged, state }) => {
          if (docChanged && !transactions.some((one) => one.isUserEvent('disk')))
            latest.current.onChange(state.doc.toString());
        }),
      ],
    });
    editor.current = created;
    return () => created.destroy();
  }, []);

  useLayoutEffect(() => {
    const { current } = editor;
    if (current && current.state.doc.toString() !== props.text)
      current.dispatch({ changes: { from: 0, to: current.state.doc.length, insert: props.text }, userEvent: 'disk' });
  }, [props.text]);

  useLayoutEffect(() => {
    const { current } = editor;
    if (!current) return;
    const { doc } = current.state;
    const placed = props.problems.map((problem) => {
      const { severity, place } = problem;
      const line = doc.line(Math.max(1, Math.min(place?.line ?? 1, doc.lines)));
      return {
        severity,
        message: wordsOf(problem),
        from: Math.min(line.from + (place?.column ?? 1) - 1, line.to),
        to: line.to,
      };
    });
    current.dispatch(setDiagnostics(current.state, placed));
  }, [JSON.stringify(props.problems)]);

  useLayoutEffect(() => {
    const { current } = editor;
    if (!current || props.line === undefined) return;
    const { doc } = current.state;
    const anchor = doc.line(Math.min(props.line, doc.lines)).from;
    current.dispatch({ selection: { anchor }, effects: scrollingTo(doc, props.line) });
    current.focus();
  }, [props.line]);

  return <div class="code" ref={holder} />;
}
