/** A class as `@rbxts/types` declares it. */
export interface ReflectedClass {
	readonly superclass?: string;
	readonly creatable?: boolean;
	readonly service?: boolean;
	/** By name: `method`, `event`, `callback`, a property's type, or `readonly` and the type. */
	readonly members: ReadonlyMap<string, string>;
}

/** A compiled script. Each call is a fresh run of it. */
export type Chunk = (globals: object) => unknown;

/** All that the engine asks of the program that embeds it. */
export interface Host {
	readonly classes: ReadonlyMap<string, ReflectedClass>;
	/** Item values by enum and item name. A string value names the item that an old name stands for. */
	readonly enums: ReadonlyMap<string, ReadonlyMap<string, number | string>>;
	/** Compiles a script of the place so that it sees the space-separated `globals`. Returns a syntax error as text. */
	readonly compile: (file: string, globals: string) => Chunk | string;
	/** Added by `bootstrap.luau`, since roblox-ts cannot count the nils that end an argument list. */
	readonly withArgumentCount: (callback: (count: number, ...args: unknown[]) => void) => Callback;
}

/** Supplied by `bootstrap.luau` before any module loads. */
export const host = (_G as { host: Host }).host;
