import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { cli, folderWith, proveout } from "./proveout";

const line = "G90 G01 X10. F600\nM30\n";
const long = `G91 G01 F600\n${"X1.\nY1.\n".repeat(20_000)}M30\n`;
const traceOf = (words, options) => JSON.parse(proveout(`run ${words} -m m800v --format json`, options).stdout);

describe("the exit status", () => {
  test.each([
    [0, "a program that completes", line, ""],
    [1, "an alarm", "G01 X10.\nM30\n", ""],
    [3, "a limit", "N1 G91 X1.\nM99 P1\n", "--max-repeats 50"],
  ])("is %i for %s", (status, _, input, more) => {
    expect(proveout(`run - -m m800v ${more}`, { input })).toMatchObject({ status, stderr: "" });
  });

  test.each([
    ["run absent.nc -m m800v", "Cannot read absent.nc: there is no such file or folder."],
    ["run sub -m m800v", "Cannot read sub: it is a folder."],
    ["run part.nc -m m800", 'There is no machine "m800". Did you mean "m800v"?'],
    ["run part.nc -m absent.yaml", "Cannot read absent.yaml"],
    ["run part.nc -m m800v -s job.yaml", 'job.yaml:1:1: error: Unknown key "ofsets". Did you mean "offsets"?'],
    ["run part.nc -m m800v --set 10788=1", "1078"],
    ["run part.nc -m m800v -s axes.yaml", "axes.yaml:2:16: error: The setup's start names the axis Q"],
    ["run part.nc -m m800v --programs absent", "Cannot read absent"],
    ["run part.nc -m m800v --encoding morse", 'There is no encoding "morse".'],
    ["run part.nc -m m800v --format xml", "Allowed choices are text, json, jsonl, csv, poses."],
    ["run part.nc -m m800v --max-calls 0", "Expected a whole number above 0."],
    ["run", "missing required argument 'program'"],
    ["rnu part.nc", "Did you mean run?"],
    ["", "Usage: proveout"],
  ])("is 2 for `%s`", (words, message) => {
    const cwd = folderWith({
      "part.nc": line,
      "sub/1": "",
      "job.yaml": "ofsets: {}",
      "axes.yaml": "units: mm\nstart: { X: 1, Q: 2 }",
    });
    const { status, stdout, stderr } = proveout(words, { cwd });
    expect(stderr).toContain(message);
    expect(stderr).not.toMatch(/\n\s+at /);
    expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  });

  test("is 1 for an invalid definition, whichever command meets it", () => {
    const cwd = folderWith({ "part.nc": line, "shop.yaml": "extends: m800v\ntitel: Shop\n" });
    const fault = 'shop.yaml:2:1: error: Unknown key "titel". Did you mean "title"?\n';
    expect(proveout("validate shop.yaml", { cwd })).toMatchObject({
      status: 1,
      stdout: `${fault}shop.yaml: 1 error\n`,
    });
    expect(proveout("run part.nc -m shop.yaml", { cwd })).toMatchObject({ status: 1, stderr: fault });
  });
});

test("a definition anywhere can extend a shipped one", () => {
  const cwd = folderWith({ "part.nc": line, "shop.yaml": "extends: m800v\nid: shop\n" });
  expect(proveout("validate shop.yaml", { cwd })).toMatchObject({ status: 0, stdout: "shop.yaml: valid\n" });
  expect(JSON.parse(proveout("run part.nc -m shop.yaml --format json", { cwd }).stdout).machine).toBe("shop");
});

test("--set outranks the setup file, which may be UTF-16", () => {
  const job = Buffer.from("\ufeffparameters: { 1078: 0 }\r\nstart: { Z: 7 }\r\n", "utf16le");
  const cwd = folderWith({ "part.nc": "G00 X25\nM30\n", "job.yaml": job });
  expect(traceOf("part.nc -s job.yaml", { cwd }).end).toEqual({ X: 0.025, Y: 0, Z: 7 });
  expect(traceOf("part.nc -s job.yaml --set 1078=1", { cwd }).end).toEqual({ X: 25, Y: 0, Z: 7 });
});

test("with no machine named, those that fit are listed first", () => {
  const { status, stderr } = proveout("run -", { input: `%\n${line}` });
  expect(status).toBe(2);
  expect(stderr).toMatch(/-m m800v +fits[\s\S]*-m yasnac3000g +stops at line 2/);
});

test("of controls that fit alike, the one that the header names comes first", () => {
  const { stderr } = proveout("run -", { input: "%\n(POSTED FOR HAAS)\nG21 G00 X1.\nM30\n%\n" });
  expect(stderr.split("\n")[1]).toMatch(/-m haas +fits/);
});

