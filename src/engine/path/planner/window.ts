import { speedingAllowance, turningAllowance } from "../../../kernels/acceleration/cornering";
import { LookAhead } from "../../../kernels/acceleration/look-ahead";
import type { Ledger } from "./ledger";
import { LARGEST_WINDOW, type RampLimits } from "./limits";
import { overlapOfRamps } from "./overlap";
import { Segment } from "./segment";

/** The segments whose speed still depends on what follows. It owns them all, and hands each out again once timed. */
export class PlanningWindow {
  private readonly lookAhead = new LookAhead(LARGEST_WINDOW);
  private readonly queue = new Array<Segment>(LARGEST_WINDOW);
  private readonly spare: Segment[] = [];
  private first = 0;
  /** The segment that was timed last, and the part of its braking that the next may overlap. */
  private latest: Segment | null = null;
  private brakingSeconds = 0;
  /** What the next segment has to wait before it starts. */
  private delay = 0;

  constructor(private readonly ledger: Ledger) {}

  blank(limits: RampLimits): Segment {
    return this.spare.pop() ?? new Segment(limits);
  }

  discard(segment: Segment): void {
    this.spare.push(segment);
  }

  /** Adds a segment whose corners are both settled. */
  readonly push = (segment: Segment): void => {
    const { window, cycle, arcAcceleration, wideArcsGain } = segment.limits.lookAhead;
    segment.acceleration *= (1 - segment.kinkShare) * (segment.halved ? 0.5 : 1);
    if (segment.length < segment.speed * cycle) segment.speed = segment.length / cycle;
    if (segment.arc !== null && arcAcceleration === 0) {
      const { acceleration, radius, topSpeed } = segment;
      segment.speed = Math.min(segment.speed, Math.sqrt(turningAllowance(acceleration) * radius));
      segment.acceleration = speedingAllowance(acceleration, wideArcsGain ? (topSpeed * topSpeed) / radius : Infinity);
    }
    this.queue[(this.first + this.lookAhead.size) % LARGEST_WINDOW] = segment;
    this.lookAhead.push(segment.length, segment.speed, segment.acceleration, segment.entrySpeed);
    while (this.lookAhead.size >= window) this.timeOldest();
  };

  /** Brings the axes to rest at the end of the last segment. */
  stop(delay: number): void {
    while (this.lookAhead.size > 0) this.timeOldest();
    this.delay = delay;
  }

  private timeOldest(): void {
    const { lookAhead, latest } = this;
    const segment = this.queue[this.first];
    this.first = (this.first + 1) % LARGEST_WINDOW;
    const { length, acceleration, limits } = segment;
    const entrySpeed = lookAhead.speed;
    let seconds = lookAhead.shift();
    // A stop is only seen at the next whole cycle, which is half a cycle away on average.
    if (lookAhead.speed === 0) seconds += limits.lookAhead.cycle / 2;
    if (segment.handoverSpeed > 0 && latest !== null)
      seconds -= Math.min(this.brakingSeconds, overlapOfRamps(latest, segment));
    if (segment.halved) {
      const peak = Math.min(segment.speed, Math.sqrt(acceleration * length + (entrySpeed * entrySpeed) / 2));
      this.brakingSeconds = Math.min(seconds, peak / acceleration);
    }
    if (latest !== null) this.discard(latest);
    this.latest = segment;
    seconds += this.delay;
    this.delay = 0;
    this.ledger.credit(seconds, segment.mark);
  }
}
