import { checkType, own, runBehavior, whenDestroyed } from "@rbxts/inlay-core";
import type { Cleanup, Dispose } from "@rbxts/inlay-core";
import { PACKAGE } from "./errors";

/**
 * Runs `setUp` in a scope for each child of `parent` that has this name, now or later. The scope ends when that child
 * is destroyed or leaves. Annotate the parameter of `setUp` to give the child a type; it is not checked.
 *
 * @example
 * whenChild(playerGui, "Shop", (shop: ShopGui) => hydrate(shop, { Enabled: isOpen }));
 */
export function whenChild<Child extends Instance = Instance>(
	parent: Instance,
	name: string,
	setUp: (child: Child) => Cleanup | void,
): Dispose {
	checkType(PACKAGE, "whenChild(parent)", parent, "Instance");
	checkType(PACKAGE, "whenChild(name)", name, "string");
	checkType(PACKAGE, "whenChild(setUp)", setUp, "function");

	/** For each child, what ends its scope or the wait for it to be renamed. */
	const visits = new Map<Instance, Dispose>();
	let hasEnded = false;

	const leave = (child: Instance): void => {
		const stop = visits.get(child);
		visits.delete(child);
		stop?.();
	};
	const start = (child: Instance): void => {
		const starting = (): void => {};
		visits.set(child, starting);
		// Unlike `root`, this can be ended while setUp is still waiting.
		const stop = runBehavior(parent, () => {
			const cleanup = setUp(child as Child);
			return cleanup === child ? undefined : cleanup;
		});
		// setUp itself may have removed the child, or ended the watch.
		if (visits.get(child) === starting) visits.set(child, stop);
		else stop();
	};
	const arrive = (child: Instance): void => {
		if (hasEnded || child.Parent !== parent || visits.has(child)) return;
		if (child.Name === name) return start(child);
		const renamed = child.GetPropertyChangedSignal("Name").Connect(() => {
			if (child.Name !== name) return;
			leave(child);
			task.defer(arrive, child);
		});
		visits.set(child, () => renamed.Disconnect());
	};

	// Waiting for the end of the step lets the descendants that follow a child arrive, and suits both signal modes.
	const added = parent.ChildAdded.Connect((child) => task.defer(arrive, child));
	const removed = parent.ChildRemoved.Connect(leave);
	const stopWatching = whenDestroyed(parent, () => dispose());
	const dispose: Dispose = own(() => {
		hasEnded = true;
		added.Disconnect();
		removed.Disconnect();
		stopWatching();
		for (const [child] of visits) leave(child);
	});
	for (const child of parent.GetChildren()) arrive(child);
	return dispose;
}
