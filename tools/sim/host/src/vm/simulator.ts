import type { LuauFunction } from "luau-web";

import type { LiveCommands } from "../live";
import type { OutputLine, Place, SignalMode } from "../place";
import type { EngineBundle } from "./engine-bundle";
import { type LuauVm, openLuauVm } from "./luau-vm";
import { asFunction, needsEnvironment, RUN_IN_ENVIRONMENT, withLocalGlobals } from "./script-globals";
import { treeToLuau } from "./tree-literal";

/** What the engine's `commands` module offers. A path is the names from a service down, joined by slashes. */
export interface Commands extends LiveCommands {
	play(mode: SignalMode, seconds: number, guis?: "whole" | "pieces"): OutputLine[];
	callExport(mode: SignalMode, path: string, name: string, argument?: string): OutputLine[];
	listSpecs(
		path: string,
		allowMarks?: boolean,
	): { names: string[][]; marks: ("None" | "Skip" | "Focus")[]; output: OutputLine[] };
	runSpec(path: string, index: number, mode: SignalMode): OutputLine[];
}

/** The engine with a place open, on a Luau VM of its own. */
export interface Simulator {
	run<Name extends keyof Commands>(command: Name, ...args: Parameters<Commands[Name]>): ReturnType<Commands[Name]>;
	close(): void;
}

/**
 * Opens a place on luau-web. `withheld` names, by file, the engine's globals that a script does not get, so that it
 * sees the VM's own.
 */
export async function openSimulator(
	engine: EngineBundle,
	place: Place,
	heapMegabytes = 1024,
	withheld: Record<string, string[] | undefined> = {},
): Promise<Simulator> {
	const loadOwn = (source: string, chunkName: string): LuauFunction => {
		const chunk = vm.load(source, chunkName);
		if (typeof chunk === "string") throw new Error(chunk);
		return chunk;
	};
	const compileEngineModule = (path: string): LuauFunction => loadOwn(engine.modules[path], `sim${path}.luau`);
	const compileScript = (file: string, globals: string): [chunk: LuauFunction | string, returnsScript: boolean] => {
		const given = globals.split(" ").filter((name) => !withheld[file]?.includes(name));
		const source = place.sources[file] ?? engine.testez[file];
		if (!needsEnvironment(source, file)) {
			// This fails for a script that has no room for more locals.
			const chunk = vm.load(withLocalGlobals(source, given), file);
			if (typeof chunk !== "string") return [chunk, false];
		}
		const chunk = vm.load(asFunction(source), file);
		if (typeof chunk !== "string") return [chunk, true];
		// The script alone gives the clearer syntax error.
		const alone = vm.load(source.replace(/^\uFEFF/, ""), file);
		return [typeof alone === "string" ? alone : chunk, false];
	};
	const vm: LuauVm = await openLuauVm(heapMegabytes, { compileEngineModule, compileScript });

	const start = `
		local host = ${engine.reflection}
		local runInEnvironment = ${RUN_IN_ENVIRONMENT}
		function host.compile(file, globals)
			local chunk, returnsScript = compileScript(file, globals)
			return if returnsScript then function(given) return runInEnvironment(chunk, globals, given) end else chunk
		end
		return (...)()(host, compileEngineModule, ${treeToLuau(place.root)})`;
	const [dispatch]: LuauFunction[] = loadOwn(start, "sim/start")(loadOwn(engine.bootstrap, "sim/bootstrap.luau"));

	return {
		run: (command, ...args) => {
			const { result, problem } = JSON.parse(dispatch(command, ...args)[0]);
			if (problem !== undefined) throw new Error(problem);
			return result;
		},
		close: vm.close,
	};
}
