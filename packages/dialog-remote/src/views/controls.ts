import { computed, effect, onFrame, read, state } from "@rbxts/inlay-core";
import type { Dispose, Readable, Source } from "@rbxts/inlay-core";
import { hydrate } from "@rbxts/inlay-hydrate";
import { focusScope } from "@rbxts/inlay-interaction";
import { isInteractive, isQuestion } from "../content";
import { dropDirectionOverrides } from "../text-direction";
import type { Dialog } from "../types";
import { pressableCover, readPages } from "./conversation";
import { dismissOnBack } from "./dismiss-on-back";
import { watchPresses } from "./presses";

/** The parts of a view that a question or a conversation works with. */
export interface Controls {
	readonly label: TextLabel;
	/** Where a press turns the page. */
	readonly pageArea: GuiObject;
	/** One for each choice. */
	readonly choices: ReadonlyArray<TextButton>;
	/** Shown while a page waits to be turned. */
	readonly nextHint?: GuiObject;
	/** Given for a dialog that is dismissible. */
	readonly close?: GuiButton;
}

/** Keeps a press that is meant for the game, the last dialog or the last page from what has just appeared. */
interface PressGuard {
	/** True from the first pause in the presses. */
	readonly isOn: Readable<boolean>;
	/** Whether they are pausing now. */
	readonly isQuiet: () => boolean;
}

/** The wait for a pause begins when `isWanted` turns true. */
function guardPresses(buttons: ReadonlyArray<GuiObject>, isWanted: Source<boolean>): PressGuard {
	const hasPaused = state(false);
	let isQuiet = (): boolean => false;
	effect(() => {
		if (!read(isWanted)) return;
		isQuiet = watchPresses(buttons);
		effect(() => {
			if (!hasPaused.get()) onFrame(() => hasPaused.set(isQuiet()));
		});
	});
	return { isOn: computed(() => read(isWanted) && hasPaused.get()), isQuiet: () => isQuiet() };
}

/** Keeps a gamepad's selection on `first` and its siblings while the guard is on. */
function holdSelection(dialog: Dialog, first: GuiObject, { isOn, isQuiet }: PressGuard): void {
	const onBack = dialog.dismissible ? dialog.dismiss : undefined;
	focusScope(first.FindFirstAncestorWhichIsA("GuiObject")!, { first, onBack, enabled: isOn, ready: isQuiet });
}

function bindChoices(
	dialog: Dialog,
	buttons: ReadonlyArray<TextButton>,
	isAsking: Source<boolean>,
	isOffered: Readable<boolean>,
): void {
	buttons.forEach((button, index) => {
		const choice = dialog.choices[index];
		hydrate(button, {
			Name: choice,
			Text: dropDirectionOverrides(choice),
			RichText: false,
			LayoutOrder: index,
			Visible: isAsking,
			Selectable: true,
			Interactable: isOffered,
			// Frees a locked mouse.
			Modal: true,
			onClick: () => dialog.answer(choice),
		});
	});
}

/** Lets any input turn a dialog's pages, answer it and close it. Returns the function that turns all that off. */
export function offerControls(dialog: Readable<Dialog>, controls: Controls): Dispose | undefined {
	const opening = dialog.peek();
	const { choices, nextHint, close } = controls;
	if (!isInteractive(opening)) {
		if (close) hydrate(close, { Visible: true, Selectable: false, onClick: opening.dismiss });
		return dismissOnBack(opening);
	}
	const isOpen = state(true);
	const reading = opening.pages && readPages(dialog, controls.label);
	const guarded = close ? [...choices, close] : choices;
	const whole = guardPresses(guarded, isOpen);
	const answering = reading ? guardPresses(guarded, () => isOpen.get() && reading.isAsking.get()) : whole;

	const cover = reading && pressableCover(controls.pageArea);
	if (cover) hydrate(cover, { Visible: () => isOpen.get() && !answering.isOn.get(), onClick: reading.press });
	if (isQuestion(opening)) {
		bindChoices(opening, choices, reading?.isAsking ?? true, answering.isOn);
		holdSelection(opening, choices[0], answering);
	}
	if (cover) {
		// It lets go only after the choices have taken over, so that one press too many does not reach the game.
		holdSelection(opening, cover, { ...whole, isOn: computed(() => whole.isOn.get() && !answering.isOn.get()) });
		if (nextHint) hydrate(nextHint, { Visible: reading.awaitsPress });
		if (nextHint?.IsA("GuiButton")) hydrate<GuiButton>(nextHint, { Selectable: false, onClick: reading.press });
	}
	// Not selectable, since a gamepad has B.
	if (close) hydrate(close, { Visible: true, Selectable: false, Interactable: whole.isOn, onClick: opening.dismiss });
	return () => isOpen.set(false);
}
