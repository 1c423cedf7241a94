import { springRows } from "../springs/trial";

/** Springs of datatypes, which the simulator models in Luau. */
export const ROWS = [...springRows("UDim2", 1.25), ...springRows("Color3", 1.25)];
