import { join } from "node:path";
import { defineConfig } from "vitest/config";
import { liveModule, root } from "./scripts/embedded.mjs";
import { checkedTuning } from "./scripts/tuning.mjs";

const embedded = {
  name: "embedded",
  resolveId: (id) => (id.startsWith("embedded:") ? `\0${id}` : null),
  load: (id) => (id.startsWith("\0embedded:") ? liveModule(id.split(":")[1]) : null),
};

export default defineConfig({
  plugins: [embedded, checkedTuning()],
  test: {
    include: ["test/**/*.test.{ts,mjs}"],
    // Many tests wait for a browser or a command, so no core is kept free.
    maxWorkers: "100%",
    // Files share their modules, so that each does not load the engine and the machines anew.
    isolate: false,
    // The commands that tests start must not write to the home folder.
    env: { PROVEOUT_CACHE: join(root, "node_modules/.cache/proveout-command") },
    // The limits only catch a hang: no test is timed, and a busy machine must not fail one.
    testTimeout: 120_000,
    hookTimeout: 600_000,
  },
});
