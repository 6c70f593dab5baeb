// Runs a program block by block, from power-on to its result.
import type { InspectionOptions, Machine, RunResult } from "../basics/api";
import type { Stop } from "../basics/stop";
import type { Interpreter } from "../block/interpreter";
import type { ParsedBlock } from "../block/parsed-block";
import type { Variables } from "../block/variables";
import { processOf } from "../machine/axes";
import type { Motion } from "../motion/motion";
import type { Pipeline } from "../path/pipeline";
import type { Citations } from "../reporting/citations";
import { type Diagnostics, otherControl } from "../reporting/diagnostics";
import type { Verdicts } from "../reporting/verdicts";
import type { Flow, TextEnd } from "../source/flow";
import type { Memory, Place } from "../source/memory";
import { listed, type Signs } from "../source/signs";
import { Block } from "../syntax/block";
import type { Reader } from "../syntax/reader";
import type { Task } from "../syntax/tasks";
import type { DetailEvents } from "./detail";
import type { EndlessLoopProof } from "./endless";
import type { Restart } from "./restart";
import { type PowerOn, startOf } from "./start";

/** What the loop drives. */
interface Driven {
  readonly flow: Flow;
  readonly memory: Memory;
  readonly reader: Reader;
  readonly interpreter: Interpreter;
  readonly parsed: ParsedBlock;
  readonly variables: Variables;
  readonly citations: Citations;
  readonly verdicts: Verdicts;
  readonly diagnostics: Diagnostics;
  readonly motion: Motion;
  readonly pipeline: Pipeline;
  readonly detail: DetailEvents | null;
  readonly powerOn: PowerOn;
  readonly proof: EndlessLoopProof;
  readonly once: Record<"start" | "end", Task[]>;
  readonly restart: Restart | null;
  /** The block that the run is to end before. */
  readonly endsAt: Place | null;
  readonly signs: Signs;
  parameterNotes(): string[];
  spend(amount: number): void;
}

const blocksBetweenReports = 4096;
/** A loop may pass a comment millions of times, and each takes room in the look-ahead. */
const mostRemarks = 2000;

const provedEndless = "this loop never ends: nothing that decides its jumps ever changes";

const textEndCauses: Record<TextEnd, string> = {
  file: "the file ends here",
  tapeMark: "the end-of-tape mark was reached",
  heading: "the next program starts here",
};

export class Loop {
  private begun = false;
  private over = false;
  private stop: Stop | null = null;
  /** How many comments have been passed on, from the main program and from those that it calls. */
  private readonly remarks = [0, 0];
  private readonly longBlock: number;

  constructor(
    private readonly machine: Machine,
    private readonly options: InspectionOptions,
    private readonly driven: Driven,
  ) {
    this.longBlock = machine.definition.syntax?.longBlock ?? Number.POSITIVE_INFINITY;
  }

  /** Runs up to so many blocks. False once the run is over. Only a setup that does not suit the machine throws. */
  advance(blocks: number): boolean {
    if (this.over) return false;
    const { flow, memory, pipeline } = this.driven;
    const { text } = memory.main;
    try {
      if (!this.begun) this.begin();
      for (let left = blocks; !flow.ended; left -= blocksBetweenReports) {
        if (left <= 0) return true;
        this.runBlocks(Math.min(left, blocksBetweenReports));
        if (left >= blocksBetweenReports && !flow.ended)
          this.options.onProgress?.(Math.min(1, text.reached / text.size));
      }
      this.finish();
    } catch (error) {
      this.stop = pipeline.drain(this.asStop(error));
    }
    this.over = true;
    return false;
  }

  private readonly runBlocks = (count: number): void => {
    const { flow } = this.driven;
    for (let done = 0; done < count && !flow.ended; done++) this.next();
  };

  result(): RunResult {
    const summary = this.driven.pipeline.recorder.summary();
    const { end } = this.driven.pipeline.recorder;
    summary.assumptions.push(...this.driven.parameterNotes());
    return {
      machine: this.machine.id,
      ...(processOf(this.machine.definition, this.options.setup) === "turning" && { process: "turning" }),
      status: this.stop?.status ?? "completed",
      alarm: this.stop?.diagnostic ?? null,
      warnings: this.warnings,
      end,
      variables: this.reportedVariables(),
      summary,
      ...(this.driven.restart?.report && { start: this.driven.restart.report }),
    };
  }

  get warnings(): RunResult["warnings"] {
    return this.driven.diagnostics.warnings;
  }

  asStop(error: unknown): Stop {
    return this.driven.verdicts.asStop(error);
  }

