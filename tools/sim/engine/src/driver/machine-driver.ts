import { createScriptOwner, endScript } from "../classes/scripts";
import { robloxTypeOf } from "../datatypes/type-names";
import { childNamed, Node, nodeOf } from "../instances/node";
import { signalBehind } from "../instances/signal";
import { raise } from "../luau";
import { createInstance } from "../scripts/globals";
import { importModule } from "../scripts/imports";
import { profiledOn } from "../scripts/profiler";
import type { Machine } from "../world/machine";

/** What a spec can do with any machine. */
export interface MachineDriver {
	/** This machine's DataModel. */
	readonly game: DataModel;
	/** `Instance.new` on this machine. */
	readonly create: <Name extends keyof CreatableInstances>(className: Name, parent?: Instance) => Instances[Name];
	/** This machine's own copy of a module: a package by name, or the ModuleScript at the same path as the one given. */
	readonly import: <Exports>(module: string | Instance) => Exports;
	/** Runs `body` as a script of its own. Returns the function that ends its threads and connections. */
	readonly runScript: (body: () => void) => () => void;
	/** Live connections: all on this machine, those to one Instance's signals, or those to one signal. */
	readonly connections: (target?: Instance | RBXScriptSignal) => number;
	/** Property writes by scripts so far, equal values included: all, those to an Instance, or to one property of it. */
	readonly writes: (target?: Instance, property?: string) => number;
	/** Instances that have been made and not destroyed. */
	readonly instances: () => number;
	/** Reads and writes of Instance members so far. A method call counts once. */
	readonly engineCalls: () => number;
	/** How many times a MicroProfiler label has been opened and closed so far. */
	readonly profiled: (label: string) => number;
}

function counterpart(node: Node, machine: Machine): Node {
	if (node === node.machine.game) return machine.game;
	const parent = counterpart(node.parent ?? raise(`${node.name} is not in the game`), machine);
	return childNamed(parent, node.name) ?? raise(`${machine.name} has no ${node.name} in ${parent.name}`);
}

function countConnections(target: Instance | RBXScriptSignal): number {
	if (robloxTypeOf(target) !== "Instance") return signalBehind(target as RBXScriptSignal).listeners.size();
	let count = 0;
	for (const [, signal] of nodeOf(target as Instance).signals ?? new Map()) count += signal.listeners.size();
	return count;
}

function countWrites(target: Instance, property: string | undefined): number {
	let count = 0;
	for (const [name, writes] of nodeOf(target).writes ?? new Map<string, number>()) {
		if (property === undefined || name === property) count += writes;
	}
	return count;
}

/** Makes the driver of one machine. */
export function createMachineDriver(machine: Machine): MachineDriver {
	const { counts } = machine;
	return {
		game: machine.game.proxy as DataModel,
		create: (className, parent) => createInstance(machine, className, parent) as never,
		import: (module) =>
			importModule(machine, typeIs(module, "string") ? module : counterpart(nodeOf(module), machine)) as never,
		runScript: (body) => {
			const owner = createScriptOwner(machine);
			machine.world.scheduler.spawn(body, owner);
			return () => endScript(owner);
		},
		connections: (target) => (target ? countConnections(target) : counts.connections),
		writes: (target, property) => (target ? countWrites(target, property) : counts.writes),
		instances: () => counts.instances,
		engineCalls: () => counts.engineCalls,
		profiled: (label) => profiledOn(machine).get(label) ?? 0,
	};
}
