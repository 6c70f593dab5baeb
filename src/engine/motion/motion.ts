// The steps that move: from programmed coordinates, through the frames, into the pipeline.
import type { Actions } from "../../generated/actions";
import { apply } from "../../kernels/geometry/affine";
import { chordCount } from "../../kernels/interpolation/arc";
import type { Chain } from "../../kernels/kinematics/chain";
import type { InspectionOptions } from "../basics/api";
import type { Citation } from "../basics/citation";
import { type AxisValues, ScriptError } from "../basics/values";
import type { Axes, Point } from "../machine/axes";
import { linearPart, type Offsets } from "../machine/rig";
import type { Spindle } from "../machine/spindle";
import { TipMap, type TipMode } from "../machine/tip-map";
import { moveLength } from "../path/measure";
import type { Pipeline } from "../path/pipeline";
import { type Arc, Move, type MoveOptions, optionsOf, type PathSettings, type Plane } from "../path/types";
import { arcOf, placedArc, pointOnArc } from "./arcs";
import { type CurveContext, traceCurve } from "./curves";
import { type Frames, planeIn, type Space } from "./frames";
import { headingOf } from "./heading";
import type { ToolPosition } from "./position";
import { type ContactFinder, Probing } from "./probing";
import { gearToSpindle } from "./spindle-feed";

export interface MotionContext extends Pick<CurveContext, "meet" | "unsupported" | "spend"> {
  readonly axes: Axes;
  readonly contacts: readonly AxisValues[];
  readonly findContact: InspectionOptions["findContact"];
  readonly chain: Chain | null;
  /** Of the block that the moves are credited to. */
  citation(): Citation;
  firstCut(): void;
  /** Called before each move that follows a change of frame or compensation. */
  offsetsChanged(offsets: Offsets, mirrored: boolean): void;
}

const CHORD_TOLERANCE_MM = 0.001;
const ALL_AXES = -1;

export class Motion {
  settings: PathSettings;
  /** The working plane as formulas see it. */
  planeTable = { first: "X", second: "Y", mirrored: false };
  readonly probing: Probing;
  /** Offsets may have changed since the pipeline was last told of them. */
  offsetsUntold = true;
  private offsetsChanged = true;
  private hasCut = false;
  private plane: Plane;

  constructor(
    private readonly position: ToolPosition,
    private readonly frames: Frames,
    private readonly pipeline: Pipeline,
    private readonly spindle: Spindle,
    private readonly context: MotionContext,
  ) {
    this.probing = new Probing(position, context.contacts, context.axes, context.meet);
    this.plane = this.planeIn(frames.program);
    this.settings = {
      plane: this.plane,
      compensation: {},
      ramps: {},
      zones: [],
      discharge: null,
      offsets: this.offsetsUnder({}),
      tip: null,
    };
  }

  private offsetsUnder({ side = "none", radius = 0, label }: PathSettings["compensation"]): Offsets {
    const { origin, length } = this.frames.roles;
    return {
      origin: origin.shift,
      length: length.shift,
      originLabel: origin.label,
      lengthLabel: length.label,
      radius: side === "none" ? 0 : radius,
      radiusLabel: side === "none" ? undefined : label,
      side: side === "left" || side === "right" ? side : undefined,
      alongTool: this.position.tip === null ? null : this.lengthAlongTool(),
      onWork: this.position.onWork,
    };
  }

  /** The offsets as they now stand, for a move or a signal to carry. */
  tellOffsets(): Offsets {
    const { compensation } = this.settings;
    const offsets = this.offsetsUnder(compensation);
    this.offsetsUntold = false;
    this.change({ offsets });
    return offsets;
  }

  get heading(): number | null {
    const { axes } = this.context;
    const { first, second } = this.planeTable;
    return headingOf(this.position.latestMove, this.frames.program, axes.indexOf(first), axes.indexOf(second));
  }

  private planeIn(space: Space): Plane {
    const { names } = this.context.axes;
    return planeIn(space, names.indexOf(this.planeTable.first), names.indexOf(this.planeTable.second));
  }

  change(changed: Partial<PathSettings>): void {
    const { settings } = this;
    this.settings = {
      plane: changed.plane ?? settings.plane,
      compensation: changed.compensation ?? settings.compensation,
      ramps: changed.ramps ?? settings.ramps,
      zones: changed.zones ?? settings.zones,
      discharge: changed.discharge ?? settings.discharge,
      offsets: changed.offsets ?? settings.offsets,
      tip: this.position.tip,
    };
    if (changed.compensation) this.offsetsChanged = this.offsetsUntold = true;
  }

