import { expect, test } from "vitest";
import { Latest } from "../../src/engine/basics/latest";

test("it gives what was stored last, across the renewals of its cell", () => {
  const latest = new Latest<number | null>(-1);
  expect(latest.get()).toBe(-1);
  for (let count = 0; count < 1000; count++) {
    latest.set(count);
    expect(latest.get()).toBe(count);
  }
  latest.clear();
  expect(latest.get()).toBeNull();
});
