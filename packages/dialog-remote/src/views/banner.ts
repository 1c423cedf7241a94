import type { Readable } from "@rbxts/inlay-core";
import { create } from "@rbxts/inlay-hydrate";
import { isQuestion } from "../content";
import type { Dialog, Exit } from "../types";
import {
	border,
	choiceButton,
	choiceRows,
	closeButton,
	countdown,
	nextHint,
	thumbnail,
	titleAndText,
} from "./banner-elements";
import { layOutBanner } from "./banner-layout";
import { containerFor } from "./container";
import { offerControls } from "./controls";
import type { BannerOptions } from "./options";
import { slideIn } from "./slide";
import { takeClicks } from "./take-clicks";
import { backgroundOf, DEFAULT_THEME } from "./theme";
import { imageOf } from "./thumbnails";

const DEFAULT_SIZE = UDim2.fromScale(0.8, 0.2);

/** Draws one dialog as a banner, and yields until it has slid in. */
export function showBanner(dialog: Readable<Dialog>, options: BannerOptions): Exit {
	const theme = { ...DEFAULT_THEME, ...options.theme };
	const container = containerFor("InlayDialog", options);
	const layout = layOutBanner(dialog, options.size ?? DEFAULT_SIZE, container);

	const opening = dialog.peek();
	const image = imageOf("bannerView", dialog, options.thumbnails);
	const buttons = opening.choices.map((_, index) => choiceButton(index === 0, theme));
	const { words, label } = titleAndText(dialog, image, theme);
	const hint = opening.pages && nextHint(theme);
	const close = opening.dismissible ? closeButton(theme) : undefined;
	const banner = create("Frame", {
		Name: "Banner",
		AnchorPoint: new Vector2(0.5, 0),
		Size: layout.size,
		...backgroundOf(theme),
		children: [
			create("UISizeConstraint", { MinSize: layout.leastSize }),
			border(theme),
			thumbnail(image),
			words,
			hint,
			close,
			isQuestion(opening) && [countdown(opening, theme), choiceRows(buttons, layout.grid)],
		],
		use: [takeClicks],
		Parent: container,
	});

	const controls = { label, pageArea: banner, choices: buttons, nextHint: hint, close };
	const withdrawControls = offerControls(dialog, controls);
	const slideOut = slideIn(banner, layout.position);
	return () => {
		withdrawControls?.();
		slideOut();
	};
}
