import { checkType, keepContext, own, parentOf, runBehavior, whenDestroyed } from "@rbxts/inlay-core";
import type { Cleanup, Dispose } from "@rbxts/inlay-core";
import { waitForStarterCopy } from "./arrival/starter-copy";
import { checkTree, waitForTree } from "./arrival/tree";
import { letHydrationsWait } from "./arrival/waiting-hydrations";
import { PACKAGE } from "./package-name";
import type { InstanceOf, Tree } from "./types/generated";

/**
 * Runs `setUp` in a scope for each child of `parent` that has the tree's name, now or later, once all of the tree is
 * there and of the right classes. The scope ends when that child is destroyed or leaves. `inlay types` writes trees.
 *
 * @example
 * whenChild(playerGui, ShopTree, (shop) => hydrate(shop.Window, { Visible: isOpen }));
 */
export function whenChild<const Shape extends Tree>(
	parent: Instance,
	tree: Shape,
	setUp: (child: NoInfer<InstanceOf<Shape>>) => Cleanup | void,
): Dispose;
/**
 * Runs `setUp` in a scope for each child of `parent` that has this name, now or later. The scope ends when that child
 * is destroyed or leaves. In that scope, `hydrate` waits for the children that it names. Annotate the parameter of
 * `setUp` to give the child a type; it is not checked.
 *
 * @example
 * whenChild(playerGui, "Shop", (shop: ShopGui) => hydrate(shop, { Enabled: isOpen }));
 */
export function whenChild<Child extends Instance = Instance>(
	parent: Instance,
	name: string,
	setUp: (child: Child) => Cleanup | void,
): Dispose;
export function whenChild(parent: Instance, wanted: string | Tree, setUp: (child: never) => Cleanup | void): Dispose {
	checkType(PACKAGE, "whenChild(parent)", parent, "Instance");
	const tree = typeIs(wanted, "table") ? checkTree(wanted as Tree) : undefined;
	const name = tree ? tree.name : (wanted as string);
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
	const start = keepContext((child: Instance): void => {
		const starting = (): void => {};
		visits.set(child, starting);
		// Unlike `root`, this can be ended while setUp is still waiting.
		const stop = runBehavior(parent, () => {
			waitForStarterCopy(child);
			if (tree) waitForTree(child, tree);
			const cleanup = letHydrationsWait(() => setUp(child as never));
			return cleanup === child ? undefined : cleanup;
		});
		// setUp itself may have removed the child, or ended the watch.
		if (visits.get(child) === starting) visits.set(child, stop);
		else stop();
	});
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
	const onRemoved = (child: Instance): void => {
		if (child.Parent === parent || parentOf(child) !== parent) return leave(child);
		// One that is only lent, as to a drag, has left once it goes anywhere but back.
		child.AncestryChanged.Once(() => {
			if (child.Parent !== parent) onRemoved(child);
		});
	};

	// Waiting for the end of the step lets the descendants that follow a child arrive, and suits both signal modes.
	const added = parent.ChildAdded.Connect((child) => task.defer(arrive, child));
	const removed = parent.ChildRemoved.Connect(onRemoved);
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
