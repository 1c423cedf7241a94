import { argument } from "../instances/arguments";
import { modelClass } from "../instances/class-model";
import { Node, signalOf } from "../instances/node";
import { Handler, raise } from "../luau";
import { Machine, perMachine } from "../world/machine";

interface RenderBinding {
	readonly name: string;
	readonly priority: number;
	readonly callback: Handler;
}

const renderBindings = perMachine(() => ({ list: new Array<RenderBinding>() }));

function requireClient(node: Node, member: string): void {
	if (node.machine.role === "server") raise(`${member} can only be used from local scripts`);
}

/** Calls a machine's `BindToRenderStep` functions, lowest priority first. */
export function runRenderBindings(machine: Machine, deltaTime: number): void {
	const { scheduler } = machine.world;
	for (const { callback } of renderBindings(machine).list) {
		scheduler.spawn(callback, machine.owner, [deltaTime]);
	}
}

modelClass("RunService", {
	events: ["PreRender", "RenderStepped", "PreAnimation", "PreSimulation", "Stepped", "PostSimulation", "Heartbeat"],
	methods: {
		IsClient: (node) => node.machine.role !== "server",
		IsServer: (node) => node.machine.role !== "client",
		IsRunning: (node) => node.machine.role !== "edit",
		IsStudio: (node) => node.machine.role === "edit",
		IsRunMode: () => false,
		BindToRenderStep: (node, name: string, priority: number, callback: unknown) => {
			requireClient(node, "BindToRenderStep");
			argument(name, "string");
			argument(priority, "number", 2);
			const bindings = renderBindings(node.machine);
			bindings.list = [
				...bindings.list.filter((other) => other.priority <= priority),
				{ name, priority, callback: argument(callback, "function", 3) },
				...bindings.list.filter((other) => other.priority > priority),
			];
			node.machine.counts.connections++;
		},
		UnbindFromRenderStep: (node, name: string) => {
			const bindings = renderBindings(node.machine);
			const kept = bindings.list.filter((binding) => binding.name !== name);
			node.machine.counts.connections -= bindings.list.size() - kept.size();
			bindings.list = kept;
		},
	},
	enteredGame: (node) => {
		for (const event of ["PreRender", "RenderStepped"]) {
			signalOf(node, event).onConnect = (): void => requireClient(node, event);
		}
	},
});
