import { describe, expect, it } from "vitest";
import { runToy } from "./toy";

const said = ({ events }) => events.filter(({ type }) => type === "message").map(({ text }) => text);

describe("the way of a block", () => {
  it("runs stages in order, and within one the words as written and then the rules", async () => {
    const yaml = `
codes:
  G1: { title: Late, stage: flow, steps: [{ message: late }] }
  G2: { title: A, steps: [{ message: a }] }
  G3: { title: B, steps: [{ message: b }] }
rules:
  after: { title: Rule, on: [G2, G3], stage: settings, steps: [{ message: rule }] }
  first: { title: Read, on: [G1], stage: read, steps: [{ message: read }] }`;
    expect(said(await runToy(yaml, "G1 G3 G2"))).toEqual(["read", "b", "a", "rule", "late"]);
  });

  it("takes the later of two values that a step gives for one axis", async () => {
    const yaml = `
state: { across: { title: Axis, initial: X } }
codes:
  G1: { title: To, steps: [{ rapid: { to: { X: 1, "[across]": 2 } } }] }
  G2: { title: By, steps: [{ rapid: { by: { X: 10, "[across]": 20 } } }] }`;
    expect((await runToy(yaml, "G1\nG2")).xs).toEqual([2, 22]);
  });

  it("lets the later code of a group win, unless the group goes word by word", async () => {
    const program = "X1 Y1\nG91 X1 G90 Y5";
    expect((await runToy("", program)).end).toMatchObject({ X: 1, Y: 5 });
    expect((await runToy("groups: { distance: { wordByWord: true } }", program)).end).toMatchObject({ X: 2, Y: 5 });
  });

  it("keeps the words that a code takes from starting rules", async () => {
    const yaml =
      "codes: { G4: { title: Dwell, takes: { X: { title: Time, value: number / 2 } }, steps: [{ dwell: word.X }] } }";
    expect((await runToy(yaml, "X6 G4")).events).toEqual([{ type: "dwell", line: 1, seconds: 3 }]);
  });

  it("selects implied codes", async () => {
    const yaml = "groups: { reset: { title: Reset, implies: [G90] } }\ncodes: { G5: { title: Reset, group: reset } }";
    expect((await runToy(yaml, "G91 X1\nG5 X5\nX7")).xs).toEqual([1, 5, 7]);
  });

  it("judges a conflict within one group by the mode before the block", async () => {
    const yaml = "conflicts: { again: { codes: [G91], during: [G91], alarm: E1 } }";
    const { alarm } = await runToy(yaml, "G91\nG90\nG91\nX1 G91");
    expect(alarm).toMatchObject({ line: 4, column: 4, message: "Refused: G91 is not allowed while G91 holds" });
  });

  it("undoes a block's events when it ends in an alarm", async () => {
    const yaml = "codes: { G1: { title: Both, steps: [{ tool: 1 }, { alarm: E1 }] } }";
    expect((await runToy(yaml, "G1")).events).toEqual([]);
  });

  it("stops with the definition's place when a formula gives the wrong kind of value", async () => {
    const { status, alarm } = await runToy("codes: { G4: { title: Dwell, steps: [{ dwell: word.P }] } }", "G4");
    expect(status).toBe("unsupported");
    expect(alarm.message).toMatch(/wanted a number, got null .*codes\/G4, toy\.yaml:2:/);
  });
});

describe("frames", () => {
  const yaml = `
frames: { turned: { rank: 1 }, length: { rank: 2 }, origin: { rank: 3 } }
codes:
  G1: { title: Origin, steps: [{ frame: { name: origin, shift: { X: word.P } } }] }
  G2: { title: Length, steps: [{ frame: { name: length, shift: { Z: word.P }, position: kept } }] }
  G3: { title: Turn, steps: [{ frame: { name: turned, turn: [{ first: X, second: Y, degrees: word.P }] } }] }
  G4: { title: Machine, takes: { axes: Target }, steps: [{ rapid: { in: "'machine'" } }] }
  G5: { title: Tilt, steps: [{ frame: { name: turned, turn: [{ first: Y, second: Z, degrees: word.P }] } }] }
  G6: { title: Circle, steps: [{ arc: { by: {}, centerBy: { Y: 2 }, clockwise: true, feed: 100 } }] }`;

  it("leave an axis where it is until it is named", async () => {
    expect((await runToy(yaml, "G1 P100\nY1\nG91 X1\nG90 X1")).xs).toEqual([0, 1, 101]);
  });

  it("make up a kept difference at the axis's next move, also an incremental one", async () => {
    const { moves } = await runToy(yaml, "G2 P50\nG1 P9\nY1\nG91 Z1");
    expect(moves.map(({ to }) => to.Z)).toEqual([0, 51]);
  });

  it("drive both axes from one word under a turn", async () => {
    expect((await runToy(yaml, "G1 P100\nG3 P90\nX2 Y0\nX3")).end).toEqual({ X: 100, Y: 3, Z: 0 });
  });

  it("read the position anew after a move in machine coordinates", async () => {
    expect((await runToy(yaml, "G1 P100\nG4 X7\nG91 X1")).xs).toEqual([7, 8]);
  });

  it("give a tilted circle as chords on it", async () => {
    const { moves } = await runToy(yaml, "G5 P30\nG6");
    const center = [0, Math.sqrt(3), 1];
    expect(moves.length).toBeGreaterThan(50);
    for (const { type, to } of moves) {
      expect(type).toBe("linear");
      expect(Math.hypot(to.X - center[0], to.Y - center[1], to.Z - center[2])).toBeCloseTo(2, 4);
      expect(to.Z * Math.sqrt(3)).toBeCloseTo(to.Y, 4);
    }
  });
});

describe("a definition's own setup", () => {
  const yaml = `
setup: { start: { X: 5, Y: 6 }, times: { toolChange: 4 } }
codes: { G6: { title: Tool change, steps: [{ tool: 1 }] } }`;

  it("lies beneath the user's, entry by entry and in its own unit", async () => {
    const { end, summary } = await runToy(yaml, "G6", { setup: { units: "inch", start: { Y: 1 } } });
    expect([end, summary.seconds]).toEqual([{ X: 5, Y: 25.4, Z: 0 }, 4]);
  });
});
