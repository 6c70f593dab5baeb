// What a block is made of: words, and the addresses, codes and groups that they stand for during one run.
import type { Address as AddressEntry, Code as CodeEntry } from "../../generated/machine";
import { codeNumber } from "../basics/code-names";
import type { Value } from "../basics/values";
import type { Expression } from "./expression";
import type { Modes } from "./modes";
import type { Entry, Task } from "./tasks";

export interface CompiledAddress {
  value?: (word: Word) => number;
  incremental?: (word: Word) => boolean;
  keeps?: () => number;
  mark?: (word: Word) => Value;
  run?: (word: Word) => void;
}

export const noBehaviour: CompiledAddress = {
  value: undefined,
  incremental: undefined,
  keeps: undefined,
  mark: undefined,
  run: undefined,
};

const MOST_WHOLE_CODES = 999;

/** Something that a block can have. */
export class Trigger {
  /** The serial of the last block that had it. */
  seen = -1;
  readonly readRules: Task[] = [];
  readonly rules: Task[] = [];
  /** Tells it from all else that a block can have. */
  id = 0;

  constructor(readonly name: string) {}
}

export class Address extends Trigger {
  /** The last such word of the block that `seen` names. */
  word: Word | null = null;
  /** What a word written with this letter is read as. */
  alias: Address = this;
  count = 0;
  /** The serial of the last block in which a formula read its word. */
  readAt = -1;
  codes: Map<number, Code> | null = null;
  /** The same for the small whole numbers, which a list finds several times faster. */
  private readonly wholeCodes: (Code | null)[] = [];
  compiled: CompiledAddress = noBehaviour;
  task: Task | null = null;
  /** In place of `task`, if its stage is read. */
  readTask: Task | null = null;
  readonly range: readonly number[] | undefined;

  constructor(
    name: string,
    /** Null for the letter of an axis that is not fitted. */
    readonly entry: AddressEntry | null,
    readonly entryKey: string,
    /** Its place among the fitted axes, or -1. */
    readonly axis: number,
    /** It is a code by itself, with no number. */
    readonly isKeyword = false,
  ) {
    super(name);
    this.range = entry?.range;
  }

  codeOf(number: number): Code | null {
    const { wholeCodes } = this;
    const whole = number >>> 0;
    if (whole === number && whole < wholeCodes.length) return wholeCodes[whole];
    return this.codes?.get(codeNumber(number)) ?? null;
  }

  addCode(number: number, code: Code): void {
    this.codes = (this.codes ?? new Map()).set(codeNumber(number), code);
    if (!Number.isInteger(number) || number > MOST_WHOLE_CODES) return;
    while (this.wholeCodes.length < number) this.wholeCodes.push(null);
    this.wholeCodes[number] = code;
  }
}

export class Group extends Trigger {
  code: Code | null = null;
  /** The word that selected `code`, in the block that `seen` names. */
  word: Word | null = null;
  readonly members: Code[] = [];
  /** Some rule depends on it. */
  watched = false;
  private before: Code | null = null;
  private changedAt = -1;

  constructor(
    name: string,
    readonly modal: boolean,
    readonly wordByWord: boolean,
    readonly twice: string | undefined,
    private readonly modes: Modes,
  ) {
    super(name);
  }

  select(code: Code | null, serial: number): void {
    if (code === this.code) return;
    if (this.changedAt !== serial) {
      this.before = this.code;
      this.changedAt = serial;
    }
    this.code = code;
    this.modes.changed = true;
    if (this.watched) this.modes.follow(code === null ? this.id : code.id);
  }

  get key(): string | null {
    return this.code === null ? null : this.code.name;
  }

  codeBefore(serial: number): Code | null {
    return this.changedAt === serial ? this.before : this.code;
  }

  keyBefore(serial: number): string | null {
    return this.codeBefore(serial)?.name ?? null;
  }
}

export interface Taking {
  readonly key: string;
  readonly value: ((word: Word) => number) | undefined;
  readonly required: string | undefined;
}

export class Code extends Trigger {
  implies: Code[] = [];
  /** By address, or axes, or others. */
  takes: Map<string, Taking> | null = null;
  moves: (() => void) | undefined = undefined;
  task: Task | null = null;
  /** What the focus knows it by, if it has moves. */
  entryNumber = 0;
  readonly path: string;
  readonly kind: Entry["kind"];

  constructor(
    name: string,
    readonly entry: CodeEntry,
    readonly address: Address,
    readonly number: number,
    readonly group: Group | null,
  ) {
    super(name);
    this.path = `codes/${name}`;
    this.kind = entry.moves === undefined ? "steps" : "move";
  }

  get holds(): boolean {
    return this.group !== null && this.group.code === this;
  }
}

export class Word {
  readonly isWord = true;
  /** Bytes from the start of the block. */
  at = 0;
  literal = 0.5;
  point = false;
  digits = 0;
  decimals = 0;
  expression: Expression | null = null;

  // The rest is set anew each time that the block runs.
  address: Address;
  number = 0.5;
  value = 0.5;
  /** What its phrase gave beside the number. */
  tag: Value = null;
  incremental = false;
  /** The code that its number spells as written, and the one that it turns out to be. */
  listed: Code | null = null;
  code: Code | null = null;
  taking: Taking | null = null;
  takenBy: Code | null = null;
  /** Removed by a step, or overridden by a later code of its group. */
  dropped = false;

  constructor(
    public letter: Address,
    /** Its place among the block's words and statements. */
    readonly index: number,
  ) {
    this.address = letter;
  }

  get computed(): boolean {
    return this.expression !== null;
  }

  get taken(): boolean {
    return this.takenBy !== null;
  }

  get hasPoint(): boolean {
    return this.point || this.expression !== null;
  }

  get negative(): boolean {
    return this.number < 0 || Object.is(this.number, -0);
  }
}
