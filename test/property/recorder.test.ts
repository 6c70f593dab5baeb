import fc from "fast-check";
import { expect, test } from "vitest";
import { moveLength } from "../../src/engine/path/measure";
import { Recorder } from "../../src/engine/path/recorder";
import { between, citation, coordinate, planeOf, runs, sampled, worstGap } from "./curve-support";
import { arcOf, contextWith, moveOf, rig, settingsWith } from "./path-support";

function record(items, listening = true) {
  const events = [];
  const onEvent = listening ? (event) => events.push(event) : undefined;
  const recorder = new Recorder(contextWith(), { start: [0, 0, 0, 0], rig, mainFile: citation.file, onEvent });
  for (const item of items) {
    if ("to" in item) recorder.move(Object.assign(item, { length: moveLength(item) }));
    else recorder.signal(item);
  }
  return { events, summary: recorder.summary() };
}

const signal = (event, seconds) => ({ event: { line: 1, ...event }, seconds, rests: true, citation });

test("time, length and extents are split by kind and by tool", () => {
  const { summary } = record([
    signal({ type: "tool", tool: 7 }, 4),
    moveOf([0, 0, 0], [30, 40, 0], { rapid: true, seconds: 0.5 }),
    moveOf([30, 40, 0], [30, 40, -5, 90], { seconds: 2 }),
    signal({ type: "tool", tool: 2 }, 4),
    signal({ type: "dwell", seconds: 1.5 }, 1.5),
    signal({ type: "tool", tool: 7 }, 4),
    moveOf([30, 40, -5, 90], [50, 40, -5, 90], { arc: arcOf(40, 40, -180), seconds: 3 }),
  ]);
  expect(summary.seconds).toBe(19);
  expect(summary.time).toEqual({ cutting: 5, rapid: 0.5, dwell: 1.5, other: 12 });
  expect(summary.distance.rapid).toBe(50);
  expect(summary.distance.cutting).toBeCloseTo(5 + 10 * Math.PI, 5);
  expect(summary.extents).toEqual({ X: [0, 50], Y: [0, 50], Z: [-5, 0], C: [0, 90] });
  expect(summary.cuttingExtents.X).toEqual([30, 50]);
  expect(summary.tools.map(({ tool, seconds }) => [tool, seconds])).toEqual([
    [7, 13.5],
    [2, 5.5],
  ]);
});

test("a move of no length gives no event, and noise and -0 are rounded away", () => {
  const { events } = record([moveOf([0, 0], [1e-12, 0]), moveOf([0, 0], [0.1 + 0.2, -1e-13])]);
  expect(events).toStrictEqual([{ type: "linear", line: 1, to: { X: 0.3, Y: 0, Z: 0, C: 0 }, feed: 600, seconds: 1 }]);
});

test.each([
  [0, 1, "XY", "ccw"],
  [1, 0, "XY", "cw"],
  [2, 0, "ZX", "ccw"],
  [0, 2, "ZX", "cw"],
  [1, 2, "YZ", "ccw"],
  [2, 1, "YZ", "cw"],
])("a turn from axis %i toward axis %i is %s %s", (first, second, plane, direction) => {
  const [event] = record([moveOf([0], [0], { arc: arcOf(3, 4, 360, planeOf(first, second)) })]).events;
  expect(event).toMatchObject({ plane, direction, sweep: 360, center: { ["XYZ"[first]]: 3, ["XYZ"[second]]: 4 } });
  expect(Object.keys(event.center).join("")).toBe(plane);
});

test("an arc on a rotary axis comes as chords", () => {
  const { events } = record([moveOf([0], [0], { arc: arcOf(1, 0, 360, planeOf(0, 3)) })]);
  expect(new Set(events.map(({ type }) => type))).toEqual(new Set(["linear"]));
});

test("a spiral comes as chords within 0.001 mm, which share its time", () => {
  fc.assert(
    fc.property(between(0.5, 8), between(0.02, 5), between(1, 400), (radius, growth, degrees) => {
      const at = (share) => {
        const [size, angle] = [radius + growth * share, (degrees * share * Math.PI) / 180];
        return [size * Math.cos(angle), size * Math.sin(angle), 0, 0];
      };
      const { events } = record([moveOf(at(0), at(1), { arc: arcOf(0, 0, degrees) })]);
      expect(worstGap(sampled(97, at), [at(0), ...events.map(({ to }) => Object.values(to))])).toBeLessThan(0.001);
      expect(events.reduce((sum, { seconds }) => sum + seconds, 0)).toBeCloseTo(1, 3);
    }),
    runs(40),
  );
});

test("the summary is the same whether or not anyone listens", () => {
  const steps = fc.array(fc.tuple(fc.tuple(coordinate, coordinate, coordinate), fc.boolean()));
  fc.assert(
    fc.property(steps, (list) => {
      const moves = () => list.map(([to, rapid], index) => moveOf(list[index - 1]?.[0] ?? [0], to, { rapid }));
      const { events, summary } = record(moves());
      expect(record(moves(), false).summary).toEqual(summary);
      expect(summary.moves).toBe(events.length);
    }),
    runs(50),
  );
});

const outline = [
  { u: 0, v: 0 },
  { u: 1, v: 0 },
  { u: -1, v: 0, round: true },
];
const orbit = { shape: "half circle", plane: "ZX", radius: 0.2, outline };
const burning = settingsWith({ discharge: { active: true, condition: "fine", orbit } });

test("a discharge counts distance and no time, and its orbit widens the extents", () => {
  const { events, summary } = record([
    moveOf([0, 0, 0], [0, 0, -3], { settings: burning }),
    moveOf([0, 0, -3], [0, 0, 1], { settings: burning, rapid: true }),
  ]);
  expect(events[0]).toMatchObject({ discharge: true, condition: "fine", orbit, seconds: 0 });
  expect(events[1]).toMatchObject({ discharge: false, seconds: 1 });
  expect(summary.discharge).toEqual([{ condition: "fine", distance: 3 }]);
  expect(summary.extents).toMatchObject({ X: [0, 0.2], Y: [0, 0], Z: [-3.2, 1] });
  expect(summary.assumptions[0]).toContain("cannot be known");
});

test("an orbit on the spot is an event and no move", () => {
  const { events, summary } = record([moveOf([0], [0], { settings: burning })]);
  expect(events).toMatchObject([{ type: "orbit", at: { X: 0 }, orbit }]);
  expect(summary).toMatchObject({ moves: 0, extents: { Z: [-0.2, 0.2] } });
});
