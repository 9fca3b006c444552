/** Edited files and model changes that the unit tests inspect and the toolchain test compiles. */
import { revision } from './marked-text';
import { mergeFile } from './syntaxes';

/** Makes each replacement everywhere, and fails when one finds nothing. */
export function change(text, ...pairs) {
  return pairs.reduce((result, [from, to]) => {
    const changed = result.replaceAll(from, to);
    if (changed === result) throw new Error(`No ${from} in ${result}`);
    return changed;
  }, text);
}

export async function merge({
  syntax,
  base,
  edits = [],
  model = [],
  format = (text) => text,
  renamedTypes,
  path = 'File',
}) {
  const edited = format(change(revision(base).content, ...edits));
  const next = revision(change(base, ...model));
  const input = { path, syntax, base: revision(base), next, edited: Buffer.from(edited) };
  const result = await mergeFile({ ...input, renamedTypes: renamedTypes && new Map(Object.entries(renamedTypes)) });
  const text = result.bytes && Buffer.from(result.bytes).toString();
  return { ...result, text, edited, next: next.content, codes: result.diagnostics.map(({ code }) => code) };
}

export const javaStub = 'throw new UnsupportedOperationException("renew");';

export const java = `package shop;

import java.time.LocalDate;
import java.util.List;

/** A loan. */
public class Loan { §loan
    private int days; §days
    private LocalDate due; §due
    private List<String> notes; §notes

    public int getDays() { §getDays
        return days;
    }

    /**
     * Extends it.
     *
     * @param extra more days
     */
    public int renew(int extra) { §renew
        ${javaStub}
    }

    public enum State { §state
        OPEN, §open
        CLOSED §closed
    }
}
`;

export const csharpStub = 'throw new NotImplementedException("Renew");';

export const csharp = `#nullable enable
using System;
using System.Collections.Generic;

namespace Shop;

/// <summary>A loan.</summary>
public class Loan §loan
{
    public int Days { get; set; } §days

    public IList<string>? Notes { get; set; } §notes

    public int Renew(int extra) §renew
    {
        ${csharpStub}
    }

    public enum State §state
    {
        Open, §open
        Closed, §closed
    }
}
`;

export const typescriptStub = "throw new Error('renew');";

export const typescript = `import type { Book } from './book.js';

/** A loan. */
export class Loan { §loan
  days = 0; §days
  book?: Book; §book

  renew(extra: number): number { §renew
    ${typescriptStub}
  }
}

export enum State { §state
  Open = 'open', §open
  Closed = 'closed', §closed
}
`;

/** Each has hand-written code of every sort, and a model that renames, moves, adds and removes all at once. */
export const upheavals = {
  java: {
    syntax: 'java',
    base: java,
    edits: [
      ['import java.util.List;', 'import java.util.List;\nimport java.io.IOException;'],
      ['public class Loan {', '@SuppressWarnings("all")\npublic final class Loan implements Cloneable {'],
      ['public int renew(int extra) {', 'public synchronized int renew(int extra) throws IOException {'],
      [
        javaStub,
        'int term = LocalDate.now().getYear(); // this year\n        days += extra + term;\n        return this.getDays();',
      ],
      ['CLOSED\n', 'CLOSED,\n        LOST;\n\n        boolean isOpen() { return this == OPEN; }\n'],
      [
        '    public enum',
        `    Loan(Loan other, Book book, Shelf shelf) { days = other.days + notes.size(); }

    static State first(int days) throws IOException { return new Loan(null, null, null).renew(days) > 0 ? State.OPEN : null; }

    public enum`,
      ],
    ],
    model: [
      ['package shop', 'package lending'],
      ['class Loan', 'class Rental implements java.io.Serializable'],
      ['import java.time.LocalDate;\nimport java.util.List;', 'import java.math.BigDecimal;'],
      ['    private LocalDate due; §due\n    private List<String> notes; §notes', '    private BigDecimal fee; §fee'],
      [/days;/g, 'term;'],
      ['getDays()', 'getTerm()'],
      ['renew(int extra)', 'extend(long more)'],
      ['@param extra', '@param more'],
      ['"renew"', '"extend"'],
      ['OPEN,', 'ACTIVE,'],
      ['CLOSED §closed', 'CLOSED, §closed\n        LATE §late'],
    ],
    renamedTypes: { 'shop.Loan': 'lending.Rental', 'shop.Book': 'stock.Title', 'shop.Shelf': 'shop.Shelf' },
  },
  csharp: {
    syntax: 'csharp',
    base: csharp,
    edits: [
      ['public class Loan', '[Serializable]\npublic sealed class Loan : ICloneable'],
      [
        csharpStub,
        'var seen = new List<int> { Days };\n        return seen.Count + extra + new Book { Days = 1 }.Days;',
      ],
      [
        '    public enum',
        `    #region Mine
    public Loan() { }

    public object Clone() => new Loan { Days = Renew(this.Days) + (int)State.Open };
    #endregion

    public enum`,
      ],
    ],
    model: [
      ['using System.Collections.Generic;\n', ''],
      ['namespace Shop', 'namespace Lending'],
      ['class Loan', 'class Rental : Agreement'],
      ['int Days', 'int Term'],
      ['IList<string>? Notes { get; set; } §notes', 'decimal Fee { get; set; } §fee'],
      ['Renew(int extra)', 'Extend(int more, bool free = false)'],
      ['"Renew"', '"Extend"'],
      ['Open,', 'Active,'],
    ],
    renamedTypes: { 'Shop.Loan': 'Lending.Rental', 'Shop.Book': 'Stock.Title' },
  },
  typescript: {
    syntax: 'typescript',
    base: typescript,
    path: 'lending/rental.ts',
    edits: [
      ["book.js';", "book.js';\nimport { rate } from './rate.js';"],
      [typescriptStub, 'const facts = { extra, days: this.days };\n    return facts.extra * rate;'],
      [
        'export enum',
        'export const copy = (loan: Loan, book: Book) => [new Loan().renew(loan.days), book, State.Open];\n\nexport enum',
      ],
    ],
    model: [
      ["import type { Book } from './book.js';\n\n", ''],
      ['class Loan', 'class Rental'],
      ['days = 0', 'term = 0'],
      ['book?: Book; §book', 'fee?: number; §fee'],
      ['renew(extra: number)', 'extend(more: number, free?: boolean)'],
      ["'renew'", "'extend'"],
      ["Open = 'open'", "Active = 'active'"],
    ],
    renamedTypes: { 'shop/loan.Loan': 'lending/rental.Rental', 'shop/book.Book': 'stock/title.Title' },
  },
};
