import { checkType, external, untrack } from "@rbxts/inlay-core";
import type { Readable, Writable } from "@rbxts/inlay-core";
import Vide from "@rbxts/vide";

import { PACKAGE } from "./package-name";
import { watch } from "./watch";
import type { Watch } from "./watch";

function takesValue(source: Callback): boolean {
	const [parameters, variadic] = debug.info(source, "a");
	return parameters > 0 || variadic;
}

/**
 * Returns a Writable of a source, or a Readable of a derived source or any function that reads sources. It listens
 * only while something observes it, so it needs no disposing.
 */
export function fromSource<F extends () => unknown>(
	source: F,
): Parameters<F> extends [] ? Readable<ReturnType<F>> : Writable<ReturnType<F>>;
export function fromSource<T>(source: Vide.Source<T>): Readable<T> {
	checkType(PACKAGE, "fromSource", source, "function");
	let watching: Watch | undefined;

	const readable = external({
		read: () => Vide.untrack(source),
		connect: (changed) => {
			const started = watch(source, changed);
			watching = started;
			return () => {
				watching = undefined;
				started.stop();
			};
		},
		inPlace: true,
	});
	if (takesValue(source)) {
		rawset(readable, "set", (_readable: unknown, value: T): void => {
			untrack(() => source(value));
			watching?.catchUp();
		});
	}
	return readable;
}
