// Two rewrites of the engine that only V8's optimiser cares about. The build makes them, so that the source stays plain.
import { join } from "node:path";
import ts from "typescript";
import { root } from "./embedded.mjs";

const busyFiles = /[\\/]src[\\/](engine|kernels)[\\/].*\.ts$/;
const BOOLEAN = ts.TypeFlags.BooleanLike;
const ABSENT = ts.TypeFlags.Undefined | ts.TypeFlags.Null;

/** As in src/engine/basics/ballast.ts, which says what it is for. */
const ballast = `{ let $; ${"$=1e9;".repeat(140)} }`;

function isAndOr(node) {
  const kinds = [ts.SyntaxKind.AmpersandAmpersandToken, ts.SyntaxKind.BarBarToken];
  return ts.isBinaryExpression(node) && kinds.includes(node.operatorToken.kind);
}

/** Whether nothing but the truth of the node is used. */
function isTested(node) {
  const { parent } = node;
  if (ts.isParenthesizedExpression(parent) || isAndOr(parent)) return isTested(parent);
  if (ts.isIfStatement(parent) || ts.isWhileStatement(parent)) return parent.expression === node;
  if (ts.isConditionalExpression(parent) || ts.isForStatement(parent)) return parent.condition === node;
  return ts.isPrefixUnaryExpression(parent) && parent.operator === ts.SyntaxKind.ExclamationToken;
}

/** The type as declared. A narrowed one can be wrong, since a call in between may have changed the value. */
function declaredType(node, checker) {
  if (ts.isCallExpression(node)) return checker.getTypeAtLocation(node);
  const symbol = (ts.isIdentifier(node) || ts.isPropertyAccessExpression(node)) && checker.getSymbolAtLocation(node);
  return symbol ? checker.getTypeOfSymbol(symbol) : null;
}

/** V8 compiles `if (flag)` to the tests for every kind of value, and `flag === true` to one comparison. */
function isFlagInTest(node, checker) {
  if (!node.parent || !(isTested(node) || isAndOr(node.parent))) return false;
  const type = declaredType(node, checker);
  const kinds = (type?.isUnion() ? type.types : [type]).map((each) => each?.flags ?? 0);
  const mayBeAbsent = ts.isOptionalChain(node) || kinds.some((flags) => flags & ABSENT);
  const isFlag = kinds.some((flags) => flags & BOOLEAN) && kinds.every((flags) => flags & (BOOLEAN | ABSENT));
  return isFlag && (isTested(node) || !mayBeAbsent);
}

/** Left to itself, V8 compiles such a function once for each of its callers, and differently from run to run. */
function isBodyKeptApart(node) {
  const isBody = ts.isBlock(node) && ts.isFunctionLike(node.parent);
  return isBody && ts.getJSDocTags(node.parent).some(({ tagName }) => tagName.text === "apart");
}

/** The text of a source file, with both rewrites. `test` spells the test of a flag. */
export function tuned(file, checker, test = (flag) => `(${flag} === true)`) {
  const textOf = (node, start) => {
    let [text, at] = ["", start];
    ts.forEachChild(node, (child) => {
      text += file.text.slice(at, child.getStart()) + textOf(child, child.getStart());
      at = child.end;
    });
    text += file.text.slice(at, node.end);
    if (isBodyKeptApart(node)) return `{ ${ballast} ${text} }`;
    return isFlagInTest(node, checker) ? test(text) : text;
  };
  return textOf(file, 0);
}

/** The library and the command, with their types. */
export function typedProgram(options = {}) {
  const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);
  const entries = ["index.ts", "node/index.ts", "cli/main.ts", "embedded.d.ts"].map((path) => join(root, "src", path));
  return ts.createProgram(entries, { ...ts.parseJsonConfigFileContent(config, ts.sys, root).options, ...options });
}

/** The esbuild plugin. */
export function tuning(program) {
  const checker = program.getTypeChecker();
  return {
    name: "tuning",
    setup(build) {
      build.onLoad({ filter: busyFiles }, ({ path }) => {
        const file = program.getSourceFile(path);
        return file && { contents: tuned(file, checker), loader: "ts" };
      });
    },
  };
}

const flagCheck = `function checkedFlag(flag) {
  if (flag && flag !== true) throw new TypeError("A value that is typed as a boolean is none: " + flag);
  return flag === true;
}`;

/** The same for Vitest, with a check at each flag. So every test also shows that the types can be trusted. */
export function checkedTuning() {
  let program;
  return {
    name: "checked-tuning",
    enforce: "pre",
    transform(text, path) {
      if (!busyFiles.test(path)) return null;
      program ??= typedProgram();
      const file = program.getSourceFile(path);
      // A file may have been edited since, while the tests are watching.
      if (file?.text !== text) return null;
      return `${tuned(file, program.getTypeChecker(), (flag) => `checkedFlag(${flag})`)}\n${flagCheck}`;
    },
  };
}
