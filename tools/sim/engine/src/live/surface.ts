import { Enum } from "../enums";
import { resolve } from "../gui/box";
import { drawnChildrenOf, modifierOf } from "../gui/contents";
import type { Drawn } from "../gui/draw-order";
import { canvasOf, roomOf } from "../gui/layout";
import { drawnTextSize, hasText } from "../gui/text-metrics";
import { selectedOf } from "../input/selection";
import { isA, Node } from "../instances/node";
import { propertyOf } from "../instances/properties";
import { itemNameOf, packColor, paintOf } from "./paint";

/** An object's enabled UIStroke, if it outlines the part asked for. */
export function strokeOn({ node, box }: Drawn, part: "text" | "border"): object | undefined {
	for (const stroke of drawnChildrenOf(node)) {
		if (!isA(stroke, "UIStroke") || !propertyOf<boolean>(stroke, "Enabled")) continue;
		const onText = hasText(node) && propertyOf(stroke, "ApplyStrokeMode") === Enum.ApplyStrokeMode.Contextual;
		if (onText !== (part === "text")) continue;
		const isScaled = propertyOf(stroke, "StrokeSizingMode") === Enum.StrokeSizingMode.ScaledSize;
		const basis = onText ? drawnTextSize(node, roomOf(node).size, box.scale) : math.min(...box.size);
		return {
			color: paintOf(stroke, "Color", "Transparency"),
			width: propertyOf<number>(stroke, "Thickness") * (isScaled ? basis : box.scale),
		};
	}
}

function borderOf(node: Node): object | undefined {
	const width = propertyOf<number>(node, "BorderSizePixel");
	return width > 0 ? { color: paintOf(node, "BorderColor3", "BackgroundTransparency"), width } : undefined;
}

function gradientOf(node: Node): object | undefined {
	const gradient = modifierOf(node, "UIGradient");
	if (!gradient || !propertyOf<boolean>(gradient, "Enabled")) return undefined;
	const colors = propertyOf<ColorSequence>(gradient, "Color").Keypoints;
	const transparencies = propertyOf<NumberSequence>(gradient, "Transparency").Keypoints;
	return {
		rotation: propertyOf<number>(gradient, "Rotation"),
		colors: colors.map(({ Time, Value }) => [Time, packColor(Value, 0)]),
		opacities: transparencies.map(({ Time, Value }) => [Time, 1 - Value]),
	};
}

function scrollBarOf({ node, box }: Drawn): object | undefined {
	if (!isA(node, "ScrollingFrame")) return undefined;
	const { size, range, scrolls } = canvasOf(node);
	if (!scrolls[1]) return undefined;
	return {
		color: paintOf(node, "ScrollBarImageColor3", "ScrollBarImageTransparency"),
		width: propertyOf<number>(node, "ScrollBarThickness"),
		start: math.min(propertyOf<Vector2>(node, "CanvasPosition").Y, range[1]) / size[1],
		length: box.size[1] / size[1],
	};
}

/** An object's background and outline: the host's `Surface`. */
export function surfaceOf(drawn: Drawn): object {
	const { node, box } = drawn;
	const corner = modifierOf(node, "UICorner");
	const shades = isA(node, "GuiButton") && propertyOf<boolean>(node, "AutoButtonColor");
	return {
		name: node.name,
		className: node.info.name,
		color: paintOf(node, "BackgroundColor3", "BackgroundTransparency"),
		radius: corner ? resolve(propertyOf(corner, "CornerRadius"), math.min(...box.size), box.scale) : 0,
		outline: strokeOn(drawn, "border") ?? (corner ? undefined : borderOf(node)),
		gradient: gradientOf(node),
		scrollBar: scrollBarOf(drawn),
		groupOpacity: isA(node, "CanvasGroup") ? 1 - propertyOf<number>(node, "GroupTransparency") : undefined,
		buttonState: shades ? itemNameOf(node, "GuiState") : undefined,
		selected: selectedOf(node.machine) === node,
	};
}
