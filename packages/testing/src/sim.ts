import type { KeyInput, PointerInput } from "./input";

/** Narrows or lengthens a finder's search. */
export interface FindOptions {
	/** Looks only among this Instance's descendants. */
	readonly within?: Instance;
	/** How many simulated seconds to wait: by default 5. */
	readonly timeout?: number;
}

/** Returns a `Usual`, unless the caller names the class, as in `findByName<TextBox>("Search")`. */
interface Finder<Usual, Options> {
	(wanted: string, options?: Options): Usual;
	<Found extends GuiBase2d>(wanted: string, options?: Options): Found;
}

/** The server, or a player's client. Each has its own Instances and module state. */
export interface Machine {
	readonly game: DataModel;
	/** This machine's own copy of the module at the same path as the one given. */
	readonly import: <Exports>(module: Instance) => Exports;
}

/** One player's client. It starts at 1280 by 720, with a mouse and a keyboard. */
export interface Client extends Machine, PointerInput, KeyInput {
	/** The LocalPlayer. */
	readonly player: Player;
	/** The same player, as the server sees them. */
	readonly serverPlayer: Player;
	readonly playerGui: PlayerGui;

	/** Waits until exactly one object on the screen shows this text, or with `partial` a text that holds it. */
	readonly findByText: Finder<TextLabel | TextButton | TextBox, FindOptions & { readonly partial?: boolean }>;
	/** Waits until exactly one object on the screen, or enabled ScreenGui, has this name. */
	readonly findByName: Finder<GuiObject, FindOptions>;
	/** Waits until exactly one object on the screen, or enabled ScreenGui, has this tag. */
	readonly findByTag: Finder<GuiObject, FindOptions>;
	/** Whether any part of the object is on the display now. It may be covered or transparent. */
	readonly isOnScreen: (object: GuiBase2d) => boolean;
	/** Runs frames until `condition` returns true. Fails, with the screen, after `timeout` simulated seconds: by default 5. */
	readonly waitUntil: (condition: () => boolean, timeout?: number) => void;
	/** What the player sees: a line for each ScreenGui, and an indented one for each object. */
	readonly describeScreen: () => string[];

	/** Attaches or detaches the devices named. A phone is `{ keyboard: false, mouse: false, touch: true }`. */
	readonly setDevices: (devices: { keyboard?: boolean; mouse?: boolean; touch?: boolean }) => void;
	readonly setViewport: (width: number, height: number) => void;
	/** Respawns the character, and runs frames until the new GUIs have arrived. */
	readonly respawn: () => void;
	/** Leaves the game. */
	readonly leave: () => void;
}

/** A whole simulated game. Its client members act on the first player. */
export interface Sim extends Client {
	readonly server: Machine;
	/** Connects another player, whose scripts start in the next frame. */
	readonly join: (name?: string) => Client;
	/** Runs frames of 1/60 of a second: by default one. */
	readonly step: (frames?: number) => void;
	/** Runs as many frames as cover the time. */
	readonly advance: (seconds: number) => void;
	/** Returns the errors in the output and clears them. One that is left there fails the spec. */
	readonly takeErrors: () => string[];
	/** The same for warnings, which fail a spec only with `--strict`. */
	readonly takeWarnings: () => string[];
}
