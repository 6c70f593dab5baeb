import { expect, test } from "vitest";
import { bytesSource } from "../../src/engine";
import { loadMachine, memoryLibrary, run } from "../../src/index";
import { diagnosticText } from "../../src/reports/diagnostic";
import { explain } from "../../src/reports/explain";
import { explanationText } from "../../src/reports/explain-text";
import { cut, ready } from "../stock/job";

const text = (lines) => `${lines.replaceAll("|", "\n")}\n`;
const ran = async (id, lines, options) => run(await loadMachine(id), text(lines), { name: "main.nc", ...options });
const library = memoryLibrary({ "O20.nc": text("O20|#100=#100+1|#101=6/[3-#100]|M99") });
const nested = "G21 G90|M98 P10|M30|O10|M98 P20 L5|M99";

test("an alarm in a subprogram has its callers and their passes", async () => {
  const { alarm } = await ran("fanuc", nested, { library });
  expect(alarm).toMatchObject({ file: "O20.nc", line: 3 });
  expect(diagnosticText("alarm", alarm)).toContain("  Called from main.nc:5, pass 3\n  Called from main.nc:2\n");
});

test.each([3, 60])("a long loop of %i sums gives the same in its last turn as in its first", async (sums) => {
  const body = Array(sums).fill("#101=#101+[#100*2-1]").join("|");
  const { variables } = await ran("fanuc", `#100=1|#101=0|WHILE [#100 LE 500] DO 1|${body}|#100=#100+1|END 1|M30`);
  // The first 500 odd numbers add up to the square of 500.
  expect(variables["#101"]).toBe(sums * 500 ** 2);
});

test.each([5, 400])("a division by zero in turn %i of a loop is marked at its word", async (turn) => {
  const { alarm, variables } = await ran("fanuc", `#100=1|N1 G00 Y1. X[1/[${turn}-#100]]|#100=#100+1|GOTO 1`);
  expect(alarm).toMatchObject({ line: 2, column: 12, message: expect.stringMatching(/zero/i) });
  expect(variables["#100"]).toBe(turn);
});

test("text in an expression stays text however often the loop runs", async () => {
  const name = "a'+throw/`";
  const loop = `#<${name}> = 0|o1 repeat [300]|#<${name}> = [#<${name}> + 1]|o1 endrepeat|G0 X#<${name}>|M2`;
  expect((await ran("linuxcnc", loop)).end.X).toBe(300);
});

test("a crash in a subprogram has them too", async () => {
  const { crashes } = await cut(`${ready}|G0 X20.|M98 P10 L3|M30|O10|G91 G0 Z-2.|M99`);
  expect(crashes[0].calls).toEqual([{ file: "program", line: 6, pass: 3 }]);
});

test("explain reaches another file, and gives the answer before the values read and the rules", async () => {
  const [machine, main] = [await loadMachine("fanuc"), bytesSource("main.nc", text(nested))];
  const inner = explain(machine, main, { line: 3, pass: 2, file: library.open("O20.nc") }, { library });
  expect(explanationText(inner)).toMatch(/main.nc:5, pass 2.*written\s+#101 += 6\n.*Values read\s+#100 += 2\n.*Rules/s);
  expect(explain(machine, main, { line: 5 }, { library }).next).toEqual({ file: "O20.nc", line: 1 });
  expect(explain(machine, main, { line: 1 }, { library }).next).toBeNull();
});

test.each(["fanuc", "m800v"])("DPRNT prints on %s", async (id) => {
  const { summary } = await ran(id, "#1=-12.3456|#2=7|POPEN|DPRNT[BORE*2*X#1[33]*N#2[20]] (RESULT)|DPRNT[]|PCLOS|M30");
  expect(summary.printed).toEqual(["BORE 2 X- 12.346 N  7", ""]);
});

test.each([
  ["fanuc", "G21 G90|#1=4|G65 P9810 Z5. F300|M98 P9811 L2|G0 X#1|M30", ["O981*"]],
  ["m800v", "#1=4|G65 P9810 A1.|G90 G0 X#1|M30", [9810]],
  ["linuxcnc", "G21|o<probe_z> call [1]|o<probe_z> call [2]|G0 X4|M2", ["probe*"]],
  ["nc110", "(CLS,TOUCH)|G X4|M30", ["TOUCH"]],
  ["sinumerik", "L06|G0 X4|M30", ["L6"]],
])(
  "on %s an absent program that the setup lists returns, and the result says so",
  async (id, lines, absentPrograms) => {
    expect((await ran(id, lines)).status).toBe("alarm");
    const { status, end, warnings } = await ran(id, lines, { setup: { absentPrograms } });
    expect([status, end.X]).toEqual(["completed", 4]);
    expect(warnings.map(({ code }) => code)).toContain("absentProgram");
    expect((await ran(id, lines, { setup: { absentPrograms: ["98", "*Q*"] } })).status).toBe("alarm");
  },
);

test("a run with an absent program is not fully checked for crashes", async () => {
  const lines = `${ready}|G65 P9810|G1 Z-1. F100|X20.`;
  expect((await cut(lines, { absentPrograms: [9810] })).summary.stock.fullyChecked).toBe(false);
});

test("explain reads the words of a further hole as the cycle's", async () => {
  const main = bytesSource("main.nc", text("G21 G90|G81 Z-5. R2. F100.|X30.|M30"));
  expect(explain(await loadMachine("fanuc"), main, { line: 3 }).words[0].meaning).toContain("(G81)");
});
