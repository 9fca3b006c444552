import type { Entry } from './blocks';
import { nothing, outermostFrame, type Code, type Frame } from './script';

/** The blocks around the node that is being compiled. */
export class Nesting {
  /** Innermost first. */
  readonly #blocks: (Entry & { readonly names: readonly string[] })[] = [];

  get frame(): Frame {
    return this.above(0) ?? outermostFrame;
  }

  /** Where so many `../` lead. Nothing beyond the template. */
  above(depth: number): Frame | undefined {
    return [...this.#blocks.flatMap(({ frame }) => frame ?? []), outermostFrame][depth];
  }

  /** A block names a value so. */
  has(name: string): boolean {
    return this.#blocks.some(({ names }) => names.includes(name));
  }

  valueOf(name: string): Code {
    const block = this.#blocks.find(({ names }) => names.includes(name));
    return block?.values[block.names.indexOf(name)] ?? nothing;
  }

  within(entry: Entry | undefined, names: readonly string[], compile: () => Code): Code {
    if (!entry) return compile();
    this.#blocks.unshift({ ...entry, names });
    const code = compile();
    this.#blocks.shift();
    return code;
  }
}
