// Makes dist/: the command, the library with its types, and the shipped machines compiled.
import { existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { buildCommand } from "./build-command.mjs";
import { bundle } from "./bundle.mjs";
import { liveModule, machineIds, root, storedModule } from "./embedded.mjs";
import { tuning, typedProgram } from "./tuning.mjs";

const dist = join(root, "dist");
const library = { index: "src/index.ts", node: "src/node/index.ts" };

/** The loader is TypeScript, so it is bundled before it can compile the machines for the real bundle. */
async function machineCompiler() {
  await bundle({ load: "src/definition/load.ts" }, join(dist, "loader"), liveModule);
  const { loadShippedDefinition, validMachine } = await import("../dist/loader/load.js");
  rmSync(join(dist, "loader"), { recursive: true });
  const machines = new Map(machineIds().map((id) => [id, validMachine(loadShippedDefinition(id))]));
  return (id) => machines.get(id);
}

/** Writes the declarations that the entry points lead to, with the extensions that Node's resolution wants. */
function writeTypes(program) {
  const pending = new Set(Object.values(library).map((path) => join(root, path)));
  for (const source of pending) {
    program.emit(program.getSourceFile(source), (path, text) => {
      const linked = text.replace(/(?<=from "|import\(")\.[^"]*/g, (specifier) => {
        const module = existsSync(join(dirname(source), `${specifier}.ts`)) ? specifier : `${specifier}/index`;
        pending.add(join(dirname(source), `${module}.ts`));
        return `${module}.js`;
      });
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, linked);
    });
  }
}

rmSync(dist, { recursive: true, force: true });
const compile = await machineCompiler();
const program = typedProgram({
  noEmit: false,
  declaration: true,
  emitDeclarationOnly: true,
  stripInternal: true,
  rootDir: root,
  outDir: join(dist, "library/types"),
});
const plugins = [tuning(program)];
await buildCommand(dist, compile, plugins);
await bundle(library, join(dist, "library"), (name) => storedModule(name, compile), { plugins });
writeFileSync(join(dist, "library/package.json"), '{ "type": "module" }\n');
writeTypes(program);