describe("subprograms", () => {
  const caller = "M98 P100\nM30\n";
  const sub = "G00 X5.\nM99\n";

  test("are found beside the program, before those in --programs", () => {
    const cwd = folderWith({ "job/part.nc": caller, "job/o0100.NC": sub, "lib/100": "G00 X9.\nM99\n" });
    expect(traceOf("job/part.nc --programs lib", { cwd }).end.X).toBe(5);
    expect(traceOf("- --programs lib", { cwd, input: caller }).end.X).toBe(9);
  });

  test("are not reached through a link that leaves the folder", () => {
    const cwd = folderWith({ "job/part.nc": caller, "outside.nc": sub });
    symlinkSync("../outside.nc", join(cwd, "job/100.nc"));
    expect(traceOf("job/part.nc", { cwd })).toMatchObject({ status: "alarm", events: [] });
  });
});

describe("a long program", () => {
  test("gives the same from a file and from a pipe, and leaves no temporary file", () => {
    const cwd = folderWith({ "part.nc": long });
    const piped = traceOf("-", { input: long, env: { ...process.env, TMPDIR: cwd } });
    expect(piped.end).toEqual({ X: 20_000, Y: 20_000, Z: 0 });
    expect(traceOf("part.nc", { cwd }).events).toEqual(piped.events);
    expect(readdirSync(cwd)).toEqual(["part.nc"]);
  });

  test.each([
    ["run part.nc -m m800v --format jsonl", long, 0],
    ["run part.nc -m m800v --format jsonl", long.replace("M30", "G999"), 1],
    ["check part.nc -m m800v", "G999\n", 1],
    ["validate part.nc", "G999\n", 1],
  ])("ends quietly and with its true status when nothing reads its output: %#", async (words, program, status) => {
    const cwd = folderWith({ "part.nc": program });
    const child = spawn(process.execPath, [cli, ...words.split(" ")], { cwd });
    let complaints = "";
    child.stderr.on("data", (text) => (complaints += text));
    child.stdout.destroy();
    expect(await once(child, "close")).toEqual([status, null]);
    expect(complaints).toBe("");
  });
});

test("a message cannot carry a control sequence to the terminal", () => {
  expect(proveout("run \x1b[2J.nc -m m800v").stderr).toContain("Cannot read ␛[2J.nc");
});

test("every command has help with an example", () => {
  const commands = proveout("--help")
    .stdout.split("Commands:")[1]
    .match(/(?<=^ {2})(?!help|proveout)[a-z]+/gm);
  expect(commands).toEqual(expect.arrayContaining(["run", "machines", "validate"]));
  for (const command of commands) {
    expect(proveout(`${command} --help`).stdout).toMatch(new RegExp(`Examples?:\\n  proveout ${command}`));
  }
});

test("machines lists the shipped ones", () => {
  const ids = JSON.parse(proveout("machines --format json").stdout).map(({ id }) => id);
  expect(ids).toEqual(expect.arrayContaining(["m800v", "yasnac3000g"]));
  expect(proveout("machines").stdout).toMatch(/^yasnac3000g +Yaskawa YASNAC 3000G$/m);
});

test("running a shipped machine on ASCII loads no YAML parser, validator, formula parser or detector", () => {
  const report = `
    const fs = require("node:fs"), { readFileSync } = fs;
    fs.readFileSync = (path, ...rest) => (console.error(path), readFileSync(path, ...rest));
    process.on("exit", () => console.error(...Object.keys(require.cache)));`;
  const cwd = folderWith({
    "part.nc": line,
    "report.cjs": report,
    "job.yaml": "units: mm",
    "degrees.nc": "G999 (90°)",
  });
  const env = { ...process.env, NODE_OPTIONS: "--require ./report.cjs" };
  const parsers = /(yaml|ajv)\.js|node_modules.(yaml|ajv|jexl|jschardet)/;
  expect(proveout("run part.nc -m m800v", { cwd, env }).stderr).not.toMatch(parsers);
  expect(proveout("run part.nc -m m800v -s job.yaml", { cwd, env }).stderr).toMatch(parsers);
  expect(proveout("run degrees.nc -m m800v", { cwd, env }).stderr).toContain("jschardet");
});

test("a setup that lies beside the program and is not given is pointed out", () => {
  const cwd = folderWith({ "part.nc": line, "part.setup.yaml": "units: mm" });
  expect(proveout("run part.nc -m m800v", { cwd }).stderr).toContain("part.setup.yaml lies beside the program");
  expect(proveout("run part.nc -m m800v -s part.setup.yaml", { cwd }).stderr).toBe("");
});