  selectPlane(step: Actions["plane"]): void {
    if (step.first === step.second) throw new ScriptError("a plane needs two different axes");
    if (step.first === this.planeTable.first && step.second === this.planeTable.second) return;
    this.planeTable = { ...this.planeTable, ...step };
    this.renewPlane();
  }

  private renewPlane(): void {
    this.plane = this.planeIn(this.frames.program);
    this.planeTable = { ...this.planeTable, mirrored: this.plane.mirrored };
    this.change({ plane: this.plane });
  }

  setFrame(step: Actions["frame"]): void {
    const { frames, position } = this;
    const before = frames.program.toMachine;
    this.offsetsChanged = this.offsetsUntold = true;
    if (!frames.set(step)) return;
    this.context.spend(4);
    if (step.position !== "kept")
      position.reread(apply(frames.program.fromMachine, apply(before, position.programmed)));
    if (position.tip !== null) this.followTip(position.tip.mode, step.position === "kept");
    if (String(before.matrix) !== String(frames.program.toMachine.matrix)) this.renewPlane();
  }

  setTipControl(mode: TipMode): void {
    const bears = mode.table || mode.head || mode.held;
    if (!bears && this.position.tip === null) return;
    // The moves that wait for their compensated ends must not be joined to those in other coordinates.
    if ((this.settings.compensation.side ?? "none") !== "none") this.reread();
    this.offsetsChanged = this.offsetsUntold = true;
    this.followTip(bears ? mode : null, false);
  }

  private followTip(mode: TipMode | null, keepsProgrammed: boolean): void {
    const { axes, chain } = this.context;
    const offset = linearPart(axes, this.frames.roles.length.shift);
    this.position.follow(mode && new TipMap(mode, axes, chain, offset, this.lengthAlongTool()), keepsProgrammed);
    this.change({});
  }

  private lengthAlongTool(): number {
    return linearPart(this.context.axes, this.frames.givenShift("length"))[2];
  }

  setKinematics(step: Actions["kinematics"]): void {
    this.position.standAt(this.pipeline.selectKinematics(step, this.position.placed, this.context.citation()));
  }

  reread(): void {
    this.pipeline.flush();
    this.position.standAt(this.pipeline.aside ?? this.position.placed);
  }

  readonly rapid = (step: Actions["rapid"]): void => {
    const space = this.frames.space(step.in);
    const feed = step.feed === undefined ? Number.POSITIVE_INFINITY : step.feed;
    this.send(true, this.position.aim(step, space), space, null, feed, optionsOf(step), this.context.citation(), false);
  };

  readonly linear = (step: Actions["linear"]): void => {
    const space = this.frames.space(step.in);
    const end = this.position.aim(step, space);
    const citation = this.context.citation();
    if (step.probe) this.probe(step, end, space, citation);
    else this.send(false, end, space, null, step.feed, optionsOf(step), citation, false);
  };

  /** @apart */
  readonly arc = (step: Actions["arc"]): void => {
    if (step.turns !== undefined) this.context.spend(8 * Math.abs(step.turns));
    const { position, context } = this;
    const space = this.frames.space(step.in);
    if (space === this.frames.machine && position.tip !== null)
      context.unsupported("an arc in machine coordinates is not simulated under tip control");
    const first = context.axes.indexOf(this.planeTable.first);
    const second = context.axes.indexOf(this.planeTable.second);
    const end = position.aim(step, space);
    const start = position.actual(space);
    if ((position.named & (1 << first)) === 0) end[first] = start[first];
    if ((position.named & (1 << second)) === 0) end[second] = start[second];
    position.named |= (1 << first) | (1 << second);
    const citation = context.citation();
    const flat = arcOf(step, start, end, first, second, context);
    if (flat !== null && Math.abs(flat.sweepRad) > 7) context.spend(Math.abs(flat.sweepRad));
    const plane = space === this.frames.program ? this.plane : this.planeIn(space);
    if (flat === null) {
      this.send(false, end, space, null, step.feed, step, citation, false);
    } else if (plane.round) {
      const arc = placedArc(flat, start, first, second, space.toMachine, plane);
      this.send(false, end, space, arc, step.feed, optionsOf(step), citation, false);
    } else {
      context.meet("arcDistorted", "the two axes of the arc are scaled differently");
      const radius = Math.hypot(start[first] - flat.centerU, start[second] - flat.centerV);
      const count = chordCount(radius * Math.hypot(...plane.matrix), flat.sweepRad, CHORD_TOLERANCE_MM);
      const feed = step.per === "radian" ? step.feed * radius * plane.scale : step.feed;
      const options = step.per === "radian" ? { ...step, per: undefined } : step;
      for (let chord = 1; chord <= count; chord++) {
        const point = chord === count ? end : pointOnArc(flat, start, end, first, second, chord / count);
        this.send(false, point, space, null, feed, options, citation, chord < count);
      }
    }
  };

