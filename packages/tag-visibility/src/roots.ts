import { checkType, describeValue, fail } from "@rbxts/inlay-core";
import { type TagOptions } from "./options";
import { PACKAGE } from "./package-name";

/** The part of the game that a rule manages. */
export interface Region {
	/** The roots that were given. PlayerGui is not among them, as it may not exist yet. */
	readonly roots: ReadonlyArray<Instance>;
	readonly contains: (instance: Instance) => boolean;
}

function playerGuiRegion(place: string): Region {
	const player = game.GetService("Players").LocalPlayer as Player | undefined;
	if (!player) fail(PACKAGE, `${place}: there is no PlayerGui on a server or in edit mode. Pass options.root.`);
	return { roots: [], contains: (instance) => instance.FindFirstAncestorOfClass("PlayerGui")?.Parent === player };
}

/** Checks the `root` option, and returns the region that it stands for. */
export function regionOf(place: string, root: TagOptions["root"]): Region {
	if (root === undefined) return playerGuiRegion(place);
	const roots = typeIs(root, "Instance") ? [root] : typeIs(root, "table") ? [...root] : [];
	if (roots.isEmpty()) {
		fail(
			PACKAGE,
			`${place}, options.root: got ${describeValue(root)}. Pass an Instance, or an array of one or more.`,
		);
	}
	for (const each of roots) checkType(PACKAGE, `${place}, options.root`, each, "Instance");
	return {
		roots,
		contains: (instance) => instance.IsDescendantOf(game) && roots.some((each) => instance.IsDescendantOf(each)),
	};
}
