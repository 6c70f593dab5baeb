import { expect, test } from "vitest";
import { bytesSource } from "../../src/engine";
import { loadMachine, type Setup } from "../../src/index";
import { runJob } from "../../src/job";
import { runJobForReport } from "../../src/job/for-report";

const sinumerik = await loadMachine("sinumerik");
const mill: Setup = { tools: { 1: { shape: "flat", diameter: 10, flute: 30, stickout: 40 } }, start: { Z: 50 } };
const blank = 'WORKPIECE(,"",,"BOX",112,1,-20,-80,10,-20,60,20)\n';
const slot = "; SLOT\nT1 M6\nG0 X-10 Y0\nZ-2 S900 M3\nG1 X80 F300\n; BACK\nX-10\nM30\n";

test.each([
  ["no stock", slot, mill, false],
  ["a stock that a step states", blank + slot, mill, true],
  ["a stock that a step states too late to count", "G0 Z50\n".repeat(300) + blank + slot, mill, false],
  ["a stock in the setup", slot, { ...mill, stock: { box: { X: [10, 60], Y: [-20, 20], Z: [-20, 1] } } }, true],
])("a run for a report, which does not look ahead, is as any other with %s", (_, program, setup, isCut) => {
  const source = bytesSource("part.mpf", program);
  const { result } = runJobForReport(sinumerik, source, { setup });
  expect(result).toEqual(runJob(sinumerik, source, { setup }));
  expect(result.crashes !== undefined).toBe(isCut);
  expect(result.summary.operations?.slice(-2).map(({ name }) => name)).toEqual(["SLOT", "BACK"]);
});
