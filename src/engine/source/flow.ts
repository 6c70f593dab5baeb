// Which block runs next: straight on, after a jump, or in and out of calls.
import type { Actions } from "../../generated/actions";
import type { Budget, Spent } from "../basics/budget";
import type { Caller } from "../basics/citation";
import { LimitPassed } from "../basics/stop";
import { ScriptError, type Value } from "../basics/values";
import { Block, type TextPosition } from "../syntax/block";
import type { CompiledState } from "../syntax/compiled";
import type { Memory, Place, ProgramFile } from "./memory";

interface Call {
  readonly step: Actions["enter"];
  readonly caller: Place;
  readonly at: Place;
  readonly through: Place | null;
  returnTo: Place;
  passesLeft: number;
  pass: number;
  readonly outer: Caller | null;
  /** Its last block has run. */
  passOver: boolean;
  readonly saved: [CompiledState, Value][];
  /** The budget as it began. Null if a loop has made the call again, since its passes are then repeats too. */
  spentBefore: Spent | null;
  /** How often the counts of the calls around it will make it. */
  readonly timesMade: number;
  /** The caller's `loopEnd`. */
  readonly outerLoopEnd: number;
}

export type TextEnd = "file" | "tapeMark" | "heading";

export class Flow {
  /** The block in hand, or the last one. */
  block = new Block();
  position: TextPosition = this.block;
  blockFile!: ProgramFile;
  private blockWithin!: Place;
  private file!: ProgramFile;
  ended = false;
  /** How often a call, a return or a jump has led elsewhere. */
  turns = 0;
  /** The calls that led to the block in hand. */
  chain: Caller | null = null;
  state: Record<string, CompiledState> = {};
  /** The program that the next block belongs to. */
  private within!: Place;
  private next!: TextPosition;
  private readonly calls: Call[] = [];
  /** What this block's steps asked for. */
  private requests: (() => void)[] = [];
  private jumped = false;
  /** The furthest block that has jumped back in this pass. Those up to it are being run again. */
  private loopEnd = -1;

  constructor(
    private readonly memory: Memory,
    private readonly mostCalls: number,
    private readonly budget: Budget,
    private readonly onCall: ((place: Place, from: Place) => void) | undefined,
  ) {}

  /** Comes first, once the memory holds the main file. */
  startAt(start: Place): void {
    this.file = this.blockFile = this.memory.file(start.file);
    this.within = this.blockWithin = start;
    this.next = positionOf(start);
    Object.assign(this.block, this.next);
  }

  get here(): Place {
    const { offset, line, column } = this.block;
    return { ...this.blockWithin, offset, line, column, mark: null };
  }

  get caller(): Place | null {
    return this.calls.at(-1)?.caller ?? null;
  }

  /** The comments of the block in hand. */
  get comments(): string[] {
    const { block, blockFile } = this;
    const spans = block.comments;
    if (spans === null) return [];
    const starts = spans.filter((_, index) => index % 2 === 0);
    return starts.map((start, index) =>
      blockFile.text.slice(block.offset + start, block.offset + spans[2 * index + 1]),
    );
  }

  isNext({ file, offset }: Place): boolean {
    return !this.ended && this.next.offset === offset && this.within.file === file;
  }

  /** Whether the block in hand is the last of a range that is being run. */
  get endsRange(): boolean {
    const through = this.calls.at(-1)?.through;
    return through?.offset === this.block.offset && through.file === this.within.file;
  }

  get redirected(): boolean {
    return this.requests.length > 0;
  }

  get depth(): number {
    return this.calls.length;
  }

  /** Where the latest jump, call or return led. */
  get destination(): Place {
    return this.within;
  }

  /** A text that is the same whenever the same calls are open with the same passes left. */
  openCalls(): string {
    return this.calls.map(({ returnTo, passesLeft }) => [returnTo.file, returnTo.offset, passesLeft]).join(" ");
  }

  /** Reads the next block, or says what ends the text. */
  advance(): Block | TextEnd {
    const { next, file } = this;
    if (next.offset >= file.text.size) return "file";
    if (this.blockWithin !== this.within) {
      this.blockFile = file;
      this.blockWithin = this.within;
    }
    const read = this.read(next);
    if (this.position !== read) this.block = this.position = read;
    if (next !== read.next) this.next = read.next;
    if (read.tapeMark && read.offset > file.start.top) return "tapeMark";
    if (read.marked && this.memory.heading(read) !== null && read.offset !== this.within.top) return "heading";
    return read;
  }

