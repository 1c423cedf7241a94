export { expectClose, expectEqual, expectError } from "./assertions";
export { forSeeds, type Dice } from "./dice";
export { collectGarbage } from "./garbage";
