import { springRows } from "../springs/trial";

/** Springs of numbers. */
export const ROWS = springRows("number", 2);
