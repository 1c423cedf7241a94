import { describeValue, effect, fail, onCleanup, root, state } from "@rbxts/inlay-core";
import type { Dispose, Readable } from "@rbxts/inlay-core";
import { boxOf, isGuiObject, scaleAbove, toPoint } from "@rbxts/inlay-core/out/gui";

import type { OptionReader } from "../options";
import { PACKAGE } from "../package-name";
import type { Side, TooltipOptions } from "../types";
import { property } from "../watched";
import { createOverlay } from "./overlay";
import { chooseSide, cornerOn, MARGIN } from "./placement";
import { wrapText } from "./wrap-text";

const GAP = 8;

/** Renders a tooltip and keeps it beside its control, until the current scope ends. */
export function show(
	gui: GuiObject,
	render: (side: Readable<Side>) => GuiObject,
	option: OptionReader<TooltipOptions>,
): void {
	const layer = gui.FindFirstAncestorWhichIsA("LayerCollector");
	if (!layer?.IsA("ScreenGui")) {
		fail(
			PACKAGE,
			`tooltip: ${gui.GetFullName()} is not in a ScreenGui, so it has no place on screen. Put it in one.`,
		);
	}
	const preferredSide = (): Side => option("side") ?? "top";
	const side = state(preferredSide());
	const content: unknown = render(side);
	if (!isGuiObject(content) || content === gui || gui.IsDescendantOf(content)) {
		fail(
			PACKAGE,
			`tooltip: render returned ${describeValue(content)}. Return the GuiObject to show beside the control.`,
		);
	}

	const { screen, holder, scale } = createOverlay(gui, layer, content);
	const measures = [
		property(gui, "AbsolutePosition"),
		property(gui, "AbsoluteSize"),
		property(content, "AbsoluteSize"),
		property(screen, "AbsolutePosition"),
		property(screen, "AbsoluteSize"),
	];
	const unwraps: Dispose[] = [];
	onCleanup(() => {
		while (!unwraps.isEmpty()) unwraps.pop()!();
	});
	// It never grows back within one showing, or the rounding of text sizes could keep it changing.
	let shrink = 1;

	/** Wraps text that is wider than the screen, and scales down whatever is still too large. */
	const fitOnScreen = (factor: number): void => {
		const whole = screen.AbsoluteSize;
		const room = whole.sub(Vector2.one.mul(2 * MARGIN));
		if (room.X <= 0 || room.Y <= 0) return;
		if (content.AbsoluteSize.X > whole.X + 1) unwraps.push(root(() => wrapText(content, room.X, factor * shrink)));
		const size = content.AbsoluteSize;
		if (size.X <= whole.X + 1 && size.Y <= whole.Y + 1) return;
		shrink *= math.min(room.X / size.X, room.Y / size.Y);
		scale.Scale = factor * shrink;
	};

	effect(() => {
		const factor = scaleAbove(gui);
		scale.Scale = factor * shrink;
		// As large as the screen once it is scaled, for content that is sized by Scale.
		holder.Size = UDim2.fromScale(1 / factor, 1 / factor);
		for (const measure of measures) measure.get();
		fitOnScreen(factor);

		const gap = (option("gap") ?? GAP) * factor;
		const situation = { control: boxOf(gui), screen: boxOf(screen), size: toPoint(content.AbsoluteSize), gap };
		const chosen = chooseSide(preferredSide(), situation);
		const { x, y } = cornerOn(chosen, situation);
		const origin = screen.AbsolutePosition;
		holder.Position = UDim2.fromOffset(math.round(x - origin.X), math.round(y - origin.Y));
		side.set(chosen);
	});
}
