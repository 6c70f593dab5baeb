import validateSetup from "embedded:setupValidator";
import { problemsOf } from "../../definition/schema-problems";
import { SetupError, type Table } from "../../engine";
import type { Setup } from "../../generated/setup";
import { entryAt } from "./draft";
import { numberFault } from "./numbers";

/** Holds a draft to the schema that a setup file is held to, and throws its first fault. */
export function checkedSetup(draft: Table): Setup {
  const [problem] = problemsOf(validateSetup, draft);
  if (!problem) return draft as Setup;
  const value = entryAt(draft, problem.path);
  const isMistyped = (value === null || typeof value === "string") && problem.message.includes("must be a number");
  throw new SetupError(isMistyped ? numberFault(value) : problem.message, problem.path.map(String));
}
