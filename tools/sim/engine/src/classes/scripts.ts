import { Enum } from "../enums";
import { modelClass } from "../instances/class-model";
import { findAncestor, isA, Node } from "../instances/node";
import { propertyOf, store } from "../instances/properties";
import { runSource } from "../scripts/modules";
import { Machine, perMachine } from "../world/machine";
import type { ThreadOwner } from "../world/scheduler";

const SERVER_HOMES = new Set(["Workspace", "ServerScriptService", "Backpack"]);
const CLIENT_HOMES = new Set(["PlayerGui", "PlayerScripts", "Backpack", "ReplicatedFirst"]);

const runsOf = perMachine(() => new Map<Node, ThreadOwner>());

function shouldRun(node: Node): boolean {
	const { role, localPlayer } = node.machine;
	if (role === "edit" || !node.inGame || !propertyOf<boolean>(node, "Enabled")) return false;
	if (isA(node, "LocalScript")) {
		const character = localPlayer && propertyOf<Model | undefined>(localPlayer, "Character");
		const home = findAncestor(node, (above) => CLIENT_HOMES.has(above.info.name) || above.proxy === character);
		return role === "client" && home !== undefined;
	}
	const context = propertyOf<Enum.RunContext>(node, "RunContext");
	if (context !== Enum.RunContext.Legacy) return context.Name.lower() === role;
	return role === "server" && findAncestor(node, (above) => SERVER_HOMES.has(above.info.name)) !== undefined;
}

/** Makes the owner of one script's threads and connections. */
export function createScriptOwner(machine: Machine): ThreadOwner {
	return { ...machine.owner, parent: machine.owner, connections: new Set() };
}

/** Ends a script's threads and connections. */
export function endScript(owner: ThreadOwner): void {
	owner.alive = false;
	for (const disconnect of [...owner.connections!]) disconnect();
}

function start(node: Node): void {
	const { scheduler } = node.machine.world;
	scheduler.after(0, () => {
		const runs = runsOf(node.machine);
		if (runs.has(node) || !shouldRun(node)) return;
		const owner = createScriptOwner(node.machine);
		runs.set(node, owner);
		scheduler.spawn(() => runSource(node), owner);
	});
}

function stop(node: Node): void {
	const owner = runsOf(node.machine).get(node);
	if (!owner) return;
	runsOf(node.machine).delete(node);
	endScript(owner);
}

function setEnabled(node: Node, enabled: boolean): void {
	store(node, "Enabled", enabled);
	(enabled ? start : stop)(node);
}

modelClass("BaseScript", {
	defaults: { Enabled: true, RunContext: Enum.RunContext.Legacy },
	getters: { Disabled: (node) => !propertyOf<boolean>(node, "Enabled") },
	setters: { Enabled: setEnabled, Disabled: (node, disabled: boolean) => setEnabled(node, !disabled) },
	enteredGame: start,
	leftGame: (node) => {
		// A script whose own Parent is set to nil goes on, which is how some hide themselves.
		if (node.parent) stop(node);
	},
	destroyed: stop,
});
