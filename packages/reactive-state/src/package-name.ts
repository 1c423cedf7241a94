/** What this package's error messages start with. */
export const PACKAGE = "reactive-state";
