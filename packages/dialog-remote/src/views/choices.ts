import { clean, effect, onCleanup, state } from "@rbxts/inlay-core";
import type { Dispose } from "@rbxts/inlay-core";
import { hydrate } from "@rbxts/inlay-hydrate";
import { inputLayout } from "@rbxts/inlay-input-layout";
import { GuiService } from "@rbxts/services";
import type { Dialog } from "../types";
import { SLIDE_SECONDS } from "./slide";

/** What each question that holds the selection has to give back. Those of several channels close in any order. */
const loans = new Set<{ previous: GuiObject | undefined }>();

/** Selects the first button. Returns the function that gives the selection back, unless something else has taken it. */
function borrowSelection(buttons: ReadonlyArray<GuiObject>): Dispose {
	const loan = { previous: GuiService.SelectedObject };
	loans.add(loan);
	GuiService.SelectedObject = buttons[0];
	return () => {
		const { previous } = loan;
		loans.delete(loan);
		for (const later of loans) if (later.previous && buttons.includes(later.previous)) later.previous = previous;
		const selected = GuiService.SelectedObject;
		if (selected && !buttons.includes(selected)) return;
		GuiService.SelectedObject = previous?.FindFirstAncestorOfClass("PlayerGui") ? previous : undefined;
	};
}

/** Makes one button for each choice answer it, with any input. Returns the function that turns them off. */
export function offerChoices(dialog: Dialog, buttons: ReadonlyArray<TextButton>): Dispose {
	// Off at first, also with reduced motion, so that a press meant for the game or the last dialog is no answer.
	const isOffered = state(false);
	const arming = task.delay(SLIDE_SECONDS, () => isOffered.set(true));
	onCleanup(arming);

	buttons.forEach((button, index) => {
		const choice = dialog.choices[index];
		hydrate(button, {
			Name: choice,
			Text: choice,
			RichText: false,
			LayoutOrder: index,
			Visible: true,
			Selectable: true,
			Interactable: isOffered,
			// Frees a locked mouse.
			Modal: true,
			onClick: () => dialog.answer(choice),
		});
	});
	effect(() => {
		if (!isOffered.get() || inputLayout.get() !== "Gamepad") return;
		if (buttons[0].FindFirstAncestorOfClass("PlayerGui")) onCleanup(borrowSelection(buttons));
	});
	return () => {
		clean(arming);
		isOffered.set(false);
	};
}
