// npm run bench [-- ROUNDS]: times the built command against the targets in docs/performance.md.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { dialects, respell } from "./dialects.mjs";
import { canMeasureMemory, inTurn } from "./measure.mjs";

const rounds = Number(process.argv[2] ?? 3);
const own = (path) => fileURLToPath(new URL(path, import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "proveout-bench-"));
process.env.PROVEOUT_CACHE = join(folder, "cache");
// With it, Node reads a file of certificates at every start, which has nothing to do with the work.
delete process.env.NODE_EXTRA_CA_CERTS;
const hasRs274 = !spawnSync("rs274", ["--help"], { stdio: "ignore" }).error;

function save(name, text) {
  writeFileSync(join(folder, name), text);
  return name;
}

function workload(...words) {
  return save(`${words.join("-")}.nc`, execFileSync("node", [own("workload.mjs"), ...words], { maxBuffer: 2 ** 30 }));
}

const read = (name) => readFileSync(join(folder, name), "latin1");
const proveout = (file, machine, ...more) => ({
  command: ["node", own("../dist/cli.js"), "run", file, "-m", machine, ...more],
});
const rs274 = (file) => ({
  command: ["rs274", "-t", save("tools.tbl", "T1 P1 D0.23622 Z0\n"), "-g", file, "/dev/null"],
});
const shown = ({ seconds, megabytes }) =>
  `${seconds.toFixed(2)} s${canMeasureMemory ? `, ${megabytes.toFixed(0)} MB` : ""}`;

function row(work, ours, other = "", ratio = "", target = "", met = null) {
  console.log(`| ${[work, shown(ours), other, ratio, target + (met === false ? ": **missed**" : "")].join(" | ")} |`);
}

function against(work, ours, name, theirs, least) {
  if (!theirs) return row(work, ours);
  const ratio = theirs.seconds / ours.seconds;
  row(
    work,
    ours,
    `${name} ${shown(theirs)}`,
    `${ratio.toFixed(1)} times as fast`,
    least ? `${least}` : "",
    !(ratio < least),
  );
}

function within(work, ours, name, base, most, megabytes = Number.POSITIVE_INFINITY) {
  const ratio = ours.seconds / base.seconds;
  const target = `${most}${Number.isFinite(megabytes) ? `, ${megabytes} MB` : ""}`;
  row(
    work,
    ours,
    `${name} ${shown(base)}`,
    `${ratio.toFixed(2)} times as long`,
    target,
    ratio <= most && !(ours.megabytes > megabytes),
  );
}

function speed() {
  const surface = workload("surface", "1000000");
  const jobs = [
    proveout(surface, "m800v"),
    proveout(surface, "m800v", "--format", "jsonl"),
    { command: ["node", own("toolpath.mjs"), surface] },
  ];
  const [summary, jsonl, toolpath, judge] = inTurn(hasRs274 ? [...jobs, rs274(surface)] : jobs, rounds, folder);
  against("surface 1,000,000, summary", summary, "rs274", judge, 5);
  against("the same", summary, "gcode-toolpath", toolpath);
  against("the same, jsonl", jsonl, "rs274", judge, 2);
  for (const [kind, blocks, least] of [
    ["contour", 1_000_000, 3],
    ["drill", 300_000, 3.5],
    ["macro", 1_000_000, 4],
  ]) {
    const file = workload(kind, String(blocks));
    const ours = proveout(
      file,
      "m800v",
      ...(kind === "contour" ? ["-s", save("radius.yaml", "offsets: { 1: 3 }\n")] : []),
    );
    const theirs = hasRs274 ? [rs274(kind === "macro" ? workload(kind, String(blocks), "linuxcnc") : file)] : [];
    const [measured, judged] = inTurn([ours, ...theirs], rounds, folder);
    against(`${kind} ${blocks.toLocaleString("en-US")}`, measured, "rs274", judged, least);
  }
  return surface;
}

