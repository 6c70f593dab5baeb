import type { Situation } from "../basics/situation";
import type { Table, Value } from "../basics/values";
import type { HoleFunction } from "./compiled";
import type { Expression } from "./expression";
import type { Task } from "./tasks";
import { type Address, Word } from "./terms";

export interface StatementKind {
  readonly id: number;
  readonly task: Task;
  /** It runs as soon as it is read. */
  readonly immediate: boolean;
  readonly alone: string | undefined;
  readonly run: HoleFunction;
  readonly mark: HoleFunction | undefined;
  /** The holes that its mark names. A search works out no others, since a phrase may raise an alarm. */
  readonly markHoles: readonly boolean[];
}

export class Statement {
  readonly isWord = false;
  index = 0;
  /** Its index, then its holes, as they were worked out when the block was read. */
  values: Value[] = [];

  constructor(
    readonly kind: StatementKind,
    readonly at: number,
    readonly holes: readonly Expression[],
    /** The holes that hold neither expressions nor statements, and so can be read without running the block. */
    readonly fixedHoles: readonly boolean[],
  ) {}
}

export type Item = Word | Statement;

export interface Misreading {
  readonly situation: Situation;
  readonly at: number;
  readonly cause: string;
  readonly detail: Table;
}

/** Where a block starts. */
export interface TextPosition {
  readonly offset: number;
  readonly line: number;
  readonly column: number;
}

export class Block implements TextPosition {
  offset = 0;
  line = 1;
  column = 1;
  /** Bytes before its end character. */
  length = 0;
  readonly next = { offset: 0, line: 1, column: 1 };
  /** Only the first `count` belong to it, as a block can be used again for other text. */
  readonly items: Item[] = [];
  count = 0;
  /** Statements that stand in the holes of others. */
  nested: Statement[] | null = null;
  /** The start and end of each comment's text, in bytes from the start of the block. */
  comments: number[] | null = null;
  /** What stopped the reading. It is raised only if the block gets that far when it runs. */
  misreading: Misreading | null = null;
  marked = false;
  /** The program that it opens, once somebody has asked. A loop asks on every pass. */
  heading: string | null | undefined = undefined;
  tapeMark = false;
  private hasStatements = false;

  get empty(): boolean {
    return this.count === 0 && this.misreading === null;
  }

  /** Makes it ready for other text. */
  clear(): void {
    if (this.hasStatements) this.items.length = 0;
    this.count = 0;
    this.nested = this.comments = this.misreading = null;
    this.marked = this.tapeMark = this.hasStatements = false;
    this.heading = undefined;
  }

  addWord(letter: Address, at: number): Word {
    return this.wordAt(this.count++, letter, at);
  }

  /** The word for the place after the last item. It counts once `count` has been raised. */
  wordAt(index: number, letter: Address, at: number): Word {
    const { items } = this;
    if (index >= items.length) items.push(new Word(letter, index));
    const word = items[index] as Word;
    word.letter = letter;
    word.at = at;
    return word;
  }

  addStatement(statement: Statement): void {
    this.hasStatements = true;
    statement.index = this.count;
    this.items[this.count++] = statement;
  }
}