  curve(step: Actions["curve"]): void {
    const { position, context } = this;
    const space = this.frames.program;
    const { names } = context.axes;
    const [start, end] = [position.actual(space), position.aim(step, space)];
    for (let axis = 0; axis < end.length; axis++) if ((position.named & (1 << axis)) === 0) end[axis] = start[axis];
    const citation = context.citation();
    const stretch = Math.max(1, ...(space.toMachine.matrix?.map((row) => Math.hypot(...row)) ?? []));
    const [first, second] = [names.indexOf(this.planeTable.first), names.indexOf(this.planeTable.second)];
    const curveContext = { ...context, first, second, toleranceMm: CHORD_TOLERANCE_MM / stretch };
    // Each chord waits for the next, as only then is it known not to be the last.
    let held: { point: Point; feed: number } | null = null;
    const release = (continues: boolean): void => {
      if (!held) return;
      position.named = ALL_AXES;
      this.send(false, held.point, space, null, held.feed, step, citation, continues);
    };
    const meant = position.programmed;
    const named = position.named;
    traceCurve(step, start, end, curveContext, (point, feedFactor = 1) => {
      release(true);
      held = { point, feed: step.feed * feedFactor };
    });
    release(false);
    // An axis that took no part still has its offset to make up.
    const owing = position.programmed.map((value, axis) =>
      value === start[axis] && (named & (1 << axis)) === 0 ? meant[axis] : value,
    );
    position.put(owing, position.placed);
  }

  private readonly findContact: ContactFinder = (count, from, to) => {
    const { findContact } = this.context;
    // Under compensation the move before is still waiting for its end, so nobody knows where this one starts.
    if (!findContact || (this.settings.compensation.side ?? "none") !== "none") return null;
    this.pipeline.flush();
    return findContact(count, this.pipeline.recorder.travelOfTip(from, to));
  };

  private probe(step: Actions["linear"], end: Point, space: Space, citation: Citation): void {
    const from = this.position.placed;
    const to = this.probing.reach(end, space, this.findContact);
    const options = { purpose: "probe" as const, ...definedKeys(step) };
    this.pass(new Move(false, from, to, null, step.feed, options, this.settings, citation), space);
  }

  private readonly send = (
    rapid: boolean,
    end: Point,
    space: Space,
    arc: Arc | null,
    feed: number,
    options: MoveOptions,
    citation: Citation,
    continues: boolean,
  ): void => {
    const from = this.position.placed;
    const to = this.position.reach(end, space, arc);
    const move = new Move(rapid, from, to, arc, feed, options, this.settings, citation);
    move.continues = continues;
    this.pass(move, space);
  };

  /** @apart */
  private readonly pass = (move: Move, space: Space): void => {
    this.context.spend(1);
    if (this.offsetsUntold || this.offsetsChanged || this.position.onWork !== this.settings.offsets.onWork)
      this.renewOffsets(move);
    const { tip } = move.settings;
    if (tip !== null && space === this.frames.machine) move.settings = { ...move.settings, tip: tip.loosened() };
    const { per, purpose } = move.options;
    if (per !== undefined || (purpose !== undefined && purpose !== "hole")) this.settleFeed(move);
    if (!this.hasCut && !move.rapid) {
      this.hasCut = true;
      this.context.firstCut();
    }
    this.pipeline.move(move);
  };

  private renewOffsets(move: Move): void {
    if (this.offsetsUntold || this.position.onWork !== this.settings.offsets.onWork) {
      this.tellOffsets();
      move.settings = this.settings;
    }
    if (this.offsetsChanged) this.context.offsetsChanged(this.settings.offsets, this.plane.mirrored);
    this.offsetsChanged = false;
  }

  private settleFeed(move: Move): void {
    if (move.options.per === "contour") {
      move.feed *= moveLength(move);
      move.options = { ...move.options, per: undefined };
    } else if (!move.rapid) gearToSpindle(move, this.spindle.state, this.context);
  }
}

function definedKeys<T extends object>(step: T): Partial<T> {
  return Object.fromEntries(Object.entries(step).filter(([, value]) => value !== undefined)) as Partial<T>;
}
