import { checkType, external, onFrame } from "@rbxts/inlay-core";
import type { Readable } from "@rbxts/inlay-core";
import { PACKAGE } from "./package-name";

/**
 * Creates a value that `sample` recomputes once a frame while something observes it, before springs move. While
 * nothing does, it costs nothing and each read calls `sample`.
 */
export function rendered<T>(sample: () => T): Readable<T> {
	checkType(PACKAGE, "rendered", sample, "function");
	let observed = false;
	let sampled = false;
	let latest: T;

	return external({
		read: () => {
			if (!sampled) {
				latest = sample();
				sampled = observed;
			}
			return latest;
		},
		connect: (changed) => {
			observed = true;
			const stop = onFrame(() => {
				sampled = false;
				changed();
			}, "sample");
			return () => {
				observed = false;
				sampled = false;
				stop();
			};
		},
	});
}
