import { checkType, root } from "@rbxts/inlay-core";
import type { Dispose } from "@rbxts/inlay-core";
import { useLayoutEffect, useMemo } from "@rbxts/react";
import type { DependencyList } from "@rbxts/react";

import { PACKAGE } from "./package-name";
import { useRerender } from "./use-rerender";

/** React never says that it has thrown a render away, so what one made ends unless it is committed this soon. */
const SECONDS_TO_COMMIT = 1;

/** What a render has made. */
interface Uncommitted<T> {
	readonly value: T;
	/** Keeps it until the returned function is called. Returns nothing if it has expired or was claimed before. */
	readonly claim: () => Dispose | undefined;
}

function createUncommitted<T>(create: () => T): Uncommitted<T> {
	let value: T | undefined;
	const dispose = root(() => (value = create()));
	let expiry: thread | undefined = task.delay(SECONDS_TO_COMMIT, () => {
		expiry = undefined;
		dispose();
	});
	return {
		value: value as T,
		claim: () => {
			if (!expiry) return undefined;
			task.cancel(expiry);
			expiry = undefined;
			return dispose;
		},
	};
}

/**
 * Calls `create` in a scope that lasts until the component unmounts or `dependencies` change, and returns its result.
 * Springs, effects and whatever else it starts end with that scope.
 */
export function useOwned<T>(create: () => T, dependencies: DependencyList = []): T {
	checkType(PACKAGE, "useOwned", create, "function");
	checkType(PACKAGE, "useOwned, dependencies", dependencies, "table");
	const [retry, attempt] = useRerender();
	// Stands for the list, which may have holes and so cannot be spread into another.
	const version = useMemo(() => ({}), dependencies);
	const created = useMemo(() => createUncommitted(create), [version, attempt]);

	useLayoutEffect(() => created.claim() ?? retry(), [created]);
	return created.value;
}
