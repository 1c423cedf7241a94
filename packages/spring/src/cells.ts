import { Cell } from "@rbxts/inlay-core";

/** A Readable that only this package can change, with `publish`. */
export class Gauge<T> extends Cell<T> {}

/** Changes the value of a cell. A plain function, since it runs for every spring in every frame. */
export const publish = (Cell as unknown as { publish: unknown }).publish as <T>(cell: Cell<T>, value: T) => void;

/** Returns an `__index` that finds the members of a class, and calls a getter for the names that have one. */
export function indexWithGetters<T>(
	class_: object,
	getters: Readonly<Record<string, ((target: T) => unknown) | undefined>>,
): (target: T, key: string) => unknown {
	return (target, key) => {
		const member = rawget(class_, key);
		return member !== undefined ? member : getters[key]?.(target);
	};
}
