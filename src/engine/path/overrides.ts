// What the operator's panel does to the moves. A run with the panel at rest has neither of these stages.
import type { Actions } from "../../generated/actions";
import { chordCount } from "../../kernels/interpolation/arc";
import type { Axes, Point } from "../machine/axes";
import { moveLength, pointAlong } from "./measure";
import { DEFAULT_RAPID_RATE } from "./planner/limits";
import type { Move, PathSettings, PathStage, Signal } from "./types";

export type Override = Actions["override"];

const CHORD_TOLERANCE_MM = 0.001;

/** Scales feeds and rapid rates before the planner, so that ramps and clamps act on what is really asked. */
export class OverrideStage implements PathStage {
  private given: PathSettings | null = null;
  private slowed!: PathSettings;

  constructor(
    private readonly next: PathStage,
    private readonly axes: Axes,
    private override: Override,
  ) {}

  move(move: Move): void {
    const { feed = 100, rapid = 100, probing = false, cutsAt = 0, rapidsAt = 0 } = this.override;
    const { purpose } = move.options;
    const isGeared = purpose === "thread" || purpose === "tap" || purpose === "rigidTap";
    if (move.rapid) {
      move.feed = rapidsAt > 0 ? rapidsAt : (move.feed * rapid) / 100;
      if (rapidsAt > 0) move.options = { ...move.options, independent: false };
    } else if (cutsAt > 0) move.feed = cutsAt;
    else if (!isGeared && (probing || purpose !== "probe")) move.feed *= feed / 100;
    if (rapid !== 100 && rapidsAt === 0) move.settings = this.withSlowerRapids(move.settings, rapid / 100);
    this.next.move(move);
  }

  signal(signal: Signal): void {
    const { override } = signal;
    if (override !== undefined) {
      const changed = Object.entries(override).filter(([, value]) => value !== undefined);
      this.override = { ...this.override, ...Object.fromEntries(changed) };
      this.given = null;
    }
    this.next.signal(signal);
  }

  flush(): void {
    this.next.flush();
  }

  private withSlowerRapids(settings: PathSettings, share: number): PathSettings {
    if (settings === this.given) return this.slowed;
    let { ramps } = settings;
    if (ramps === this.given?.ramps) ramps = this.slowed.ramps;
    else {
      const rates = this.axes.names.map((axis) => [axis, share * (ramps.rapids?.rates?.[axis] || DEFAULT_RAPID_RATE)]);
      ramps = { ...ramps, rapids: { ...ramps.rapids, rates: Object.fromEntries(rates) } };
    }
    this.given = settings;
    this.slowed = { ...settings, ramps };
    return this.slowed;
  }
}

/** Holds locked axes still after the planner, since the control times each move as if they ran. */
export class LockStage implements PathStage {
  private locked: readonly number[] = [];

  constructor(
    private readonly next: PathStage,
    private readonly axes: Axes,
    private position: Point,
  ) {}

  move(move: Move): void {
    const { arc, seconds } = move;
    if (this.locked.length === 0) this.pass(move);
    else if (arc === null || this.locked.every((axis) => arc.plane.u[axis] === 0 && arc.plane.v[axis] === 0)) {
      this.pin(move);
    } else {
      const count = chordCount(moveLength(move) / Math.abs(arc.sweepRad), arc.sweepRad, CHORD_TOLERANCE_MM);
      for (let chord = 0; chord < count; chord++) {
        const piece = move.piece(pointAlong(move, chord / count), pointAlong(move, (chord + 1) / count), null);
        piece.seconds = seconds / count;
        this.pin(piece);
      }
    }
  }

  signal(signal: Signal): void {
    const locked = signal.override?.locked;
    if (locked !== undefined) this.locked = locked.map((axis) => this.axes.indexOf(axis));
    this.position = signal.standsAt ?? this.position;
    this.next.signal(signal);
  }

  flush(): void {
    this.next.flush();
  }

  private pin(move: Move): void {
    const { position, locked } = this;
    const pinned = (point: Point): Point =>
      point.map((value, axis) => (locked.includes(axis) ? position[axis] : value));
    const whole = moveLength(move);
    move.from = pinned(move.from);
    move.to = pinned(move.to);
    move.via = move.via?.map(pinned) ?? null;
    const left = moveLength(move);
    if (left > 0) {
      move.feed *= left / whole;
      move.length = left;
      this.pass(move);
    } else this.next.signal({ event: null, seconds: move.seconds, rests: false, citation: move.citation });
  }

  private pass(move: Move): void {
    this.position = move.to;
    this.next.move(move);
  }
}
