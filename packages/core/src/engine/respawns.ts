// Roblox does not say whether a respawn destroys the old GUIs or only unparents them, nor in what order that happens.
// So a GUI counts as thrown away if it left PlayerGui about when the character was replaced, and has not come back.
// A game may hide a GUI by unparenting it too, so in doubt it is spared.
import { runDetached } from "./workers";

/** A wait for a respawn to throw an Instance away. */
export interface RespawnWatch {
	readonly instance: Instance;
	readonly onDiscarded: () => void;
	/** How many characters had gone when it began. */
	readonly respawns: number;
}

/** How far apart the steps of a respawn may be. */
const WINDOW_SECONDS = 2;

// Weak, so that an Instance which nobody destroys can still be collected.
const watches = setmetatable(new Set<RespawnWatch>(), { __mode: "k" });
/** How many characters had gone when each GUI last came into PlayerGui. */
const arrivals = setmetatable(new Map<Instance, number>(), { __mode: "k" });
let watchCount = 0;
let connections: RBXScriptConnection[] | undefined;
let respawns = 0;
let respawnedAt = -math.huge;
let spawnedAt = -math.huge;

function noteRespawn(): void {
	respawns += 1;
	respawnedAt = time();
}

function endWatchesIn(gui: Instance, leftAt: number): void {
	if (gui.Parent !== undefined || math.min(respawnedAt, spawnedAt) < leftAt - WINDOW_SECONDS) return;
	if (arrivals.get(gui) === respawns) return;
	for (const watch of [...watches]) {
		const isInside = watch.instance === gui || watch.instance.IsDescendantOf(gui);
		if (isInside && watch.respawns < respawns) task.spawn(watch.onDiscarded);
	}
}

function noteRemoval(gui: Instance): void {
	if (gui.IsA("LayerCollector") && !gui.ResetOnSpawn) return;
	// Only the server's removal of a copy of StarterGui's can come before the client hears of the respawn.
	const isCopy = game.GetService("StarterGui").FindFirstChild(gui.Name) !== undefined;
	const sawRespawn = respawnedAt >= time() - WINDOW_SECONDS && arrivals.get(gui) !== respawns;
	if (isCopy || sawRespawn) task.delay(WINDOW_SECONDS, endWatchesIn, gui, time());
}

function connect(): void {
	const player = game.GetService("Players").LocalPlayer as Player | undefined;
	const playerGui = player?.FindFirstChildOfClass("PlayerGui");
	if (!player || !playerGui) return;
	connections = [
		player.CharacterRemoving.Connect(noteRespawn),
		player.CharacterAdded.Connect(() => (spawnedAt = time())),
		playerGui.ChildAdded.Connect((gui) => arrivals.set(gui, respawns)),
		playerGui.ChildRemoved.Connect(noteRemoval),
	];
}

/** Calls `onDiscarded` if a respawn leaves the GUI around `instance` with no parent. Keep the result for as long. */
export function watchRespawns(instance: Instance, onDiscarded: () => void): RespawnWatch {
	const watch = { instance, onDiscarded, respawns };
	watches.add(watch);
	watchCount += 1;
	// On a worker, so that the connections do not end with the script that happened to ask first.
	if (!connections) runDetached(connect, undefined);
	return watch;
}

/** Undoes `watchRespawns`. */
export function stopWatchingRespawns(watch: RespawnWatch): void {
	watches.delete(watch);
	watchCount -= 1;
	if (watchCount > 0 || !connections) return;
	for (const connection of connections) connection.Disconnect();
	connections = undefined;
}
