import {
	checkType,
	computed,
	describeValue,
	effect,
	fail,
	lastingThread,
	onCleanup,
	openScope,
	read,
	state,
	watchScript,
	type State,
} from "@rbxts/inlay-core";
import { inputService } from "../devices";
import { PACKAGE } from "../package-name";
import { bind, checkBindings, hintOf } from "./bindings";
import { isPlayerBusy, missedReleases } from "./interruptions";
import { whenReleased } from "./keys";
import type { Hotkey, HotkeyBindings, HotkeyOptions } from "./types";

function checkOptions(options: HotkeyOptions): void {
	checkType(PACKAGE, "hotkey, options", options, "table");
	for (const [name, value] of options as Map<unknown, unknown>) {
		if (name !== "enabled" && name !== "context") {
			fail(PACKAGE, `hotkey: ${describeValue(name)} is not an option. Use enabled or context.`);
		}
		if (name === "context" && !(typeIs(value, "Instance") && value.IsA("InputContext"))) {
			fail(
				PACKAGE,
				`hotkey, context: expected an InputContext, got ${describeValue(value)}. Pass an InputContext.`,
			);
		}
	}
}

/** An action hears input only inside the DataModel. Edit mode has no player. */
function defaultParent(): Instance {
	return (game.GetService("Players").LocalPlayer as Player | undefined) ?? game.GetService("ReplicatedStorage");
}

/** Follows the action until it is destroyed, also past the end of the calling script, which is then noticed. */
function hearPresses(action: InputAction, held: State<boolean>, isAlive: () => boolean, handler?: () => void): void {
	const onPressed = (): void => {
		// A deferred press may arrive after something else has turned the hotkey off.
		if (!isAlive() || !action.Enabled) return;
		held.set(true);
		handler?.();
	};
	task.spawn(
		lastingThread(() => {
			action.Pressed.Connect(onPressed);
			action.Released.Connect(() => held.set(false));
		}),
	);
}

/**
 * Makes an InputAction that calls `handler` at each press, until it is destroyed or the current owner or script ends.
 * Each binding may be any Source, so that the player can rebind it. It is quiet while they type.
 *
 * @example
 * const bag = hotkey({ MouseKeyboard: Enum.KeyCode.B, Gamepad: Enum.KeyCode.ButtonY, Touch: button }, toggleBag);
 * effect(() => {
 * 	label.Text = `${bag.hint.get().text} to open`;
 * });
 */
export function hotkey(bindings: HotkeyBindings, handler?: () => void, options: HotkeyOptions = {}): Hotkey {
	inputService("hotkey");
	const checked = checkBindings(bindings);
	if (handler !== undefined) checkType(PACKAGE, "hotkey, handler", handler, "function");
	checkOptions(options);
	const isEnabled = computed(() => {
		const enabled = options.enabled === undefined || read(options.enabled);
		checkType(PACKAGE, "hotkey, enabled", enabled, "boolean");
		return enabled;
	});
	isEnabled.peek();

	const action = new Instance("InputAction");
	action.Name = "Hotkey";
	action.Archivable = false;
	const held = state(false);
	const dispose = openScope((stop) => {
		onCleanup(action);
		bind(action, checked);
		hearPresses(action, held, watchScript(stop), handler);
		action.Enabled = false;
		effect(() => {
			if (!isEnabled.get() || isPlayerBusy.get()) return;
			missedReleases.get();
			checked.Touch.get();
			// The press that has just enabled or rebound it, or ended the typing, must not count as its own.
			whenReleased([checked.MouseKeyboard.get(), checked.Gamepad.get()], () => (action.Enabled = true));
			return () => {
				action.Enabled = false;
				held.set(false);
			};
		});
		action.Parent = options.context ?? defaultParent();
	}, action);

	return {
		held: computed(() => held.get()),
		hint: hintOf(checked),
		action,
		destroy(): void {
			dispose();
		},
		Destroy(): void {
			dispose();
		},
	};
}
