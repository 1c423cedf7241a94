import { checkType, computed, describeValue, fail, observe, read, type Readable } from "@rbxts/inlay-core";
import { BUTTON_HINT, computedHint, hintForKeys, NO_HINT, type KeyHint } from "../hints";
import { inputLayout } from "../input-layout";
import { checkLayout, type Layout } from "../layout";
import { PACKAGE } from "../package-name";
import { toChord, type Chord } from "./keys";
import type { HotkeyBindings } from "./types";

/** A hotkey's bindings, checked whenever they are read. */
export interface Bindings {
	readonly MouseKeyboard: Readable<Chord>;
	readonly Gamepad: Readable<Chord>;
	readonly Touch: Readable<GuiButton | string>;
}

function followChord(layout: Layout, source: HotkeyBindings["Gamepad"]): Readable<Chord> {
	let current: Chord = [];
	return computed(() => {
		const chord = toChord(layout, read(source));
		// The same keys stay the same list, so that rebinding another hotkey does not release this one.
		if (chord.size() !== current.size() || chord.some((key, index) => key !== current[index])) current = chord;
		return current;
	});
}

function toTouch(value: unknown): GuiButton | string {
	if (value === undefined || value === false) return "";
	if (typeIs(value, "string") || (typeIs(value, "Instance") && value.IsA("GuiButton"))) return value;
	fail(PACKAGE, `hotkey, Touch: cannot bind ${describeValue(value)}. Pass a GuiButton, or a string for the hint.`);
}

/** Checks what was given to `hotkey`. */
export function checkBindings(given: HotkeyBindings): Bindings {
	checkType(PACKAGE, "hotkey", given, "table");
	for (const [layout] of given as Map<unknown, unknown>) checkLayout("hotkey", layout);
	const bindings = {
		MouseKeyboard: followChord("MouseKeyboard", given.MouseKeyboard),
		Gamepad: followChord("Gamepad", given.Gamepad),
		Touch: computed(() => toTouch(read(given.Touch))),
	};
	for (const [, binding] of pairs(bindings)) binding.peek();
	return bindings;
}

/** Gives the action an InputBinding for each layout, and keeps them current until the current owner ends. */
export function bind(action: InputAction, bindings: Bindings): void {
	const add = (layout: Layout): InputBinding => {
		const binding = new Instance("InputBinding");
		binding.Name = layout;
		binding.Parent = action;
		return binding;
	};
	for (const layout of ["MouseKeyboard", "Gamepad"] as const) {
		const binding = add(layout);
		observe(bindings[layout], (chord) => {
			const keys = [...chord];
			binding.KeyCode = keys.pop() ?? Enum.KeyCode.None;
			binding.PrimaryModifier = keys.shift() ?? Enum.KeyCode.None;
			binding.SecondaryModifier = keys.shift() ?? Enum.KeyCode.None;
		});
	}
	const touch = add("Touch");
	observe(bindings.Touch, (button) => (touch.UIButton = typeIs(button, "string") ? undefined : button));
}

/** The hint for the current layout's binding. */
export function hintOf(bindings: Bindings): Readable<KeyHint> {
	return computedHint(() => {
		const layout = inputLayout.get();
		if (layout !== "Touch") return hintForKeys(bindings[layout].get());
		const button = bindings.Touch.get();
		return typeIs(button, "string") ? { ...NO_HINT, text: button } : BUTTON_HINT;
	});
}
