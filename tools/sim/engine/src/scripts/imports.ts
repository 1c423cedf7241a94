import { childNamed, isA, Node } from "../instances/node";
import { raise } from "../luau";
import type { Machine } from "../world/machine";
import { requireModule } from "./modules";

const INCLUDE_PATH = "ReplicatedStorage/rbxts_include";

/** The Instance at a path of names joined by slashes, starting from a service. */
export function nodeAt(machine: Machine, path: string): Node {
	let node = machine.game;
	for (const name of path.split("/")) node = childNamed(node, name) ?? raise(`The place has no ${path}`);
	return node;
}

function packageEntry(machine: Machine, packageName: string): Node {
	const folder = nodeAt(machine, `${INCLUDE_PATH}/node_modules/${packageName}`);
	if (isA(folder, "ModuleScript")) return folder;
	return childNamed(folder, "out") ?? childNamed(folder, "src") ?? raise(`${packageName} has no entry module`);
}

/** Loads a module, or a package by name, through the machine's roblox-ts runtime, as compiled code would. */
export function importModule(machine: Machine, module: Node | string): unknown {
	const runtimeModule = nodeAt(machine, `${INCLUDE_PATH}/RuntimeLib`);
	const runtime = requireModule(runtimeModule) as { import: (context: Instance, module: Instance) => unknown };
	return runtime.import(
		runtimeModule.proxy,
		(typeIs(module, "string") ? packageEntry(machine, module) : module).proxy,
	);
}
