//!optimize 2
import { callSafely, parentOf, saveProperty } from "@rbxts/inlay-core";
import { failAt } from "./errors";
import { linkedGroupOf } from "./linked-groups";
import { failWrite, PROPERTY, readSlot, writeSlot, type Slot } from "./slots";

/** One hydration's hold on one value of an Instance. Several can overlap, and end in any order. */
export interface Claim {
	readonly instance: Instance;
	readonly slot: Slot;
	readonly name: string;
	/** What the Instance held before any of the overlapping claims. */
	readonly original: unknown;
	/** On a property that will be restored: puts back `original`, with its style and the properties linked to it. */
	restore?: () => void;
	/** Whether a function or a Readable keeps it up to date. */
	readonly isLive: boolean;
	/** The value as it was given. The engine may have rounded it, so reading it back would not show equality. */
	value: unknown;
	/** The previous claim on any value of the same Instance. */
	older: Claim | undefined;
	/** On a one-way binding: stops it. Never throws. */
	stop?: () => void;
	/** On a two-way binding: passes on a change that the engine has not signalled yet. */
	pull?: () => void;
}

// Strong keys, because a weak table can lose an Instance that is still in the game. Each claim is released when its
// hydration ends, which destroying the Instance also brings about.
const newestClaims = new Map<Instance, Claim>();

/** The claim that decides a value: the live one, or else the newest. */
export function findClaim(instance: Instance, slot: Slot, name: string): Claim | undefined {
	let newest: Claim | undefined;
	for (let other = newestClaims.get(instance); other; other = other.older) {
		if (other.name !== name || other.slot !== slot) continue;
		if (other.isLive) return other;
		newest ??= other;
	}
	return newest;
}

/** Whether the claim has not been released yet. */
export function isHeld(claim: Claim): boolean {
	let other = newestClaims.get(claim.instance);
	while (other && other !== claim) other = other.older;
	return other !== undefined;
}

/** The claims on a group of linked properties, newest first. */
function linkedClaims(instance: Instance, group: ReadonlyArray<string>): Claim[] {
	const claims: Claim[] = [];
	for (let other = newestClaims.get(instance); other; other = other.older) {
		if (other.slot.kind === "property" && group.includes(other.name)) claims.push(other);
	}
	return claims;
}

/** Notes how to put a claimed property back. Call it before the claim's first write. */
export function saveClaim(claim: Claim): void {
	const { instance, name } = claim;
	const restore = saveProperty(instance, name as "Name");
	const group = linkedGroupOf(name);
	let earlier = claim.older;
	while (earlier && !(earlier.slot.kind === "property" && (earlier.name === name || group?.includes(earlier.name)))) {
		earlier = earlier.older;
	}
	// What an earlier claim wrote is not what to go back to, even if that claim ends first.
	const restoreEarlier = earlier?.restore;
	if (!restoreEarlier) claim.restore = earlier?.name === name ? undefined : restore;
	else if (!group) claim.restore = restoreEarlier;
	else {
		claim.restore = () => {
			restore();
			restoreEarlier();
		};
	}
}

/** Restoring one property of a group undoes the others, so those that are still claimed are written again. */
function restoreLinked({ instance, restore }: Claim, group: ReadonlyArray<string>): void {
	restore!();
	const remaining = linkedClaims(instance, group);
	for (const index of $range(remaining.size() - 1, 0, -1)) {
		const { slot, name, value } = remaining[index];
		if (findClaim(instance, slot, name) === remaining[index]) writeSlot(instance, slot, name, value);
	}
}

/** In place of a value that was not read. */
const UNREAD = {};
/** The names that have been read from some Instance, and so are no events. */
const valueNames = new Set<string>();

/** Takes hold of a value without changing it yet. With `isNeverRestored`, the old value is of no interest. */
export function addClaim(
	instance: Instance,
	slot: Slot,
	name: string,
	isLive: boolean,
	isNeverRestored?: boolean,
): Claim {
	let current: unknown = UNREAD;
	if (!isNeverRestored || !valueNames.has(name)) {
		current = readSlot(instance, slot, name);
		if (slot === PROPERTY) valueNames.add(name);
	}
	const older = newestClaims.get(instance);
	const covered = older && findClaim(instance, slot, name);
	if (covered && covered.isLive && isLive) {
		const fix = "Dispose the first one, or combine both in one function.";
		failAt(instance, `: the ${slot.kind} "${name}" already has a live binding. ${fix}`);
	}
	const original = covered && covered.original !== UNREAD ? covered.original : current;
	const value = isNeverRestored ? UNREAD : current;
	const claim: Claim = { instance, slot, name, original, isLive, value, older, stop: undefined };
	newestClaims.set(instance, claim);
	return claim;
}

/** Writes `value`, unless the claim has it already. */
export function writeClaim(claim: Claim, value: unknown): void {
	const previous = claim.value;
	if (value === previous || (value !== value && previous !== previous)) return;
	writeSlot(claim.instance, claim.slot, claim.name, value);
	claim.value = value;
}

/**
 * Returns `writeClaim` for a binding, which may call it in every frame. After the first value the graph has compared
 * each with the last, and comparing datatypes again would be a call.
 */
export function writerOf(claim: Claim): (value: unknown) => void {
	const { instance, slot, name } = claim;
	const write = slot.write;
	let isFirst = true;
	return (value) => {
		if (isFirst) {
			isFirst = false;
			return writeClaim(claim, value);
		}
		if (rawequal(value, claim.value)) return;
		const [succeeded, problem] = pcall(write, instance, name, value);
		if (!succeeded) failWrite(instance, slot, name, value, problem);
		claim.value = value;
	};
}

/** Lets go of a value and leaves it as it is. Returns whether a newer claim on it remains. */
export function dropClaim(claim: Claim): boolean {
	const { instance } = claim;
	let other = newestClaims.get(instance);
	if (other === claim) {
		newestClaims.set(instance, claim.older!);
		return false;
	}
	let isCovered = false;
	while (other) {
		isCovered ||= other.name === claim.name && other.slot === claim.slot;
		if (other.older === claim) {
			other.older = claim.older;
			break;
		}
		other = other.older;
	}
	return isCovered;
}

/** Lets go of a value, and gives it back to the claim that remains or to what it was at first. Never throws. */
export function restoreClaim(claim: Claim): void {
	if (dropClaim(claim) && !claim.isLive) return;
	const { instance, slot, name } = claim;
	const nextClaim = findClaim(instance, slot, name);
	if (!nextClaim && claim.restore) {
		const group = linkedGroupOf(name);
		return group ? callSafely(restoreLinked, claim, group) : callSafely(claim.restore);
	}
	const wanted = nextClaim ? nextClaim.value : claim.original;
	const [isReadable, current] = pcall(slot.read, instance, name);
	if (!isReadable || current === wanted) return;
	if (name !== "Parent" || slot !== PROPERTY) callSafely(writeSlot, instance, slot, name, wanted);
	// An Instance that other code has moved stays where it is, and one that was destroyed cannot move.
	else if (parentOf(instance) === claim.value) pcall(slot.write, instance, name, wanted);
}
