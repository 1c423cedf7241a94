//!optimize 2
import { ownerToken } from "@rbxts/inlay-core";

const NO_OWNER = "none";

// Weak, so that an Instance which nobody destroys can still be collected. An entry is only needed while the caller holds
// the Instance, and losing one errs on the safe side: the Instance is given back instead of destroyed.
const makers = setmetatable(new Map<Instance, defined>(), { __mode: "kv" });

/** Notes that `create` made `instance` under the current owner, or under none. */
export function noteMaker(instance: Instance): void {
	makers.set(instance, ownerToken() ?? NO_OWNER);
}

/** Whether `create` made `instance` under the current owner, as it has when the call is written inside `children`. */
export function wasMadeHere(instance: Instance): boolean {
	return makers.get(instance) === (ownerToken() ?? NO_OWNER);
}
