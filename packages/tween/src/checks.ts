import { checksFor } from "@rbxts/inlay-core/out/motion";

import { PACKAGE } from "./package-name";

/** The checks that throw in this package's name. */
export const { refuse, checkAmount, checkOptions } = checksFor(PACKAGE);
