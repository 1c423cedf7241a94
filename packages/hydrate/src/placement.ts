//!optimize 2
import { describeValue } from "@rbxts/inlay-core";
import { addClaim, dropClaim, findClaim, isHeld, type Claim } from "./claims";
import { engineReason, warnAt } from "./errors";
import { PROPERTY } from "./slots";

function warnTaken(child: Instance, from: Instance, parent: Instance): void {
	const theft = `took the child "${child.Name}" from ${from.GetFullName()}`;
	warnAt(parent, ` ${theft}. Clone it, or set its Parent to undefined first if the move is meant.`);
}

/** Moves `child` from where it is into `parent`. Returns what went wrong, as the rest of a message about `parent`. */
export function moveChild(child: Instance, from: Instance | undefined, parent: Instance): string | undefined {
	if (from === parent) return undefined;
	const [succeeded, problem] = pcall(PROPERTY.write, child, "Parent", parent);
	if (succeeded) return undefined;
	const fix = "A destroyed Instance cannot come back: make a new one.";
	return `: cannot add the child ${describeValue(child)} (${engineReason(problem)}). ${fix}`;
}

/** Warns that `parent` took `child` from elsewhere, unless the list that had it is giving it up in the same change. */
export function noteTaken(child: Instance, from: Instance, parent: Instance, holder: Claim | undefined): void {
	if (!holder) return warnTaken(child, from, parent);
	task.defer(() => {
		if (isHeld(holder)) warnTaken(child, from, parent);
	});
}

/** Puts `child` in `parent` under a claim on its Parent. Returns what went wrong instead, if it cannot go there. */
export function placeChild(child: Instance, parent: Instance): Claim | string {
	const holder = findClaim(child, PROPERTY, "Parent");
	const claim = addClaim(child, PROPERTY, "Parent", false);
	const from = claim.value as Instance | undefined;
	claim.value = parent;
	const problem = moveChild(child, from, parent);
	if (problem !== undefined) {
		dropClaim(claim);
		return problem;
	}
	if (from && from !== parent) noteTaken(child, from, parent, holder);
	return claim;
}
