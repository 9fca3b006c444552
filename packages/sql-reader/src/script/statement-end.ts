/** Finds where a statement ends, as the product's own client would, and where a semicolon was forgotten. */
import { endOf, isTrivia, tokenAt, type Lexis, type Token } from './tokens';

export interface Ending {
  /** Of its last token. */
  readonly end: number;
  /** Where the next statement may start. */
  readonly next: number;
  readonly isUnclosed?: boolean;
}

const words = (list: string): ReadonlySet<string> => new Set(list.split(' '));

const routines = words('PROCEDURE PROC FUNCTION TRIGGER EVENT PACKAGE');
const subjects = words('TABLE INDEX VIEW RULE TYPE SCHEMA DATABASE SEQUENCE DOMAIN CAST USER ROLE PUBLICATION');
const batchEnds = { sqlserver: /GO(?:[ \t]+\d+)?[ \t;]*(?:--.*)?$/imy, oracle: /\/[ \t]*$/my };
const endsOtherBlock = /\s+(?:IF|LOOP|WHILE|REPEAT)\b/iy;
const ownsBatch = /CREATE\s+(?:OR\s+ALTER\s+)?(?:PROC|PROCEDURE|FUNCTION|TRIGGER|VIEW|SCHEMA)\s/iy;
const permissions = words('GRANT DENY REVOKE SHOW AUDIT');

const usualStart = /CREATE\s|(?:ALTER|DROP)\s+TABLE\s|INSERT\s+INTO\s/iy;

/** Transact-SQL needs no semicolons, so a statement ends where one of these stands. */
const transactStart = new RegExp(
  [
    String.raw`(?:INSERT|EXEC|EXECUTE|USE|PRINT|BEGIN|DECLARE|GRANT|COMMIT|RAISERROR|DBCC|CREATE)\b`,
    String.raw`ALTER\b(?!\s+COLUMN)|IF\b(?!\s+EXISTS\s*[^(\s])|SET\s+(?!NULL|DEFAULT|\()|(?:UPDATE|DELETE)\b`,
    String.raw`DROP\s+(?:TABLE|VIEW|INDEX|PROC|PROCEDURE|FUNCTION|TRIGGER|SEQUENCE|TYPE|SCHEMA|DATABASE)\b`,
  ].join('|'),
  'iy',
);

export function startsLine(text: string, at: number): boolean {
  while (text[at - 1] === ' ' || text[at - 1] === '\t') at--;
  return at === 0 || text[at - 1] === '\n' || text[at - 1] === '\r';
}

/** The end of a line `GO` or `/`. */
export function endOfBatch(text: string, at: number, { product }: Lexis): number | undefined {
  if (product !== 'sqlserver' && product !== 'oracle') return undefined;
  const end = endOf(batchEnds[product], text, at);
  return end !== undefined && startsLine(text, at) ? end : undefined;
}

class Progress {
  head = '';
  previous = '';
  /** What is created, once that is known. */
  subject: string | undefined;
  parentheses = 0;
  blocks = 0;
  #followsEnd = false;

  constructor(
    private readonly text: string,
    private readonly lexis: Lexis,
  ) {}

  get isProgram(): boolean {
    const { head, subject = '' } = this;
    if (this.lexis.product === 'oracle' && (head === 'BEGIN' || head === 'DECLARE')) return true;
    return (head === 'CREATE' || head === 'ALTER') && routines.has(subject) && (head === 'CREATE' || this.#isTransact);
  }

  get #isTransact(): boolean {
    return this.lexis.product === 'sqlserver';
  }

