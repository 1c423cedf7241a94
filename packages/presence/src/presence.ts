import { checkType, computed, describeValue, fail, read } from "@rbxts/inlay-core";
import type { Source } from "@rbxts/inlay-core";
import { followRows } from "./map-presence";
import { CHILD_OPTIONS, settingsOf } from "./options";
import { PACKAGE } from "./package-name";
import type { Presence, PresenceOptions, Present } from "./types";

const ONE_ROW: ReadonlyArray<boolean> = [true];
const NO_ROWS: ReadonlyArray<boolean> = [];

/** `presence`, whose errors name `place`. */
export function followChild<U>(
	place: string,
	when: Source<boolean | undefined>,
	render: (present: Present) => U,
	options: PresenceOptions | undefined,
): Presence<U> {
	const settings = settingsOf(place, CHILD_OPTIONS, options);
	const list = computed(() => {
		const isWanted = read(when) ?? false;
		if (!typeIs(isWanted, "boolean")) {
			fail(PACKAGE, `${place}: when is ${describeValue(isWanted)}. Pass a boolean, or a source of one.`);
		}
		return isWanted ? ONE_ROW : NO_ROWS;
	});
	const rows = followRows(list, tostring, (_item, _index, present) => render(present), settings);
	const child = rows.map((results): U | undefined => results[0]);
	const destroy = (): void => rows.destroy();
	rawset(child, "destroy", destroy);
	rawset(child, "Destroy", destroy);
	return child as Presence<U>;
}

/**
 * Gives a child that is there while `when` is true, and afterwards until the springs and tweens made in it have come
 * to rest. If `when` returns meanwhile, the same child turns back. `render` runs in a scope that ends with the child.
 *
 * @example
 * presence(isOpen, (present) => create("CanvasGroup", { GroupTransparency: spring(() => (present.get() ? 0 : 1)) }));
 */
export function presence<U>(
	when: Source<boolean | undefined>,
	render: (present: Present) => U,
	options?: PresenceOptions,
): Presence<U> {
	checkType(PACKAGE, "presence, render", render, "function");
	return followChild("presence", when, render, options);
}
