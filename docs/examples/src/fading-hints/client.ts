import { create, hydrate, stageGui } from "@rbxts/inlay-hydrate";
import { inputLayout } from "@rbxts/inlay-input-layout";
import { spring } from "@rbxts/inlay-spring";
import { LAYOUT_TAGS, switchTags } from "@rbxts/inlay-tag-visibility";

import { HintsCard } from "./hints-card";

/** Fades a hint and slides it aside. Lower rows take longer, so a switch runs down the card. */
function fade(hint: CanvasGroup, isShown: () => boolean): void {
	const home = hint.Position;
	const hidden = spring(() => (isShown() ? 0 : 1), { duration: 0.35 + 0.15 * hint.LayoutOrder });

	hydrate(hint, {
		GroupTransparency: hidden,
		Position: () => home.add(UDim2.fromOffset(-48 * hidden.get(), 0)),
		Visible: () => hidden.get() < 0.99,
	});
}

/** Shows a card of hints that cross-fade when the player changes device. */
export function start(): void {
	create("ScreenGui", { Name: "Hints", use: [stageGui], children: HintsCard() });

	switchTags(inputLayout, LAYOUT_TAGS, { apply: fade });
}
