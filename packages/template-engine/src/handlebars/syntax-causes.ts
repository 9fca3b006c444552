/** Handlebars' parser words a fault by the names of its tokens. */

/** By the token that it did not expect. */
const found: readonly (readonly [token: RegExp, words: string])[] = [
  [/^OPEN_ENDBLOCK$/, 'the end of a block'],
  [/INVERSE/, '{{else}}'],
  [/^OPEN_SEXPR$/, '"("'],
  [/^CLOSE_SEXPR$/, '")"'],
  [/BLOCK_PARAMS$/, '"|"'],
  [/^OPEN/, '"{{"'],
  [/^CLOSE_(UNESCAPED|RAW_BLOCK)$/, '"}}}"'],
  [/^CLOSE$/, '"}}"'],
  [/^EQUALS$/, '"="'],
  [/^SEP$/, '"." or "/"'],
  [/^(STRING|NUMBER|BOOLEAN|NULL|UNDEFINED)$/, 'a value'],
  [/^(ID|DATA)$/, 'a name'],
];

function expectedIn(tokens: string): string {
  if (tokens.includes("'CLOSE_SEXPR'") && !tokens.includes("'CLOSE'")) return 'a ")" is missing before it';
  if (tokens === "'CLOSE_UNESCAPED'") return 'what "{{{" opens ends with "}}}"';
  if (tokens.includes("'EOF'")) return 'no block is open';
  if (tokens.includes("'ID'") && !tokens.includes("'CLOSE")) return 'a name or a value is missing before it';
  return 'see that each quote, bracket and {{ before it is closed';
}

/** `message` is the parser's. */
export function causeOf(message: string): string {
  const last = (message.split('\n').at(-1) ?? '').replace(/ - \d+:\d+$/, '');
  const [, opened, closed] = /^(.+) doesn't match (.+)$/.exec(last) ?? [];
  if (opened) return `{{#${opened}}} is closed by {{/${closed}}}`;
  const [, expected = '', token] = /^(?:Expecting (.*), got|.*Unexpected) '(\w+)'$/.exec(last) ?? [];
  if (token === undefined) return last.replace(/^-*\^$/, 'unexpected text');
  if (token === 'EOF') return 'it ends inside a block or a {{ }}';
  const words = found.find(([pattern]) => pattern.test(token))?.[1];
  if (words === undefined)
    return 'a quote or a {{ is not closed, or a sign stands between {{ }} that means nothing there';
  return `${words} cannot stand here: ${expectedIn(expected)}`;
}
