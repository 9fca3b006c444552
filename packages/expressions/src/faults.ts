export const limits = { characters: 10_000, depth: 64, parts: 2000 };

/** Why a constraint gives no rule. `at` is an offset in its text. */
export class RuleFault extends Error {
  constructor(
    /** `syntax` and `meaning` are mistakes; what is `unsupported` may be good OCL. */
    readonly kind: 'syntax' | 'meaning' | 'unsupported',
    message: string,
    readonly at: number,
  ) {
    super(message);
  }
}

export function wrong(message: string, at: number): never {
  throw new RuleFault('meaning', message, at);
}

export function unsupported(what: string, at: number): never {
  throw new RuleFault('unsupported', `${what} is not supported.`, at);
}

export const tooDeep = (at: number): never => unsupported(`Nesting beyond ${limits.depth} levels`, at);
