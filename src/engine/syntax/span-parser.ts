import type { Block } from "./block";
import type { Expression } from "./expression";
import { Parser } from "./parser";
import type { Pattern } from "./patterns";

/** A stretch of bytes that filled a hole of some kind, or matched a pattern. */
export interface Parsed {
  readonly from: number;
  readonly to: number;
  readonly read: string | Pattern;
  readonly inner: readonly Parsed[];
}

/** The parser, keeping what it matched and where. A run uses the plain one, and so pays nothing for this. */
export class SpanParser extends Parser {
  /** What was matched for each word or statement, by the offset at which its parsing began. */
  readonly trees = new Map<number, Parsed[]>();
  private siblings: Parsed[] = [];
  /** A phrase that is asked for a second time is not parsed again. */
  private readonly known = new WeakMap<Expression, readonly Parsed[]>();

  override begin(block: Block, start: number, inWord: boolean): void {
    super.begin(block, start, inWord);
    this.siblings = [];
    this.trees.set(this.scanner.at, this.siblings);
  }

  override read(kind: string, until?: number): Expression | null {
    return this.noting(kind, () => {
      const found = super.read(kind, until);
      if (found && this.siblings.length > 0) this.known.set(found, this.siblings);
      else if (found) this.siblings.push(...(this.known.get(found) ?? []));
      return found;
    });
  }

  protected override sequence(pattern: Pattern): ReturnType<Parser["sequence"]> {
    return this.noting(pattern, () => super.sequence(pattern));
  }

  private noting<T>(read: Parsed["read"], parse: () => T): T {
    const [from, outer] = [this.scanner.at, this.siblings];
    const inner: Parsed[] = [];
    this.siblings = inner;
    const found = parse();
    this.siblings = outer;
    if (found) outer.push({ from, to: this.scanner.at, read, inner });
    return found;
  }
}
