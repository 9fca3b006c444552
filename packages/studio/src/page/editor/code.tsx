import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { search, searchKeymap } from '@codemirror/search';
import { EditorState, type Extension, type StateEffect, type Text } from '@codemirror/state';
import { Decoration, EditorView, keymap, lineNumbers, type DecorationSet } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import type { LineRange } from '@mdakit/pipeline';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { languages } from './languages';

const colours = HighlightStyle.define(
  (['keyword', 'string', 'comment', 'typeName', 'variableName', 'inserted', 'deleted'] as const).map((name) => ({
    tag: tags[name],
    class: `token-${name}`,
  })),
);

/** What every view of text has. */
export function basics(label: string, language: keyof typeof languages): Extension {
  return [
    language === 'diff' ? [] : lineNumbers(),
    languages[language],
    syntaxHighlighting(colours),
    search(),
    keymap.of(searchKeymap),
    EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
  ];
}

/** By the class that marks them. */
type Marks = Readonly<Partial<Record<'chosen' | 'related' | 'hand-edit', readonly LineRange[] | undefined>>>;

interface Props {
  readonly label: string;
  readonly language: keyof typeof languages;
  readonly text: string;
  readonly marks?: Marks;
  /** The line to bring into sight. With another `turn`, the same line is brought there again. */
  readonly reveal?: { readonly line: number | undefined; readonly turn?: number };
}

function decorationsOf(doc: Text, marks: Marks): DecorationSet {
  const ranges = Object.entries(marks).flatMap(([name, all = []]) =>
    all.flatMap(({ first, last }) =>
      Array.from({ length: Math.min(last, doc.lines) - first + 1 }, (_, at) =>
        Decoration.line({ class: name }).range(doc.line(first + at).from),
      ),
    ),
  );
  return Decoration.set(ranges, true);
}

/** A little below the top, so that what stands above it is seen too. */
export function scrollingTo(doc: Text, line: number): StateEffect<unknown> {
  return EditorView.scrollIntoView(doc.line(Math.max(1, Math.min(line, doc.lines))).from, { y: 'start', yMargin: 90 });
}

/** Read-only text of any length. It keeps its place when the text changes. */
export function Code({ label, language, text, marks = {}, reveal }: Props): VNode {
  const holder = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView | undefined>(undefined);
  const scrolled = useRef({ label, top: 0 });
  useLayoutEffect(() => {
    const doc = EditorState.create({ doc: text }).doc;
    const created = new EditorView({
      parent: holder.current ?? undefined,
      doc,
      extensions: [
        basics(label, language),
        EditorState.readOnly.of(true),
        EditorView.editable.of(false),
        EditorView.decorations.of(decorationsOf(doc, marks)),
      ],
    });
    editor.current = created;
    if (scrolled.current.label === label) created.scrollDOM.scrollTop = scrolled.current.top;
    return () => {
      scrolled.current = { label, top: created.scrollDOM.scrollTop };
      created.destroy();
    };
  }, [label, text, JSON.stringify(marks)]);
  useLayoutEffect(() => {
    const { current } = editor;
    if (current && reveal?.line !== undefined)
      current.dispatch({ effects: scrollingTo(current.state.doc, reveal.line) });
  }, [label, reveal?.line, reveal?.turn]);
  return <div class="code" ref={holder} />;
}
