// What stops a run or warns of it: alarms, the handlers of situations, and whatever else is thrown.
import type { Notice } from "../../generated/machine";
import type { Machine } from "../basics/api";
import type { Citation } from "../basics/citation";
import { alarmCodeOf } from "../basics/code-names";
import type { Situation } from "../basics/situation";
import { LimitPassed, Stop } from "../basics/stop";
import { ScriptError, type Table, type Value } from "../basics/values";
import type { Focus } from "../block/focus";
import type { Compiled } from "../syntax/compiled";
import type { Entry } from "../syntax/tasks";
import type { Citations } from "./citations";
import { type Diagnostics, situationWarnings } from "./diagnostics";

/** Every other situation is about the path. */
const kindsOfSituation: Partial<Record<Situation, Entry["kind"]>> = {
  unknownAddress: "word",
  outOfRange: "word",
  tooMany: "word",
  textEnds: "textEnd",
};

/** A definition can also overflow the stack or a string. */
function overflowCause(error: unknown): string | null {
  if (!(error instanceof RangeError)) return null;
  if (error.message.includes("call stack")) return "steps start one another without end";
  return error.message.includes("string length") ? "a text grew without end" : null;
}

export class Verdicts {
  handlers: Compiled["handlers"] = {};
  private readonly entries: Partial<Record<Situation, Entry>> = {};
  private reconsidering = false;

  constructor(
    private readonly machine: Machine,
    private readonly focus: Focus,
    private readonly citations: Citations,
    private readonly diagnostics: Diagnostics,
  ) {}

  alarm(name: string, cause?: string, address?: string, shown?: string): never {
    const { item, entry, misreadAt, noteUse } = this.focus;
    const code = alarmCodeOf(this.machine.definition, name);
    this.reconsider(code);
    noteUse?.(`alarms/${code}`);
    const stop = this.diagnostics.alarm(code, shown, cause, this.citations.at(address));
    stop.misprintAt = misreadAt < 0 && entry.kind === "word" && item?.isWord && !item.computed ? item.at : misreadAt;
    stop.about = stop.misprintAt >= 0 ? "misprint" : entry.kind === "word" ? "steps" : entry.kind;
    throw stop;
  }

  /** Lets the definition raise another alarm for the block in hand, in place of this one. */
  private reconsider(code: string): void {
    if (this.reconsidering || this.diagnostics.citation !== null) return;
    this.reconsidering = true;
    try {
      this.handle("beforeAlarm", undefined, { code });
    } finally {
      this.reconsidering = false;
    }
  }

  /** `notice` is for the engine's own warnings, which no definition words. */
  warn(code: string, cause?: string, address?: string, notice?: Notice): void {
    this.focus.noteUse?.(`warnings/${code}`);
    this.diagnostics.warn(code, notice ?? this.machine.definition.warnings?.[code], cause, this.citations.at(address));
  }

  warnAt(place: Value, code: string, cause?: string, notice?: Notice): void {
    this.about(this.citations.ofPlace(place), () => this.warn(code, cause, undefined, notice));
  }

  halt(status: "unsupported" | "limit", cause: string): never {
    throw this.diagnostics.halt(status, cause, this.citations.at());
  }

  /** Runs the handler of a situation. Without one the engine warns or the run stops, so that no alarm is invented. */
  meet(situation: Situation, cause: string, detail: Table = {}): void {
    if (this.handle(situation, cause, detail)) return;
    const notice = situationWarnings[situation] ?? this.halt("unsupported", cause);
    this.warn(situation, cause, undefined, this.machine.definition.warnings?.[situation] ?? notice);
  }

  /** Runs the handler of a situation, and says whether there was one. */
  handle(situation: Situation, cause: string | undefined, detail: Table): boolean {
    const handler = this.handlers[situation];
    if (!handler) return false;
    const { diagnostics, focus } = this;
    const { entryNumber } = focus;
    const outerCause = diagnostics.cause;
    this.entries[situation] ??= { path: `handlers/${situation}`, kind: kindsOfSituation[situation] ?? "geometry" };
    focus.entry = this.entries[situation];
    focus.noteUse?.(focus.entry.path);
    diagnostics.cause = cause;
    try {
      handler(detail);
    } finally {
      diagnostics.cause = outerCause;
    }
    focus.entryNumber = entryNumber;
    return true;
  }

  /** Lays what `act` reports at another place than the block in hand. */
  about<T>(citation: Citation, act: () => T): T {
    const outer = this.diagnostics.citation;
    this.diagnostics.citation = citation;
    try {
      return act();
    } finally {
      this.diagnostics.citation = outer;
    }
  }

  /** The verdict for what a run threw. A bug of the engine itself is thrown on. */
  asStop(error: unknown): Stop {
    const { diagnostics, citations } = this;
    if (error instanceof Stop) return error;
    if (error instanceof LimitPassed) return diagnostics.halt("limit", error.message, citations.at());
    const cause = error instanceof ScriptError ? error.message : overflowCause(error);
    if (cause === null) throw error;
    const { path } = this.focus.entry;
    const { positions } = this.machine;
    const where = positions[path] ? `${path}, ${positions[path]}` : path;
    return diagnostics.halt("unsupported", `${cause} (in the definition's ${where})`, citations.at());
  }
}
