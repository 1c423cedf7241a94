import { checkType, describeValue, fail, toReadable, type Dispose, type Source } from "@rbxts/inlay-core";

import { PACKAGE } from "./package-name";

/**
 * Shows and hides an element in your own way. It runs once for each element, in a scope that ends when the element
 * leaves, as does a function that it returns. `isShown` is a Source of what all the element's rules agree on.
 * It may yield, and its errors go to the output. The element's type is taken on trust. If several of an element's rules
 * have one, the newest is used.
 */
export type Apply<T extends Instance = Instance> = (element: T, isShown: () => boolean) => Dispose | void;

/** Options of `showWhen`. */
export interface ShowOptions<T extends Instance = Instance> {
	/** Replaces the writing of `Visible` or `Enabled`. */
	readonly apply?: Apply<T>;
}

/** Options of `showTagged` and `switchTags`. */
export interface TagOptions<T extends Instance = Instance> extends ShowOptions<T> {
	/** Only descendants of this, or of one of these, are managed. The default is the local player's PlayerGui. */
	readonly root?: Instance | ReadonlyArray<Instance>;
}

/** Throws for an option that is not among `known`, and for an `apply` that is not a function. */
export function checkOptions(place: string, options: ShowOptions<never>, known: ReadonlyArray<string>): void {
	checkType(PACKAGE, `${place}, options`, options, "table");
	for (const [name] of options as Map<string, unknown>) {
		if (known.includes(name)) continue;
		fail(PACKAGE, `${place}: ${describeValue(name)} is not an option. Use ${known.join(" or ")}.`);
	}
	if (options.apply !== undefined) checkType(PACKAGE, `${place}, options.apply`, options.apply, "function");
}

/** Returns the same Source, but one that throws when it gives anything but a boolean. */
export function checkedCondition(place: string, when: Source<boolean>): Source<boolean> {
	return toReadable(when).map((value) => {
		checkType(PACKAGE, `${place}, when`, value, "boolean");
		return value;
	});
}
