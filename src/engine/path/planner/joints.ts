import {
  kinkLoad,
  roundedCornerSpeed,
  speedingAllowance,
  steppedCornerSpeed,
} from "../../../kernels/acceleration/cornering";
import { fillDivided } from "../../../kernels/geometry/points";
import { SegmentCorner } from "./corner";
import { allowOverlap, overlappedSpeed } from "./overlap";
import { Rounding } from "./rounding";
import type { Segment } from "./segment";
import type { PlanningWindow } from "./window";

/** A path that doubles back to within 2° has no corner to cut. This is the cosine of half that turn. */
const DOUBLES_BACK = Math.sin(Math.PI / 180);

/** Settles how each segment runs into the next, by the rules that the earlier one was made under. */
export class Joints {
  /** Its `entering` is to be filled before a segment is added. */
  readonly corner: SegmentCorner;
  private pending: Segment | null = null;
  private readonly rounding = new Rounding();

  constructor(
    private readonly window: PlanningWindow,
    axisCount: number,
  ) {
    this.corner = new SegmentCorner(axisCount);
  }

  /** Adds a segment that ends in the direction given. */
  readonly add = (segment: Segment, direction: Float64Array): void => {
    const { pending } = this;
    this.pending = segment;
    if (pending !== null) {
      if (this.settle(pending, segment)) this.window.push(pending);
      else this.rounding.insert(pending, segment, this.window);
    }
    // A plain copy, written out for three axes.
    fillDivided(direction, 1, this.corner.leaving);
  };

  /** Brings the axes to rest. If they run out of moves, the last one cannot know that none will overlap it. */
  stop(runsOut: boolean): void {
    const { pending } = this;
    if (pending === null) return;
    const rules = pending.limits.lookAhead;
    this.pending = null;
    pending.halved ||= runsOut && rules.overlapWithin > 0;
    this.window.push(pending);
    this.window.stop(runsOut ? rules.restart : 0);
  }

  /** Picks the fastest way round the corner. Gives false if that is the rounding, which is then still to be put in. */
  private readonly settle = (before: Segment, after: Segment): boolean => {
    const { corner } = this;
    const rules = before.limits.lookAhead;
    if (!(before.planned && after.planned)) {
      if (rules.overlapWithin > 0) allowOverlap(before, after, corner.sineWithout(rules.otherAxes));
      return true;
    }
    const fullSpeed = Math.min(before.speed, after.speed);
    const load = rules.kinkShare > 0 ? this.kinkLoad(before, after, fullSpeed) : 0;
    const kinkSpeed = load > rules.kinkShare ? (fullSpeed * rules.kinkShare) / load : Infinity;
    const slowed = Math.min(kinkSpeed, this.toleratedSpeed(before, after));
    if (slowed < fullSpeed && rules.weighsCorners) {
      corner.measure();
      if (corner.cosine < DOUBLES_BACK) return true;
      const rounded = rules.roundWithin > 0 ? this.rounding.fit(before, after, corner) : 0;
      if (rules.overlapWithin > 0 && this.overlapBeats(before, after, Math.max(slowed, rounded))) {
        allowOverlap(before, after, corner.sine);
        after.halved = true;
        return true;
      }
      if (rounded > slowed) return false;
    }
    after.entrySpeed = slowed < fullSpeed && rules.stopsAtCorners ? 0 : slowed;
    after.kinkShare = Math.min(load, rules.kinkShare);
    before.kinkShare = Math.max(before.kinkShare, after.kinkShare);
    return true;
  };

  private overlapBeats(before: Segment, after: Segment, speed: number): boolean {
    return 4 * speed <= before.speed + after.speed && speed <= overlappedSpeed(before, after, this.corner);
  }

  /** Beside an arc, only what its turning leaves of the acceleration can serve the kink. */
  private kinkLoad(before: Segment, after: Segment, speed: number): number {
    const { accelerations, lookAhead } = before.limits;
    const load = kinkLoad(this.corner.leaving, this.corner.entering, accelerations, speed, lookAhead.cycle);
    return before.arc === null && after.arc === null ? load : load / speedingAllowance(1);
  }

  private toleratedSpeed(before: Segment, after: Segment): number {
    const { accelerations, lookAhead } = before.limits;
    const { deviation, speedSteps, blendShare } = lookAhead;
    const { leaving, entering } = this.corner;
    const stepped = speedSteps === null ? Infinity : steppedCornerSpeed(leaving, entering, speedSteps);
    if (deviation === null) return stepped;
    const reach = blendShare * Math.min(before.whole, after.whole);
    return Math.min(stepped, roundedCornerSpeed(leaving, entering, accelerations, deviation, reach));
  }
}
