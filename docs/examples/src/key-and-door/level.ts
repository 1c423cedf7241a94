import { create } from "@rbxts/inlay-hydrate";
import { Workspace } from "@rbxts/services";

/** A key and the door that it opens. */
export interface Lock {
	readonly key: Part;
	readonly door: Part;
}

/** Stands in for parts that a builder would place in Studio. */
export function buildLock(metal: string, color: Color3, x: number): Lock {
	const part = (Name: string, Size: Vector3, Position: Vector3): Part =>
		create("Part", { Name, Size, Position, Color: color, Anchored: true, Parent: Workspace });
	return {
		key: part(`${metal} key`, new Vector3(2, 1, 0.4), new Vector3(x, 3, -10)),
		door: part(`${metal} door`, new Vector3(6, 10, 1), new Vector3(x, 5, -25)),
	};
}
