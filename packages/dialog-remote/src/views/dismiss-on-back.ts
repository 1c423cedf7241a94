import { own } from "@rbxts/inlay-core";
import type { Dispose } from "@rbxts/inlay-core";
import { ContextActionService } from "@rbxts/services";
import type { Dialog } from "../types";

let actionsMade = 0;

/**
 * Lets a gamepad's B close a dismissible notice, which has no selection to hold. An open window's B comes first, and of
 * several notices the newest's. It ends with the current owner, or sooner with the result.
 */
export function dismissOnBack({ dismissible, dismiss }: Dialog): Dispose | undefined {
	if (!dismissible) return undefined;
	const action = `InlayDismiss${++actionsMade}`;
	const onInput = (_: string, inputState: Enum.UserInputState): Enum.ContextActionResult => {
		if (inputState !== Enum.UserInputState.Begin) return Enum.ContextActionResult.Pass;
		dismiss();
		return Enum.ContextActionResult.Sink;
	};
	ContextActionService.BindAction(action, onInput, false, Enum.KeyCode.ButtonB, Enum.KeyCode.ButtonBack);
	return own(() => ContextActionService.UnbindAction(action));
}
