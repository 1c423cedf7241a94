import { checkType, describeValue, fail, type Dispose, type Source } from "@rbxts/inlay-core";
import { checkedCondition, checkOptions, type Apply, type TagOptions } from "./options";
import { PACKAGE } from "./package-name";
import { regionOf } from "./roots";
import { startRule } from "./rule";
import type { Modes } from "./rule-elements";
import { watchTags } from "./watch-tags";

/** The tag of each input layout, for `switchTags(inputLayout, LAYOUT_TAGS)`. */
export const LAYOUT_TAGS = table.freeze({
	MouseKeyboard: "MouseKeyboardUI",
	Gamepad: "GamepadUI",
	Touch: "TouchUI",
} as const);

/** An array counts from 1 once it is compiled, so each mode would get the tag of the one before. */
interface NotAnArray {
	readonly [Symbol.iterator]?: never;
}

/** The tag of each mode: an object, or a Map for modes such as Teams and enum items. A mode may have none. */
export type ModeTags<Mode> =
	// The Extract adds nothing, but has the compiler keep the keys of an inline Map as they are written.
	| ReadonlyMap<Mode | Extract<Mode, string | number>, string>
	| ([NonNullable<Mode>] extends [string | number]
			? { readonly [Key in NonNullable<Mode> & (string | number)]?: string } & NotAnArray
			: never);

function modesByTag(place: string, tags: ReadonlyMap<unknown, unknown>): Map<string, Set<unknown>> {
	const modes = new Map<string, Set<unknown>>();
	for (const [mode, tag] of tags) {
		if (!typeIs(tag, "string") || tag === "") {
			fail(PACKAGE, `${place}: ${describeValue(tag)} is not a tag. Pass the name of a CollectionService tag.`);
		}
		modes.set(tag, (modes.get(tag) ?? new Set()).add(mode));
	}
	return modes;
}

function startTagRule(
	place: string,
	mode: Source<unknown>,
	tags: ReadonlyMap<unknown, unknown>,
	options: TagOptions<never>,
): Dispose {
	checkOptions(place, options, ["root", "apply"]);
	const region = regionOf(place, options.root);
	const modes = modesByTag(place, tags);
	const names = [...modes].map(([tag]) => tag);
	const unions = new Map<string, Modes>();

	function modesShowing(present: ReadonlyArray<string>): Modes {
		if (present.size() === 1) return modes.get(present[0])!;
		const key = present.map((tag) => names.indexOf(tag)).join();
		const known = unions.get(key);
		if (known) return known;
		const union = new Set<unknown>();
		for (const tag of present) for (const each of modes.get(tag)!) union.add(each);
		unions.set(key, union);
		return union;
	}

	return startRule({
		mode,
		apply: options.apply as Apply | undefined,
		endsWith: region.roots,
		findElements: (elements, isRunning) =>
			watchTags(names, (instance, present) => {
				if (!isRunning()) return;
				if (present.isEmpty() || !region.contains(instance)) elements.remove(instance);
				else elements.set(instance, modesShowing(present));
			}),
	});
}

/**
 * Shows the elements that have `tag` while `when` is true, and hides them otherwise.
 *
 * @example
 * showTagged("AdminOnly", isAdmin);
 */
export function showTagged<T extends Instance = Instance>(
	tag: string,
	when: Source<boolean>,
	options: TagOptions<T> = {},
): Dispose {
	checkType(PACKAGE, "showTagged, tag", tag, "string");
	return startTagRule("showTagged", checkedCondition("showTagged", when), new Map([[true, tag]]), options);
}

/**
 * Shows the elements that have the current mode's tag, and hides those that have only the other modes' tags.
 *
 * @example
 * switchTags(inputLayout, LAYOUT_TAGS);
 */
export function switchTags<Mode, T extends Instance = Instance>(
	mode: Source<Mode>,
	tags: ModeTags<NoInfer<Mode>>,
	options: TagOptions<T> = {},
): Dispose {
	checkType(PACKAGE, "switchTags, tags", tags, "table");
	return startTagRule("switchTags", mode, tags as ReadonlyMap<unknown, unknown>, options);
}
