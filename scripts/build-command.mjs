// Builds the command for a quick start: CommonJS scripts for its launcher, and its data in files read on demand.
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { bundle } from "./bundle.mjs";
import { machineIds, root, storedModule } from "./embedded.mjs";
import { licences } from "./licences.mjs";

/** Commander is in the script, and asks at once for a slow module that only commands in other programs need. */
const withoutChildProcesses = {
  name: "without-child-processes",
  setup(build) {
    build.onLoad({ filter: /commander.lib.command\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace("require('node:child_process')", "null"),
    }));
  },
};

/**
 * Keeps modules out of the main script, and notes which were asked for, by the script that is to hold them. The engine
 * runs faster apart: in a module that loads on demand, esbuild turns every constant into a variable.
 */
function keptApart(wanted, engineModules) {
  const apart = (script, module) => {
    wanted.set(script, (wanted.get(script) ?? new Set()).add(module));
    return { path: module, namespace: "apart", pluginData: script };
  };
  return {
    name: "kept-apart",
    setup(build) {
      build.onResolve({ filter: /^(yaml|ajv)$/ }, ({ path }) => apart(path, path));
      build.onResolve({ filter: engineModules }, ({ path, resolveDir }) =>
        apart("engine", `./${relative(root, join(resolveDir, path)).replaceAll("\\", "/")}`),
      );
      build.onLoad({ filter: /./, namespace: "apart" }, ({ path, pluginData }) => ({
        contents: `module.exports = launcher.load("${pluginData}.js")["${path}"];`,
      }));
    },
  };
}

const stockModule = "src/job/with-stock.ts";
const zipFunctions = ["gzipSync", "unzipSync", "zlibSync"];

/** A run is synchronous and cannot import, so each function of such a script loads it when it is called. */
function onDemand(script, filter, names) {
  const forward = (name) => `export const ${name} = (...given) => launcher.load("${script}.js").${name}(...given);`;
  return {
    name: `${script}-on-demand`,
    setup(build) {
      build.onLoad({ filter }, () => ({ contents: names.map(forward).join("\n") }));
    },
  };
}

/** ASCII loads several times faster than text that must be decoded. */
function writeAscii(path, text) {
  const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  writeFileSync(path, text.replace(/[\u0080-\uffff]/g, escaped));
}

/** The launcher comes last, since it holds the digest of all the rest. */
async function writeLauncher(dist) {
  const hash = createHash("sha1");
  for (const path of readdirSync(dist, { recursive: true }).sort()) {
    if (/\.js(on)?$/.test(path)) hash.update(path).update(readFileSync(join(dist, path)));
  }
  const { metafile } = await bundle({ cli: "src/cli/launcher.ts" }, dist, null, {
    metafile: true,
    format: "cjs",
    splitting: false,
    packages: "bundle",
    banner: { js: "#!/usr/bin/env node" },
    define: { BUILD: JSON.stringify(hash.digest("hex")) },
  });
  return metafile;
}

export async function buildCommand(dist, compile, enginePlugins) {
  mkdirSync(join(dist, "data"));
  const inFile = (json, name) => {
    writeAscii(join(dist, `data/${name}.json`), json);
    return `JSON.parse(launcher.read("data/${name}.json"))`;
  };
  const whenRead = (key, value, name) =>
    `get ${key}() { return (parts.${key} ??= ${inFile(JSON.stringify(value), `${name}-${key}`)}); }`;
  const moduleOf = (name) => {
    if (!machineIds().includes(name)) return storedModule(name, compile, inFile);
    const { code, positions, definition, ...rest } = compile(name);
    // A run has the routines and formulas as code, so only the commands that describe a machine read them.
    const { routines, formulas, ...forRuns } = definition;
    const described = Object.entries({ routines, formulas }).filter(([, entries]) => entries);
    writeAscii(join(dist, `data/${name}.js`), `(function (E, H) {${code}\n})`);
    return `
      import { factories } from "./src/engine";
      const parts = {};
      const { definition, ...rest } = ${inFile(JSON.stringify({ ...rest, definition: forRuns }), name)};
      const machine = {
        ...rest,
        definition: { ...definition, ${described.map(([key, entries]) => whenRead(key, entries, name))} },
        ${whenRead("positions", positions, name)},
        get code() { return "return " + launcher.read("data/${name}.js") + "(E, H);"; },
      };
      factories.set(machine, launcher.evaluate("data/${name}.js"));
      export default machine;`;
  };
  const writeScript = async (name, entries, options) => {
    const { outputFiles, metafile } = await bundle(entries, dist, moduleOf, {
      write: false,
      metafile: true,
      format: "iife",
      globalName: "modules",
      splitting: false,
      packages: "bundle",
      loader: {},
      external: ["jexl", "jschardet"],
      supported: { "dynamic-import": false },
      ...options,
    });
    writeAscii(join(dist, `${name}.js`), `(function (require, launcher) {\n${outputFiles[0].text}return modules;\n})`);
    return metafile;
  };
  const wanted = new Map();
  const listed = await bundle([stockModule], dist, null, {
    bundle: false,
    splitting: false,
    write: false,
    metafile: true,
  });
  const [{ exports }] = Object.values(listed.metafile.outputs);
  const plugins = [
    withoutChildProcesses,
    keptApart(wanted, /\/(engine(\/|$)|kernels\/)/),
    onDemand("stock", /job.with-stock\.ts$/, exports),
    onDemand("helpers", /node.helpers\.ts$/, ["startHelpers"]),
    onDemand("zip", /node_modules.fflate./, zipFunctions),
  ];
  const metafiles = [
    await writeScript("command", ["src/cli/main.ts"], { plugins }),
    await writeScript("stock", [stockModule], { plugins: [keptApart(wanted, /\/engine$/)] }),
    await writeScript("helpers", ["src/node/helpers.ts"], {}),
  ];
  const zip = { contents: `export { ${zipFunctions} } from "fflate";`, resolveDir: root };
  metafiles.push(await writeScript("zip", [], { stdin: zip }));
  for (const [name, modules] of wanted) {
    const contents = [...modules].map((module) => `export * as "${module}" from "${module}";`).join("\n");
    metafiles.push(await writeScript(name, [], { stdin: { contents, resolveDir: root }, plugins: enginePlugins }));
  }
  metafiles.push(await writeLauncher(dist));
  writeFileSync(join(dist, "LICENSES.txt"), `The command includes these packages.\n\n${licences(...metafiles)}\n`);
  writeFileSync(join(dist, "package.json"), '{ "type": "commonjs" }\n');
}
