import { effect, fail, observe, onCleanup, readStyled } from "@rbxts/inlay-core";
import type { Readable } from "@rbxts/inlay-core";
import { hydrate } from "@rbxts/inlay-hydrate";
import { preferredTransparency } from "@rbxts/inlay-screen";
import { isQuestion } from "../content";
import { PACKAGE } from "../package-name";
import type { Dialog, Exit } from "../types";
import { offerControls } from "./controls";
import { enableLayerOf } from "./enable-layer";
import type { FrameOptions } from "./options";
import { restingPosition } from "./resting-position";
import { slideIn } from "./slide";
import { takeClicks } from "./take-clicks";

function descendantsOf<Name extends keyof Instances>(frame: GuiObject, className: Name): Instances[Name][] {
	return frame.GetDescendants().filter((instance): instance is Instances[Name] => instance.IsA(className));
}

/** Returns the label of the text. */
function bindTitleAndText(dialog: Readable<Dialog>, frame: GuiObject): TextLabel {
	const labels = descendantsOf(frame, "TextLabel");
	const title = labels.find((label) => label.Name === "Title");
	const text = labels.find((label) => label.Name === "Text") ?? labels.find((label) => label !== title);
	if (!text) fail(PACKAGE, `frameView: ${frame.GetFullName()} has no TextLabel for the text. Add one named "Text".`);

	const RichText = dialog.map(({ richText }) => richText);
	hydrate(text, { RichText, Text: () => dialog.get().text });
	if (!title) return text;
	hydrate(title, { RichText, Text: () => dialog.get().title ?? "", Visible: () => dialog.get().title !== undefined });
	return text;
}

function isDrawn(gui: GuiObject): boolean {
	if (readStyled(gui, "BackgroundTransparency") < 1) return true;
	return gui.IsA("ImageLabel") && readStyled(gui, "Image") !== "" && readStyled(gui, "ImageTransparency") < 1;
}

/** The outermost thing that is drawn around the text. The frame itself may be an invisible holder that fills the screen. */
function panelOf(text: TextLabel, frame: GuiObject): GuiObject | undefined {
	let panel: GuiObject | undefined;
	for (let outer: Instance = text; outer !== frame.Parent; outer = outer.Parent!) {
		if (outer.IsA("GuiObject") && isDrawn(outer)) panel = outer;
	}
	return panel;
}

/** Makes a see-through background as solid as the player asks. One that is not drawn at all stays so. */
function honourTransparency(panel: GuiObject): void {
	const designed = readStyled(panel, "BackgroundTransparency");
	if (designed <= 0 || designed >= 1) return;
	// Exactly 0 is the default, which would let a StyleSheet's value show again.
	const BackgroundTransparency = preferredTransparency.map((factor) => math.max(designed * factor, 1e-5));
	const isWanted = preferredTransparency.map((factor) => factor < 1);
	effect(() => {
		if (isWanted.get()) hydrate(panel, { BackgroundTransparency });
	});
}

function bindThumbnails(dialog: Readable<Dialog>, frame: GuiObject): void {
	const holder = frame.FindFirstChild("Thumbnails", true) ?? frame;
	const images = holder.GetChildren().filter((child): child is ImageLabel => child.IsA("ImageLabel"));
	const wanted = dialog.map(({ thumbnail }) => thumbnail);
	for (const image of images) hydrate(image, { Visible: () => wanted.get() === image.Name });
	observe(wanted, (name) => {
		if (name === undefined || images.some((image) => image.Name === name)) return;
		const found = images.isEmpty() ? "none" : images.map((image) => image.Name).join(", ");
		warn(`[${PACKAGE}] frameView: ${holder.GetFullName()} has no ImageLabel "${name}" (found: ${found}). Add it.`);
	});
}

function copyChoiceButtons(dialog: Dialog, frame: GuiObject): TextButton[] {
	const template = descendantsOf(frame, "TextButton").find((button) => button.Name === "Choice");
	if (template) hydrate(template, { Visible: false });
	if (!isQuestion(dialog)) return [];
	if (!template) {
		fail(PACKAGE, `frameView: ${frame.GetFullName()} cannot show a question. Add a TextButton named "Choice".`);
	}
	return dialog.choices.map(() => {
		const button = template.Clone();
		button.Parent = template.Parent;
		onCleanup(button);
		return button;
	});
}

function closeButtonOf(frame: GuiObject): GuiButton | undefined {
	const close = descendantsOf(frame, "GuiButton").find((button) => button.Name === "Close");
	if (!close) warn(`[${PACKAGE}] frameView: ${frame.GetFullName()} has no button named "Close". Add one.`);
	return close;
}

/** Draws one dialog in a designer's frame, and yields until it has slid in. */
export function showInFrame(
	dialog: Readable<Dialog>,
	frame: GuiObject,
	options: FrameOptions,
	mayEnable: boolean,
): Exit {
	// A respawn has taken the frame. The dialog must not use up its time unseen before the next client takes over.
	while (!frame.IsDescendantOf(game)) task.wait();
	if (mayEnable) enableLayerOf(frame);

	const label = bindTitleAndText(dialog, frame);
	const panel = panelOf(label, frame);
	if (panel) {
		takeClicks(panel);
		honourTransparency(panel);
	}
	bindThumbnails(dialog, frame);
	const opening = dialog.peek();
	const controls = {
		label,
		// A button over the whole panel would be moved by its layout, or hide the designer's own buttons.
		pageArea: label,
		nextHint: descendantsOf(frame, "GuiObject").find((gui) => gui.Name === "Next"),
		close: opening.dismissible ? closeButtonOf(frame) : undefined,
		choices: copyChoiceButtons(opening, frame),
	};
	const withdrawControls = offerControls(dialog, controls);
	const slideOut = slideIn(frame, options.position ?? restingPosition(frame));
	if (!readStyled(frame, "Visible")) {
		warn(
			`[${PACKAGE}] frameView: a StyleSheet keeps ${frame.GetFullName()} hidden, and no script can override that. ` +
				"Take Visible out of its rule.",
		);
	}
	return () => {
		withdrawControls?.();
		slideOut();
	};
}
