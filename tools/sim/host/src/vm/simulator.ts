import { InternalLuauWasmModule, type LuauFunction, LuauState } from "luau-web";

import type { LiveCommands } from "../live";
import type { OutputLine, Place, SignalMode } from "../place";
import type { EngineBundle } from "./engine-bundle";
import { withHeap } from "./heap";
import { toLuau } from "./luau-literal";
import { bindGlobals } from "./script-globals";

/** What the engine's `commands` module offers. A path is the names from a service down, joined by slashes. */
export interface Commands extends LiveCommands {
	play(mode: SignalMode, seconds: number): OutputLine[];
	callExport(mode: SignalMode, path: string, name: string, argument?: string): OutputLine[];
	listSpecs(path: string): { names: string[][]; output: OutputLine[] };
	runSpec(path: string, index: number, mode: SignalMode): OutputLine[];
}

/** The engine with a place open, on a Luau VM of its own. */
export interface Simulator {
	run<Name extends keyof Commands>(command: Name, ...args: Parameters<Commands[Name]>): ReturnType<Commands[Name]>;
	close(): void;
}

/**
 * Opens a place on luau-web. All simulators of a process or page share the heap that the first one sizes. `withheld`
 * names, by file, the engine's globals that a script does not get, so that it sees the VM's own.
 */
export async function openSimulator(
	engine: EngineBundle,
	place: Place,
	heapMegabytes = 1024,
	withheld: Record<string, string[] | undefined> = {},
): Promise<Simulator> {
	const compileEngineModule = (path: string): LuauFunction | string =>
		vm.loadstring(engine.modules[path], `@sim${path}.luau`, true);
	const tryCompile = (source: string, file: string): LuauFunction | string => {
		try {
			return vm.loadstring(source, `@${file}`);
		} catch {
			// luau-web returns a syntax error, but throws a bare pointer for an error past parsing.
			return `${file} exceeds a limit of the Luau compiler`;
		}
	};
	const compileScript = (file: string, globals: string): LuauFunction | string => {
		const given = globals.split(" ").filter((name) => !withheld[file]?.includes(name));
		const [asLocals, asEnvironment] = bindGlobals(place.sources[file], given);
		const chunk = tryCompile(asLocals, file);
		return typeof chunk === "string" ? tryCompile(asEnvironment, file) : chunk;
	};
	const vm: LuauState = await withHeap(heapMegabytes, () =>
		LuauState.createAsync({ compileEngineModule, compileScript }),
	);

	// luau-web caches values by a number that is unique only within one VM, so each VM brings its own cache.
	const luaValueCache = new Map();
	const makeCurrent = (): void => void Object.assign(InternalLuauWasmModule, { luaValueCache });
	makeCurrent();

	const start = `
		local host = ${engine.reflection}
		host.compile = compileScript
		return (...)()(host, compileEngineModule, ${toLuau(place.root)})`;
	const bootstrap = vm.loadstring(engine.bootstrap, "@sim/bootstrap.luau", true);
	const [dispatch]: LuauFunction[] = vm.loadstring(start, "@sim/start", true)(bootstrap);

	return {
		run: (command, ...args) => {
			makeCurrent();
			const { result, problem } = JSON.parse(dispatch(command, ...args)[0]);
			if (problem !== undefined) throw new Error(problem);
			return result;
		},
		close: () => vm.destroy(),
	};
}
