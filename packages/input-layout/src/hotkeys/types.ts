import type { Readable, Source } from "@rbxts/inlay-core";
import type { KeyHint } from "../hints";

/** A key, a gamepad's button or a mouse button, or a list of up to two modifiers and then one of those. */
export type Keys = Enum.KeyCode | Enum.UserInputType | ReadonlyArray<Enum.KeyCode | Enum.UserInputType>;

/** What presses a hotkey in each layout. One that is left out, `undefined` or `false` is not bound. */
export interface HotkeyBindings {
	readonly MouseKeyboard?: Source<Keys | false | undefined>;
	readonly Gamepad?: Source<Keys | false | undefined>;
	/** A button on the screen. A string binds nothing, and is only the hint. */
	readonly Touch?: Source<GuiButton | string | false | undefined>;
}

/** Options of `hotkey`. */
export interface HotkeyOptions {
	/** Whether it listens. The default is `true`. */
	readonly enabled?: Source<boolean>;
	/** The context to put the action in, whose `Enabled`, `Priority` and `Sink` then apply to it. */
	readonly context?: InputContext;
}

/** What `hotkey` returns. */
export interface Hotkey {
	/**
	 * Whether the player is holding it down. It lets go when a TextBox takes the focus, the Roblox menu opens, the window
	 * loses the focus, a gamepad disconnects, or it is disabled or rebound. A key that is already down must be released
	 * first, so the press that picks a new key in a settings menu does not also fire it.
	 */
	readonly held: Readable<boolean>;
	/** How to show it in the current layout. The text is `""` where it is not bound. */
	readonly hint: Readable<KeyHint>;
	/** The engine's action, for its `Released` event or an InputActionLabel. */
	readonly action: InputAction;
	/** Ends it, and destroys the action. */
	destroy(): void;
	/** The same, for Maid, Trove and Janitor. */
	Destroy(): void;
}
