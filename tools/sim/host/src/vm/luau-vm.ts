import type { LuauFunction } from "luau-web";
// @ts-expect-error -- luau-web declares only its wrapper
import createModule from "luau-web/src/lib/Luau.Web.js";

import { withHeap } from "./heap";

/** A Luau VM. */
export interface LuauVm {
	/** Compiles a chunk, or returns why it cannot. */
	load(source: string, chunkName: string): LuauFunction | string;
	close(): void;
}

/** The part of luau-web's WebAssembly module that its own wrapper uses. */
interface LuauModule {
	nextTXKey: number;
	readonly transactionData: unknown[];
	readonly environments: { set(name: string, value: unknown, bypassReadonly: boolean): void }[];
	ccall(name: string, returns: string, types: string[], args: number[]): number;
	luauToJsValue(state: number, value: unknown): LuauFunction | string;
}

const ENVIRONMENT = 1;

function startModule(): Promise<LuauModule> {
	return createModule({
		LUA_VALUE: Symbol("LuaValue"),
		JS_VALUE: Symbol("JsValue"),
		JS_MUTABLE: Symbol("JsMutable"),
		luaValueCache: new Map(),
		jsValueCache: new Map(),
		jsValueReverse: new Map(),
		securityTransmitList: new Map(),
		transactionData: [],
		environments: [undefined, {}],
		nextJSRef: -1,
		nextTXKey: 0,
	});
}

/**
 * Starts a VM in a WebAssembly instance of its own. luau-web's wrapper puts all VMs in one instance, where they mix
 * up each other's values, and closing one corrupts those that follow.
 */
export async function openLuauVm(heapMegabytes: number, globals: Record<string, unknown>): Promise<LuauVm> {
	const module = await withHeap(heapMegabytes, startModule);
	const call = (name: string, ...args: number[]): number =>
		module.ccall(name, "number", Array(args.length).fill("number"), args);
	const send = (text: string): number => {
		module.transactionData[module.nextTXKey] = text;
		return module.nextTXKey++;
	};

	const state = call("makeLuaState", ENVIRONMENT);
	for (const [name, value] of Object.entries(globals)) module.environments[ENVIRONMENT].set(name, value, true);

	return {
		load: (source, chunkName) => {
			try {
				call("luauLoad", state, send(source), send(`@${chunkName}`));
			} catch {
				// A syntax error is returned, but one past parsing is thrown as a bare pointer.
				return `${chunkName} exceeds a limit of the Luau compiler`;
			}
			return module.luauToJsValue(
				state,
				JSON.parse(module.transactionData[call("getLuaValue", state, -1)] as string),
			);
		},
		close: () => void call("luauClose", state),
	};
}