function stock(surface) {
  const cutting = (file, resolution) => {
    const tool = { shape: "ball", diameter: 6, flute: 20, stickout: 30, holder: [{ diameter: 25, length: 40 }] };
    const blank = { box: { X: [0, 200], Y: [0, 50], Z: [-20, 0] }, resolution };
    return proveout(
      file,
      "m800v",
      "-s",
      save(`${resolution}.yaml`, JSON.stringify({ stock: blank, tools: { 1: tool } })),
    );
  };
  // Five times over the same ground, each time lower, since further rows would lie beside the stock.
  const [, head, rows, end] = /^(.*?F3000\.\n)(.*)(G00 Z10.*)$/s.exec(read(surface));
  const layers = [0, 1, 2, 3, 4].map((layer) => `G00 Z10.\nG52 Z-${layer}.\nX0 Y0\nG01 Z0\n${rows}`);
  const long = save("layers.nc", head + layers.join("") + end);
  const jobs = [cutting(surface, 0.25), cutting(surface, 0.1), cutting(long, 0.25)];
  const [coarse, fine, layered, judge] = inTurn(hasRs274 ? [...jobs, rs274(surface)] : jobs, rounds, folder);
  for (const [work, ours, most] of [
    ["surface 1,000,000, cutting stock at 0.25 mm", coarse, 1.5],
    ["the same at 0.1 mm", fine, 3],
  ]) {
    if (judge) within(work, ours, "rs274", judge, most, 500);
    else row(work, ours);
  }
  within("surface 5,000,000, cutting stock at 0.25 mm", layered, "1,000,000", coarse, 5.5, 500);
}

function controls(surface) {
  const ids = Object.keys(dialects);
  const jobs = ids.map((id) => proveout(save(`${id}.nc`, respell(read(surface), dialects[id])), id));
  const [base, ...others] = inTurn([proveout(surface, "m800v"), ...jobs], rounds, folder);
  for (const [index, id] of ids.entries()) within(`surface on ${id}`, others[index], "m800v", base, 1.5);
}

function tipControl(surface) {
  const trunnion = readFileSync(own("../examples/kinematics/trunnion-ac.yaml"), "utf8");
  const setup = save("tip.yaml", `${trunnion}work: { G54: { X: -450, Y: -275, Z: -380 } }\noffsets: { 1: 100 }\n`);
  const jobs = [proveout(surface, "m800v"), proveout(workload("tip", "1000000"), "m800v", "-s", setup)];
  const [base, tip] = inTurn(jobs, rounds, folder);
  within("surface under G43.4, five axes", tip, "three axes", base, 3);
}

function scale() {
  const [short, long] = [workload("surface", "500000"), workload("surface", "5000000")];
  // The label lies behind the jump, so the search runs to the end and then from the top.
  const ending = "G00 Z10.\nN1 #100=#100+1\nIF [#100 LT 2] GOTO 1\nM30";
  const jumping = save("goto.nc", read(long).replace("G00 Z10.\nM30", ending));
  const piped = (file) => ({ ...proveout(file, "m800v", "--format", "jsonl"), through: "(sleep 3; cat >/dev/null)" });
  const jobs = [
    proveout(short, "m800v"),
    proveout(long, "m800v"),
    proveout(jumping, "m800v"),
    piped(short),
    piped(long),
  ];
  const [base, plain, jump, pipedBase, pipedLong] = inTurn(jobs, rounds, folder);
  within("surface 5,000,000", plain, "500,000", base, 11, 150);
  within("the same, GOTO near the end", jump, "500,000", base, 11, 150);
  within("the same, jsonl into a pipe that stalls", pipedLong, "500,000", pipedBase, 11, 150);
}

function exporting(surface) {
  const exported = (file) => ({
    command: proveout(file, "m800v", "--to", "fanuc", "-o", "out.nc").command.map((word) =>
      word === "run" ? "export" : word,
    ),
  });
  const [short, long] = inTurn([exported(workload("surface", "250000")), exported(surface)], 1, folder);
  within("surface 1,000,000, exported to fanuc and proved", long, "250,000", short, 4.5, 200);
}

function startUp() {
  const three = save("three.nc", "G00 X1.\nG01 X2. F100\nM30\n");
  const overlay = save("shop.yaml", "format: 1\nextends: m800v\nid: shop\n");
  const jobs = [proveout(three, "m800v"), proveout(three, overlay), { command: ["node", "-e", "0"] }];
  const [ours, overlaid, bare] = inTurn(jobs, 21, folder);
  within("three lines", ours, "node -e 0", bare, 2.5);
  within("the same on an overlay, from its second use", overlaid, "m800v", ours, 2);
}

try {
  console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.versions.node}, median of ${rounds}\n`);
  if (!hasRs274)
    console.log("rs274 is not installed (Debian: linuxcnc-uspace), so the comparisons with it are skipped.\n");
  if (!canMeasureMemory) console.log("GNU time is not installed (Debian: time), so peak memory is not measured.\n");
  console.log("| Work | proveout | Against | Ratio | Target |\n| --- | --- | --- | --- | --- |");
  const surface = speed();
  stock(surface);
  controls(surface);
  tipControl(surface);
  scale();
  exporting(surface);
  startUp();
} finally {
  rmSync(folder, { recursive: true });
}