  /** Powers on, at the program that the options name or at another of the main file. */
  begin(start?: Place): void {
    const { flow, memory, interpreter, verdicts, powerOn, once } = this.driven;
    const { label, text, opening } = memory.main;
    this.begun = true;
    if (start) flow.startAt(start);
    this.readSigns(start ?? startOf(memory, this.options.program));
    powerOn.run();
    interpreter.runOnce(once.start);
    flow.settle();
    this.endBlock();
    const firstLine = { file: text.name, ...text.first, at: 0, block: 0, caller: null };
    if (label !== null) verdicts.about(firstLine, () => verdicts.handle("labelLine", undefined, { text: label }));
    // The line is dropped whole, and whoever wrote blocks on it cannot have meant that.
    const blockEnds = [...(this.machine.definition.syntax?.blockEnds ?? "")];
    if (
      blockEnds.flatMap((end) => (opening ?? "").split(end).slice(1)).some((rest) => /^\s*[A-Za-z]-?[\d.]/.test(rest))
    )
      verdicts.halt(
        "unsupported",
        "blocks stand on the line of the opening tape mark. Give the mark a line of its own",
      );
    this.driven.restart?.run(() => this.next());
    if (this.driven.endsAt) this.runUpTo(this.driven.endsAt);
  }

  private runUpTo(place: Place): void {
    const { flow } = this.driven;
    while (!flow.ended && !flow.isNext(place)) this.next();
    flow.ended = true;
  }

  private readSigns(program: Place): void {
    const { memory, signs, verdicts } = this.driven;
    const { text, start } = memory.main;
    signs.read(text, program.offset === start.offset ? text.first : program);
    const found = signs.otherControl();
    if (!found) return;
    const { sign, marks, place } = found;
    const notice = { message: `This looks like a program for ${sign.madeFor}`, remedy: sign.remedy, grave: true };
    verdicts.about({ file: text.name, ...place, block: 0, caller: null }, () =>
      verdicts.warn(otherControl, `it has ${listed(marks.map((mark) => mark.text))}`, undefined, notice),
    );
  }

  /** Runs the next block, or meets the end of the text. Whatever stops the run is thrown. @apart */
  readonly next = (): void => {
    const { flow, detail, proof } = this.driven;
    const block = flow.advance();
    try {
      if (typeof block === "string") this.endText(block);
      else this.runBlock(block);
      this.endBlock();
      if (flow.ended) return;
      if (proof.recording !== null) proof.afterBlock(flow.block, proof.recording);
      if (flow.settle() && proof.afterJump()) this.driven.verdicts.halt("limit", provedEndless);
    } catch (error) {
      detail?.block(false);
      throw error;
    }
  };

  finish(): void {
    const { interpreter, once, pipeline } = this.driven;
    interpreter.runOnce(once.end);
    pipeline.flush();
  }

  private readonly runBlock = (block: Block): void => {
    const { interpreter, parsed, citations, detail } = this.driven;
    if (block.length > this.longBlock) {
      interpreter.runOnce([]);
      this.driven.verdicts.handle("longBlock", `the block has ${block.length} characters`, { bytes: block.length });
    }
    interpreter.run(block);
    if (parsed.count > (block.marked ? 1 : 0)) citations.countBlock();
    else if (block.comments !== null) this.remark();
    if (detail !== null && (!block.empty || block.comments !== null)) detail.block(false);
    if (interpreter.pendingText.length > 0) this.runPendingText();
  };

  private remark(): void {
    const { flow, pipeline, citations } = this.driven;
    if (!this.options.onMilestone || this.remarks[Math.min(1, flow.depth)]++ >= mostRemarks) return;
    const remark = flow.comments.join(" ");
    pipeline.hold({ event: null, seconds: 0, rests: false, citation: citations.quiet(), remark });
  }

  private endBlock(): void {
    const { detail, motion, pipeline, citations } = this.driven;
    detail?.variables();
    if (motion.offsetsUntold && this.options.onPose) {
      pipeline.hold({
        event: null,
        seconds: 0,
        rests: false,
        citation: citations.quiet(),
        offsets: motion.tellOffsets(),
      });
    }
    pipeline.release();
  }

  private runPendingText(): void {
    const { interpreter, reader, spend } = this.driven;
    const { pendingText } = interpreter;
    for (let text = pendingText.shift(); text !== undefined; text = pendingText.shift()) {
      const inserted = new Block();
      inserted.column = 2;
      spend(4);
      reader.read(new TextEncoder().encode(`${text}\n`), 0, inserted);
      interpreter.run(inserted);
    }
  }

  private endText(by: TextEnd): void {
    const { flow, diagnostics, interpreter, verdicts, reader } = this.driven;
    const { text, start, opening } = flow.blockFile;
    const empty = start.top >= text.size;
    const hint = by === "heading" ? reader.hintAtHeading(flow.block) : "";
    interpreter.runOnce([]);
    const cause = empty ? "the file holds no program" : textEndCauses[by] + hint;
    verdicts.handle("textEnds", cause, { by, opened: opening !== null });
    if (flow.redirected) return;
    if (empty) diagnostics.warn("empty", { message: "The file holds no program" }, undefined, 0);
    flow.ended = true;
  }

  private reportedVariables(): RunResult["variables"] {
    const { variables, diagnostics } = this.driven;
    try {
      return variables.report();
    } catch (error) {
      const { message } = this.asStop(error).diagnostic;
      diagnostics.warn("variables", { message: "The variables cannot be listed" }, message, 0);
      return {};
    }
  }
}