  endsAtSemicolon(hasDelimiter: boolean): boolean {
    const { product } = this.lexis;
    if (this.subject === 'RULE') return this.parentheses <= 0;
    if (product === 'oracle' && this.head === 'CREATE' && this.subject === 'TYPE') return false;
    return !this.isProgram || (!hasDelimiter && !this.#isTransact && product !== 'oracle' && this.blocks <= 0);
  }

  /** Whether this word is the first of another statement. */
  isLeftAt(word: string, { start }: Token): boolean {
    const { head, previous, text, subject } = this;
    if (head === '' || this.parentheses > 0 || previous === '.') return false;
    if (this.isProgram) return word === 'CREATE' && startsLine(text, start) && this.#lacksTerminator(start);
    if (permissions.has(head) && !startsLine(text, start)) return false;
    if (!this.#isTransact)
      return (
        head !== 'WITH' &&
        !/RULE|PUBLICATION/.test(subject ?? '') &&
        endOf(usualStart, text, start) !== undefined &&
        startsLine(text, start)
      );
    if (word === 'END' || word === 'ELSE') return this.blocks <= 0;
    if (word === 'SELECT') return head !== 'INSERT' && subject !== 'VIEW';
    if (previous === 'ON' && (word === 'UPDATE' || word === 'DELETE')) return false;
    if (word === 'SET' && (head === 'UPDATE' || subject === 'DATABASE')) return false;
    return previous !== 'OR' && endOf(transactStart, text, start) !== undefined;
  }

  /** Without its `GO` or `/` a routine would take in the rest of the script. */
  #lacksTerminator(create: number): boolean {
    if (!this.#isTransact) return this.lexis.product === 'oracle';
    return (this.#followsEnd && this.blocks === 0) || endOf(ownsBatch, this.text, create) !== undefined;
  }

  pass(word: string, { end }: Token): void {
    this.head ||= word;
    if (word === '(') this.parentheses++;
    if (word === ')') this.parentheses--;
    if (routines.has(word) || subjects.has(word)) this.subject ??= word;
    if (this.previous !== '.' && this.parentheses === 0) {
      if ((word === 'BEGIN' && this.isProgram) || (word === 'CASE' && this.previous !== 'END')) this.blocks++;
      if (word === 'END' && this.blocks > 0 && !endOf(endsOtherBlock, this.text, end)) this.blocks--;
    }
    if (word !== ';') this.#followsEnd = word === 'END';
    this.previous = word;
  }
}

export function endOfStatement(text: string, start: number, lexis: Lexis, delimiter: string): Ending {
  const progress = new Progress(text, lexis);
  const hasDelimiter = delimiter !== ';';
  let end = start;
  for (let at = start; at < text.length;) {
    if (hasDelimiter && text.startsWith(delimiter, at)) return { end, next: at + delimiter.length };
    const token = tokenAt(text, at, lexis);
    if (token.kind === 'unclosed') return { end: token.end, next: token.end, isUnclosed: true };
    if (!isTrivia(token)) {
      const raw = token.kind === 'text' ? "'" : text.slice(at, token.end);
      // As in END$$.
      const cut = hasDelimiter && token.kind === 'word' ? raw.indexOf(delimiter) : -1;
      if (cut > 0) return { end: at + cut, next: at + cut + delimiter.length };
      const word = raw.toUpperCase();
      if (word === ';' && progress.endsAtSemicolon(hasDelimiter)) return { end, next: token.end };
      if (endOfBatch(text, at, lexis) ?? (token.kind === 'word' && progress.isLeftAt(word, token)))
        return { end, next: at };
      progress.pass(word, token);
      end = token.end;
    }
    at = token.end;
  }
  return { end, next: text.length };
}

const inRows = /['"`[;$]|--|\/\*|\n[ \t]*(?=[A-Za-z/])/g;

/** The same for an `INSERT`, without looking at each token. */
export function endOfRows(text: string, start: number, lexis: Lexis): Ending {
  const nextStatement = lexis.product === 'sqlserver' ? transactStart : usualStart;
  for (inRows.lastIndex = start; inRows.test(text);) {
    const end = inRows.lastIndex;
    const last = text.charAt(end - 1);
    if (last === ';') return { end, next: end };
    if (last <= ' ') {
      if (endOfBatch(text, end, lexis) ?? endOf(nextStatement, text, end)) return { end, next: end };
      continue;
    }
    const isLonger = last === '-' || last === '*' || (last === "'" && /^\W[eq]$/i.test(text.slice(end - 3, end - 1)));
    const token = tokenAt(text, end - (isLonger ? 2 : 1), lexis);
    if (token.kind === 'unclosed') return { end, next: end, isUnclosed: true };
    inRows.lastIndex = Math.max(token.end, end);
  }
  return { end: text.length, next: text.length };
}
