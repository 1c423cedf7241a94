import { sim } from "@rbxts/inlay-sim";
import { expectEqual, expectError } from "@rbxts/inlay-spec-kit";

/** Fails unless the output holds exactly one error, with every fragment in it. */
export function expectReported(...fragments: string[]) {
	const errors = sim.takeErrors();
	expectEqual(errors.size(), 1, `the number of errors in [${errors.join(" | ")}]`);
	expectError(() => error(errors[0], 0), ...fragments);
}
