//!optimize 2
import { isLive, isReadable, observe, toReadable, type Source } from "@rbxts/inlay-core";
import { respectTurnOff } from "@rbxts/inlay-core/out/gui";
import { addClaim, dropClaim, restoreClaim, saveClaim, writeClaim, writerOf, type Claim } from "./claims";
import { failProp } from "./errors";
import { Ending, keepClaim, onEnd, type Hydration } from "./hydration";
import { isLimit, LIMIT } from "./limits";
import { ATTRIBUTE, PROPERTY, TAG, writeSlot, type Slot } from "./slots";
import { bindTwoWay, twoWayState } from "./two-way";

function asFontFace(font: unknown): unknown {
	if (isLive(font)) return toReadable(font).map(asFontFace);
	const item = typeIs(font, "string") ? Enum.Font.FromName(font) : font;
	return typeIs(item, "EnumItem") && item.EnumType === Enum.Font ? Font.fromEnum(item as Enum.Font) : font;
}

/** Sets a property, an attribute or a tag from a plain value, a function, a Readable or a `twoWay`. */
export function bind(hydration: Hydration, slot: Slot, name: string, source: unknown): void {
	const kind = type(source);
	const state = kind === "table" ? twoWayState(source as object) : undefined;
	const changes = kind === "table" ? state !== undefined || isReadable(source) : kind === "function";
	if (!changes && hydration.isNew) return writeSlot(hydration.instance, slot, name, source);
	// Font reads as Unknown for most faces, so only FontFace can be restored.
	if (name === "Font" && slot === PROPERTY && !state) return bind(hydration, slot, "FontFace", asFontFace(source));

	const isProperty = slot === PROPERTY;
	const claimed = isProperty && isLimit(name) ? LIMIT : slot;
	const isNeverRestored = hydration.isNew && claimed === PROPERTY && !state && name !== "Parent";
	const claim = addClaim(hydration.instance, claimed, name, changes, isNeverRestored);
	keepClaim(hydration, claim);
	if (isProperty && !hydration.isNew && name !== "Parent") saveClaim(claim);
	if (state) return bindTwoWay(hydration, claim, state);
	if (!changes) return writeClaim(claim, source);
	const write = writerOf(claim);
	claim.stop = observe(source, isProperty ? respectTurnOff(hydration.instance, name, write) : write);
}

function bindEach(hydration: Hydration, slot: Slot, prop: string, sources: unknown): void {
	const expected = "an object with a value for each name";
	if (!typeIs(sources, "table") || isReadable(sources)) failProp(hydration.instance, prop, expected, sources);
	for (const [name, source] of sources as Map<unknown, unknown>) {
		if (!typeIs(name, "string")) failProp(hydration.instance, prop, expected, name);
		bind(hydration, slot, name, source);
	}
}

/** Applies the `attributes` prop. */
export function bindAttributes(hydration: Hydration, attributes: unknown): void {
	bindEach(hydration, ATTRIBUTE, "attributes", attributes);
}

function toTagSet(instance: Instance, list: unknown): Set<string> {
	if (!typeIs(list, "table")) failProp(instance, "tags", "an array of strings", list);
	const names = new Set<string>();
	for (const [, name] of list as Map<unknown, unknown>) {
		if (!typeIs(name, "string")) failProp(instance, "tags", "an array of strings", name);
		names.add(name);
	}
	return names;
}

function followTagList(hydration: Hydration, source: Source<unknown>): void {
	const { instance } = hydration;
	const claims = new Map<string, Claim>();
	onEnd(hydration, (ending) => {
		const release = ending === Ending.Destroyed ? dropClaim : restoreClaim;
		for (const [, claim] of claims) release(claim);
	});
	const stop = observe(source, (list) => {
		const names = toTagSet(instance, list);
		for (const [name, claim] of claims) {
			if (names.delete(name)) continue;
			claims.delete(name);
			restoreClaim(claim);
		}
		for (const name of names) {
			if (hydration.hasEnded) return;
			const claim = addClaim(instance, TAG, name, false);
			claims.set(name, claim);
			writeClaim(claim, true);
		}
	});
	onEnd(hydration, stop);
}

/** Applies the `tags` prop. */
export function bindTags(hydration: Hydration, tags: unknown): void {
	if (isLive(tags)) return followTagList(hydration, tags);
	if (typeIs(tags, "table") && typeIs(next(tags)[0], "string")) return bindEach(hydration, TAG, "tags", tags);
	for (const name of toTagSet(hydration.instance, tags)) bind(hydration, TAG, name, true);
}
