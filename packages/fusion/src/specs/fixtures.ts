import { external, state } from "@rbxts/inlay-core";
import { probeOf } from "@rbxts/inlay-spec-kit";

/** A state, and a Readable of it that tells whether anything is subscribed. */
export function probe<T>(initial: T) {
	const input = state(initial);
	const [outside, counts] = probeOf<T>(input);
	return { input, readable: external(outside), counts };
}
