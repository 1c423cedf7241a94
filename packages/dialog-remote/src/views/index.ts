import { isLive, own, saveProperty } from "@rbxts/inlay-core";
import { checkFields, checkText, refuse } from "../checks";
import type { Fields } from "../checks";
import { isInteractive } from "../content";
import type { View } from "../types";
import { anchorOf } from "./corners";
import { dialogFrames } from "./dialog-frames";
import type { BannerOptions, FrameOptions, ToastOptions } from "./options";

// Each view loads its drawing when it first shows a dialog. So a server, and a game with a view of its own, never load
// the packages that the views draw with.

const SHARED_FIELDS: Fields = {
	theme: "table",
	thumbnails: "table",
	displayOrder: "number",
	parent: "Instance",
};
const THEME_FIELDS: Fields = {
	background: "Color3",
	transparency: "number",
	text: "Color3",
	accent: "Color3",
	font: "Font",
	boldFont: "Font",
	cornerRadius: "UDim",
};

const viewsOfOne = setmetatable(new Set<unknown>(), { __mode: "k" });

/** Whether it is a built-in view that draws every dialog in the same place. */
export function drawsOnlyOne(view: unknown): boolean {
	return viewsOfOne.has(view);
}

function markAsViewOfOne(view: View): View {
	viewsOfOne.add(view);
	return view;
}

/** `checkFields` for options of which some may be live. Those are checked when they are drawn. */
function checkSources(place: string, options: object, fields: Fields, mayBeLive: (name: string) => boolean): void {
	const allowed = { ...fields };
	if (typeIs(options, "table")) {
		for (const [name, value] of options as Map<string, unknown>) {
			if (mayBeLive(name) && isLive(value)) allowed[name] = "any";
		}
	}
	checkFields(place, options, allowed);
}

/** Checks the options that the banner and toasts share, and the one that each has of its own, which may be live. */
function checkViewOptions(place: string, options: BannerOptions, ownField: Fields): void {
	checkSources(place, options, { ...SHARED_FIELDS, ...ownField }, (name) => name in ownField);
	checkSources(`${place}, theme`, options.theme ?? {}, THEME_FIELDS, (name) => name in THEME_FIELDS);
	if (options.parent && !options.parent.IsA("GuiBase2d")) {
		refuse(`${place}, parent`, "a ScreenGui or a GuiObject", options.parent);
	}
	for (const [name, image] of pairs(options.thumbnails ?? {})) checkText(`${place}, thumbnails.${name}`, image);
}

/**
 * The default view: a banner that slides in from the top of the screen, and takes the clicks on what it hides. A question
 * has a countdown and up to three columns of choices, or more on a short screen. With a larger Text Size setting it grows
 * by up to three quarters, as far as it fits.
 *
 * @example
 * dialogClient({ view: bannerView({ theme: { accent: Color3.fromHex("#7ee0a3") } }) });
 */
export function bannerView(options: BannerOptions = {}): View {
	checkViewOptions("bannerView", options, { size: "UDim2" });
	return markAsViewOfOne((dialog) => import("./banner").expect().showBanner(dialog, options));
}

/**
 * A view that stacks notices in a corner, where a click or a swipe dismisses one. Questions and conversations get the
 * banner. Channels that share the view share its stack. The oldest is nearest the corner, and one that a short
 * screen cuts off waits until it is in view.
 *
 * @example
 * dialogClient({ visible: 3, view: toastView({ corner: "TopRight" }) });
 */
export function toastView(options: ToastOptions = {}): View {
	checkViewOptions("toastView", options, { corner: "string" });
	if (typeIs(options.corner, "string")) anchorOf(options.corner);
	let showToast: View | undefined;
	return (dialog) => {
		if (isInteractive(dialog.peek())) return import("./banner").expect().showBanner(dialog, options);
		const { stackToasts } = import("./toast").expect();
		showToast ??= stackToasts(options);
		return showToast(dialog);
	};
}

/**
 * A view that fills in and slides a frame made in Studio. The frame is hidden from now on, except while it shows a
 * dialog, until the current owner ends. A ScreenGui that is disabled now is enabled for each dialog, unless it holds
 * other UI too. A frame that a layout positions does not slide.
 *
 * The panel that is drawn around the text takes the clicks on what it hides, and follows the player's Background
 * Transparency. `RichText` follows the dialog. All that the view changes is restored after each dialog.
 *
 * @example
 * dialogClient({ view: frameView(screenGui.DialogFrame) });
 */
export function frameView(frame: GuiObject, options: FrameOptions = {}): View {
	if (!typeIs(frame, "Instance") || !frame.IsA("GuiObject"))
		refuse("frameView", "a GuiObject, such as a Frame", frame);
	checkSources("frameView, options", options, { position: "UDim2" }, (name) => name === "position");
	own(saveProperty(frame, "Visible"));
	frame.Visible = false;
	dialogFrames.add(frame);
	// A game that disables the ScreenGui later, as for a cutscene, means to hide its dialogs.
	const mayEnable = frame.FindFirstAncestorWhichIsA("LayerCollector")?.Enabled === false;
	return markAsViewOfOne((dialog) =>
		import("./studio-frame").expect().showInFrame(dialog, frame, options, mayEnable),
	);
}
