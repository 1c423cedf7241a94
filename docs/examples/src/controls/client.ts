import { hydrate, whenChild, type Props } from "@rbxts/inlay-hydrate";
import { inputLayout, keyHint, layoutOverride, type Layout } from "@rbxts/inlay-input-layout";
import { onCleanup, state } from "@rbxts/inlay-reactive-state";
import { spring } from "@rbxts/inlay-spring";
import { LAYOUT_TAGS, switchTags } from "@rbxts/inlay-tag-visibility";
import { Players, UserInputService } from "@rbxts/services";

import type { ControlsGui } from "./controls-gui";

const USE = { MouseKeyboard: Enum.KeyCode.E, Gamepad: Enum.KeyCode.ButtonX, Touch: "Tap" };

/** A button of a settings menu, which forces a layout or, with none, goes back to following input. */
function choice(layout?: Layout): Props<TextButton> {
	return {
		BackgroundColor3: () => Color3.fromHex(layoutOverride.get() === layout ? "#4f46e5" : "#1e293b"),
		onClick: () => layoutOverride.set(layout),
	};
}

/** Makes the HUD from StarterGui follow the player's input. */
export function start(): void {
	// This line runs everything that was tagged MouseKeyboardUI, GamepadUI or TouchUI in Studio.
	switchTags(inputLayout, LAYOUT_TAGS);

	const useHint = keyHint(USE);
	const isOpen = state(false);
	const lift = spring(() => (isOpen.get() ? 1 : 0), { damping: 0.6 });

	onCleanup(() => layoutOverride.set(undefined));
	onCleanup(
		UserInputService.InputBegan.Connect(({ KeyCode }, processed) => {
			if (!processed && (KeyCode === USE.MouseKeyboard || KeyCode === USE.Gamepad)) isOpen.toggle();
		}),
	);

	whenChild(Players.LocalPlayer.WaitForChild("PlayerGui"), "Controls", ({ Chest, Picker }: ControlsGui) => {
		hydrate(Chest, { onClick: () => isOpen.toggle() });
		hydrate(Chest.Lid, { Position: () => new UDim2(0.5, 0, 0, 24 - 36 * lift.get()) });
		hydrate(Chest.Prompt.Key, { Text: () => useHint.get().text });
		hydrate(Chest.Prompt.Action, { Text: () => (isOpen.get() ? "Close" : "Open") });
		hydrate(Picker, {
			named: {
				Auto: choice(),
				MouseKeyboard: choice("MouseKeyboard"),
				Gamepad: choice("Gamepad"),
				Touch: choice("Touch"),
			},
		});
	});
}