  private read(position: TextPosition): Block {
    const { offset, line, column } = position;
    try {
      return this.file.text.toRun(position);
    } catch (error) {
      this.position = { offset, line, column };
      throw error;
    }
  }

  /**
   * Acts on what the block asked for, and says whether the run goes on elsewhere. The last request is taken first, so
   * that calls run in the order asked.
   */
  settle(): boolean {
    if (this.calls.length === 0 && this.requests.length === 0) return false;
    const { next } = this;
    const call = this.calls.at(-1);
    if (call && this.endsRange) call.passOver = !this.jumped;
    while (this.requests.length > 0 || this.calls.at(-1)?.passOver) {
      const request = this.requests.pop();
      if (request) request();
      else this.endPass();
    }
    this.jumped = false;
    return this.next !== next;
  }

  /** Forgets what an abandoned block asked for. */
  abandon(): void {
    this.requests = [];
  }

  jump(to: Value): void {
    const place = this.memory.place(to);
    this.jumped = true;
    this.requests.push(() => {
      this.noteLoop(this.block.offset, place);
      this.goTo(place);
    });
  }

  enter(step: Actions["enter"]): void {
    const at = this.memory.place(step.at);
    const through = step.through == null ? null : this.memory.place(step.through);
    const caller = this.here;
    const times = step.times ?? 1;
    if (!at.absent) this.onCall?.(at, caller);
    if (times < 1) return;
    if (this.calls.length >= this.mostCalls) throw new LimitPassed(`calls are nested more than ${this.mostCalls} deep`);
    this.requests.push(() => {
      const saved = Object.entries(step.with ?? {}).map(([name, value]): [CompiledState, Value] => {
        const before = this.state[name].get();
        this.state[name].set(value);
        return [this.state[name], before];
      });
      const returnTo = { ...this.within, ...this.next };
      const passesLeft = Math.floor(times);
      const outer = this.chain;
      const around = this.calls.at(-1);
      const { repeated, work } = this.budget;
      const spentBefore = around?.spentBefore === null || caller.offset <= this.loopEnd ? null : { repeated, work };
      const timesMade = around ? around.timesMade * (around.passesLeft + 1) : 1;
      this.calls.push({
        step,
        caller,
        at,
        through,
        returnTo,
        passesLeft,
        pass: 0,
        outer,
        passOver: false,
        saved,
        spentBefore,
        timesMade,
        outerLoopEnd: this.loopEnd,
      });
      this.endPass();
    });
  }

  leave({ passesLeft, to }: Actions["leave"]): void {
    const call = this.calls.at(-1);
    if (!call) throw new ScriptError("there is no call to leave");
    // A count that the program can raise is no longer known to run out.
    if (passesLeft !== undefined && passesLeft > call.passesLeft) call.spentBefore = null;
    if (passesLeft !== undefined) call.passesLeft = Math.floor(passesLeft);
    if (to != null) call.returnTo = this.memory.place(to);
    this.requests.push(() => {
      if (this.calls.at(-1) === call) this.endPass();
      else call.passOver = true;
    });
  }

  /** Starts the next pass of the latest call, or returns from it. */
  private endPass(): void {
    const call = this.calls[this.calls.length - 1];
    call.passOver = false;
    this.budget.spend(1);
    const passes = call.pass + call.passesLeft;
    if (call.spentBefore && call.pass > 0 && passes > 1)
      this.budget.excusePass(call.spentBefore, call.pass / passes / call.timesMade);
    if (call.passesLeft-- > 0) {
      this.loopEnd = -1;
      this.chain = { file: call.caller.file, line: call.caller.line, pass: ++call.pass, outer: call.outer };
      this.goTo(call.at);
      call.step.beforePass?.();
      call.passOver = call.at.absent === true || call.passOver;
      return;
    }
    this.calls.pop();
    this.chain = call.outer;
    for (const [state, value] of call.saved) state.set(value);
    this.loopEnd = call.outerLoopEnd;
    this.noteLoop(call.caller.offset, call.returnTo);
    this.goTo(call.returnTo);
    call.step.afterwards?.();
  }

  private noteLoop(from: number, to: Place): void {
    if (to.offset <= from && from > this.loopEnd) this.loopEnd = from;
  }

  private goTo(place: Place): void {
    this.turns++;
    if (place.file !== this.within.file) this.file = this.memory.file(place.file);
    this.within = place;
    this.next = positionOf(place);
  }
}

function positionOf({ offset, line, column }: TextPosition): TextPosition {
  return { offset, line, column };
}
