// The build rewrites the engine for speed. These hold that it changes no result.
import ts from "typescript";
import { expect, test } from "vitest";
import { tuned } from "../../scripts/tuning.mjs";
import { ballast } from "../../src/engine";

function tunedText(text) {
  const options = { strict: true, noLib: true, types: [] };
  const file = ts.createSourceFile("sample.ts", text, ts.ScriptTarget.Latest, true);
  const program = ts.createProgram(["sample.ts"], options, {
    ...ts.createCompilerHost(options),
    getSourceFile: () => file,
  });
  return tuned(file, program.getTypeChecker());
}

const declared = `declare const it: { on: boolean; maybe?: boolean; count: number; found: object | null; change(): void };
declare const other: typeof it | null;
`;

test.each([
  ["if (it.on) it.change();", "if ((it.on === true)) it.change();"],
  ["while (!it.maybe) it.change();", "while (!(it.maybe === true)) it.change();"],
  ["const both = it.on && it.count;", "const both = (it.on === true) && it.count;"],
  ["const size = other?.on ? 1 : 2;", "const size = (other?.on === true) ? 1 : 2;"],
])("a flag in a test is compared with true: %s", (given, wanted) => {
  expect(tunedText(declared + given)).toBe(declared + wanted);
});

test.each([
  ["a number", "if (it.count) it.change();"],
  ["an object that TypeScript has narrowed to null", "it.found = null; it.change(); if (it.found) it.change();"],
  ["a flag that may be absent, where its value is kept", "const kept = it.maybe && 1;"],
  ["the same at the end of an optional chain", "const kept = other?.on && 1;"],
])("what is no plain flag is left alone: %s", (_, given) => {
  expect(tunedText(declared + given)).toBe(declared + given);
});

test("a function that is kept apart gets the engine's ballast, and does what it did", () => {
  const given = "class Sum {\n  /** @apart */\n  readonly of = (a: number, b: number) => { return a + b; };\n}";
  const text = tunedText(given);
  const Sum = new Function(`${ts.transpile(text, { target: ts.ScriptTarget.ES2022 })}; return Sum;`)();
  expect(text).toContain(ballast);
  expect(new Sum().of(2, 3)).toBe(5);
});
