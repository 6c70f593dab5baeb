/**
 * Statements that do nothing, and that the optimiser drops. V8 folds no function so long into its callers, and it
 * optimises it early, with the small functions that it calls folded in, before it would spend time on those singly.
 */
export const ballast = `{ let $; ${"$=1e9;".repeat(140)} }`;
