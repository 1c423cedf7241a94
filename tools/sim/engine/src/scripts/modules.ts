import { Chunk, host } from "../host";
import { childNamed, fullName, isA, Node, nodeOf } from "../instances/node";
import { notSimulated, raise, withMetatable } from "../luau";
import { perMachine } from "../world/machine";
import { globalsOf } from "./globals";
import { SETUP_NAME, TESTING_MODULE, testingModuleOf } from "./testing-module";

interface ModuleState {
	/** The thread that is running the module's body. */
	loader?: thread;
	readonly waiting: thread[];
	succeeded?: boolean;
	result?: unknown;
}

const modulesOf = perMachine(() => new Map<Node, ModuleState>());
const chunks = new Map<string, Chunk | string>();

function chunkOf(file: string, own: ReadonlyMap<string, unknown>, globals: ReadonlyMap<string, unknown>): Chunk {
	let chunk = chunks.get(file);
	if (chunk === undefined) {
		const names: string[] = [];
		for (const [name] of own) names.push(name);
		for (const [name] of globals) names.push(name);
		chunk = host.compile(file, names.join(" "));
		chunks.set(file, chunk);
	}
	return typeIs(chunk, "string") ? raise(chunk) : chunk;
}

function resolvePath(from: Node, path: string): Node {
	const steps = path.split("/");
	const starts = new Map([
		[".", from.parent],
		["..", from.parent?.parent],
		["@self", from],
		["@game", from.machine.game],
	]);
	let found = starts.get(steps.shift()!);
	for (const step of steps) {
		if (found && step !== "" && step !== ".") found = step === ".." ? found.parent : childNamed(found, step);
	}
	return found ?? raise(`Unable to require "${path}" from ${fullName(from)}`);
}

/** Runs the code of a script on the calling thread, and returns what it returns. */
export function runSource(container: Node): unknown {
	if (container.source === undefined) return undefined;
	const globals = globalsOf(container.machine);
	const requireFrom = (target: unknown): unknown => {
		if (target === TESTING_MODULE) return testingModuleOf(container.machine);
		if (typeIs(target, "number")) notSimulated(`Requiring the asset ${target} from Roblox`);
		return requireModule(typeIs(target, "string") ? resolvePath(container, target) : nodeOf(target));
	};
	const own = new Map<string, unknown>([
		["script", container.proxy],
		["require", requireFrom],
	]);
	if (container.name === SETUP_NAME) {
		const { stub, fireEvent } = testingModuleOf(container.machine);
		own.set("stub", stub).set("fireEvent", fireEvent);
	}
	return chunkOf(container.source, own, globals)(withMetatable(own, { __index: globals }));
}

function load(module: Node, state: ModuleState): void {
	const { scheduler } = module.machine.world;
	const thread = coroutine.running();
	// What a module connects while it loads outlives the script that first required it.
	const caller = scheduler.owners.get(thread) ?? module.machine.owner;
	scheduler.owners.set(thread, module.machine.owner);
	state.loader = thread;
	[state.succeeded, state.result] = xpcall(
		() => runSource(module),
		(problem) => debug.traceback(tostring(problem), 2),
	);
	state.loader = undefined;
	scheduler.owners.set(thread, caller);
	for (const waiter of state.waiting) scheduler.defer(() => scheduler.resume(waiter, []));
}

/** `require`: runs a ModuleScript once on its machine, and returns its value ever after. */
export function requireModule(module: Node | undefined): unknown {
	if (!module || !isA(module, "ModuleScript")) raise("Attempted to call require with invalid argument(s).");
	const modules = modulesOf(module.machine);
	let state = modules.get(module);
	if (state === undefined) {
		state = { waiting: [] };
		modules.set(module, state);
		load(module, state);
	} else if (state.loader === coroutine.running()) {
		raise(`Requested module was required recursively: ${fullName(module)}`);
	} else if (state.loader) {
		state.waiting.push(coroutine.running());
		coroutine.yield();
	}
	if (!state.succeeded) raise(`Requested module experienced an error while loading: ${state.result}`);
	return state.result;
}
