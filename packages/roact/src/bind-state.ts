import {
	checkType,
	computed,
	describeValue,
	fail,
	onCleanup,
	root,
	runInOrder,
	subscribeLeniently,
	toReadable,
} from "@rbxts/inlay-core";
import type { Dispose, Readable, Source } from "@rbxts/inlay-core";
import type Roact from "@rbxts/roact";

import { PACKAGE } from "./package-name";
import roact from "./roact-module";

/** The members of a component that its type keeps protected. */
interface ComponentMembers {
	setState(change: ReadonlyMap<string, unknown>): void;
	willUnmount?: (component: ComponentMembers) => void;
}

function isComponent(value: unknown): value is ComponentMembers {
	return typeIs(value, "table") && rawget(value, "props") !== undefined && rawget(value, "state") !== undefined;
}

function readAll(readables: ReadonlyMap<string, Readable<unknown>>): Map<string, unknown> {
	const values = new Map<string, unknown>();
	for (const [key, readable] of readables) values.set(key, readable.get() ?? roact.None);
	return values;
}

let boundCount = 0;

function keepState(component: ComponentMembers, values: Readable<Map<string, unknown>>): void {
	// A component is constructed before those that it holds, so a list renders before its rows.
	const rank = ++boundCount;
	let isBound = true;
	onCleanup(() => (isBound = false));
	subscribeLeniently(values, (latest) => runInOrder(rank, () => isBound && component.setState(latest)));
	component.setState(values.peek());
}

/**
 * Keeps keys of a component's state equal to Sources, until it unmounts or the returned function is called. Call it
 * in the constructor. Changes that come in one batch cause one render.
 */
export function bindState<P, S>(
	component: Roact.Component<P, S>,
	sources: NoInfer<{ readonly [Key in keyof S]?: Source<S[Key]> }>,
): Dispose {
	const members: unknown = component;
	if (!isComponent(members)) {
		fail(PACKAGE, `bindState: expected a component, got ${describeValue(component)}. Pass a component's this.`);
	}
	checkType(PACKAGE, "bindState, sources", sources, "table");
	const readables = new Map<string, Readable<unknown>>();
	for (const [key, source] of sources as unknown as Map<string, unknown>) readables.set(key, toReadable(source));

	const values = computed(() => readAll(readables));
	const stop = root(() => keepState(members, values));
	const willUnmount = members.willUnmount;
	members.willUnmount = (): void => {
		stop();
		willUnmount?.(members);
	};
	return stop;
}
