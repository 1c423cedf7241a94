import type { Dispose } from "@rbxts/inlay-core";

const watches = new Set<(instance: Instance) => void>();

/** Has every watch look at an Instance now, ahead of the events that are on their way. */
export function lookEverywhere(instance: Instance): void {
	for (const look of table.clone(watches)) look(instance);
}

/**
 * Calls `changed` for each Instance that has one of the tags, now and whenever it is tagged, untagged or moved. It is
 * given the tags that the Instance has at that moment, and none if it is out of the game: a deferred event may be
 * several changes old, so it only says where to look.
 */
export function watchTags(
	tags: ReadonlyArray<string>,
	changed: (instance: Instance, present: ReadonlyArray<string>) => void,
): Dispose {
	const service = game.GetService("CollectionService");
	const connections: RBXScriptConnection[] = [];
	// CollectionService says nothing of moves inside the game, such as from a template folder into PlayerGui.
	const moves = new Map<Instance, RBXScriptConnection>();
	let isWatching = true;

	function look(instance: Instance): void {
		if (!isWatching) return;
		const present = instance.IsDescendantOf(game) ? tags.filter((tag) => instance.HasTag(tag)) : [];
		const connection = moves.get(instance);
		if (present.isEmpty()) {
			connection?.Disconnect();
			moves.delete(instance);
		} else if (!connection) {
			moves.set(
				instance,
				instance.AncestryChanged.Connect(() => look(instance)),
			);
		}
		changed(instance, present);
	}

	watches.add(look);
	for (const tag of tags) {
		connections.push(service.GetInstanceAddedSignal(tag).Connect(look));
		connections.push(service.GetInstanceRemovedSignal(tag).Connect(look));
	}
	for (const tag of tags) {
		for (const instance of service.GetTagged(tag)) if (!moves.has(instance)) look(instance);
	}

	return () => {
		isWatching = false;
		watches.delete(look);
		for (const connection of connections) connection.Disconnect();
		for (const [, connection] of moves) connection.Disconnect();
		moves.clear();
	};
}
