import { keyHint, whileLayout } from "@rbxts/inlay-input-layout";
import { onCleanup } from "@rbxts/inlay-reactive-state";
import { GuiService, UserInputService } from "@rbxts/services";

const KEYS = { MouseKeyboard: Enum.KeyCode.E, Gamepad: Enum.KeyCode.ButtonX };

/** "E to train", "Square to train" or "Tap to train", whichever fits the input in use. */
export const trainHint = keyHint({ ...KEYS, Touch: "Tap" }).map(({ text }) => `${text} to train`);

/** Calls `train` when the player presses the key of the hint. */
export function onTrainKey(train: () => void): RBXScriptConnection {
	return UserInputService.InputBegan.Connect(({ KeyCode }, processed) => {
		if (!processed && (KeyCode === KEYS.MouseKeyboard || KeyCode === KEYS.Gamepad)) train();
	});
}

/** A behaviour that selects a button for a player who is using a gamepad. */
export function selectOnGamepad(button: GuiObject): void {
	// Deferred, because the framework has yet to put the button on screen.
	whileLayout("Gamepad", () => onCleanup(task.defer(() => (GuiService.SelectedObject = button))));
}
