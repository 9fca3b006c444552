import { StreamLanguage, type StringStream } from '@codemirror/language';

/** What to match, how to colour it, and which state follows. */
type Rule = readonly [pattern: RegExp, token: string | null, next?: string];

function languageOf(
  states: Readonly<Record<string, readonly Rule[]>>,
  perLine: readonly string[] = [],
): StreamLanguage<{ at: string }> {
  return StreamLanguage.define({
    startState: () => ({ at: 'start' }),
    token(stream: StringStream, state) {
      if (stream.sol() && perLine.includes(state.at)) state.at = 'start';
      for (const [pattern, token, next] of states[state.at] ?? []) {
        if (!stream.match(pattern)) continue;
        state.at = next ?? state.at;
        return token;
      }
      stream.next();
      return null;
    },
  });
}

const string: Rule = [/^"(?:[^"\\]|\\.)*"/, 'string'];
const objectName: Rule = [/^[A-Z]\w*(?=\s*(\{(?!\{)|$))/, 'typeName'];
const word: Rule = [/^\w+/, null];
const macro: Rule = [/^[A-Z][A-Z_]{2,}\b/, 'keyword'];

export const languages = {
  hbs: languageOf({
    start: [
      [/^\{\{~?!--/, 'comment', 'comment'],
      [/^\{\{~?!.*?\}\}/, 'comment'],
      [/^\{\{\{?~?(?:[#/]\w+|>|else\b)?/, 'keyword', 'inside'],
      objectName,
      word,
    ],
    comment: [
      [/^.*?--~?\}\}/, 'comment', 'start'],
      [/^.+/, 'comment'],
    ],
    inside: [[/^~?\}\}\}?/, 'keyword', 'start'], string, macro, [/^@?\w+/, 'variableName']],
  }),
  ctf: languageOf(
    {
      start: [
        [/^\$COMMENT\s*=.*/, 'comment'],
        [/^%(?:if|elseIf|else|endIf|endTemplate|list)\b|^%/i, 'keyword', 'inside'],
        [/^\$\w+/, 'variableName'],
        objectName,
        word,
      ],
      inside: [[/^%/, 'keyword', 'start'], string, macro, [/^(and|or)\b/, 'keyword'], [/^[$@]?\w+/, 'variableName']],
    },
    ['inside'],
  ),
  intermediary: languageOf({ start: [[/^#.*/, 'comment'], string, objectName, word] }),
  diff: languageOf({
    start: [
      [/^(---|\+\+\+|@@) .*/, 'comment'],
      [/^\+.*/, 'inserted'],
      [/^-.*/, 'deleted'],
      [/^.+/, null],
    ],
  }),
  plain: languageOf({ start: [[/^.+/, null]] }),
  /** Enough of Java, C#, TypeScript, SQL and XML to read them by. */
  code: languageOf({
    start: [
      [/^(\/\/|-- ).*|^<!--.*?-->/, 'comment'],
      [/^\/\*/, 'comment', 'comment'],
      string,
      [/^'(?:[^'\\]|\\.)*'/, 'string'],
      [
        /^(abstract|class|const|enum|export|extends|final|implements|import|interface|namespace|new|override|package|private|protected|public|return|static|throw|using|void)\b/,
        'keyword',
      ],
      [
        /^(ADD|ALTER|CHECK|CONSTRAINT|CREATE|DEFAULT|FOREIGN|INDEX|KEY|NOT|NULL|ON|PRIMARY|REFERENCES|TABLE|UNIQUE)\b|^<\/?\w+:\w+/,
        'keyword',
      ],
      word,
    ],
    comment: [
      [/^.*?\*\//, 'comment', 'start'],
      [/^.+/, 'comment'],
    ],
  }),
};

export const languageOfFile = (path: string): keyof typeof languages =>
  /\.(md|txt|html?)$/i.test(path) ? 'plain' : 'code';
