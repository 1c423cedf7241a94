import { Enum } from "../enums";
import { paddingOf } from "../gui/contents";
import type { Drawn } from "../gui/draw-order";
import { roomOf } from "../gui/layout";
import { contentTextOf, drawnTextSize, hasText } from "../gui/text-metrics";
import { focusedTextBox } from "../input/text-focus";
import { isA, Node } from "../instances/node";
import { propertyOf } from "../instances/properties";
import { itemNameOf, paintOf } from "./paint";
import { strokeOn } from "./surface";

function textStrokeOf(node: Node): object | undefined {
	if (propertyOf<number>(node, "TextStrokeTransparency") >= 1) return undefined;
	return { color: paintOf(node, "TextStrokeColor3", "TextStrokeTransparency"), width: 1 };
}

/** An object's text, if it is of a class that has any: the host's `Lettering`. */
export function letteringOf(drawn: Drawn): object | undefined {
	const { node, box } = drawn;
	if (!hasText(node)) return undefined;
	const [source, content] = [propertyOf<string>(node, "Text"), contentTextOf(node)];
	const isPlaceholder = source === "" && isA(node, "TextBox");
	const font = propertyOf<Font>(node, "FontFace");
	const { start, total } = paddingOf(node, box.size, box.scale);
	return {
		text: isPlaceholder ? propertyOf<string>(node, "PlaceholderText") : source,
		// Rich text that is malformed is its own content, and is shown as it is.
		isMarkup: source !== content,
		isPlaceholder,
		focused: focusedTextBox(node.machine) === node,
		visibleGraphemes: propertyOf<number>(node, "MaxVisibleGraphemes"),
		color: paintOf(node, isPlaceholder ? "PlaceholderColor3" : "TextColor3", "TextTransparency"),
		outline: strokeOn(drawn, "text") ?? textStrokeOf(node),
		size: drawnTextSize(node, roomOf(node).size, box.scale),
		lineHeight: propertyOf<number>(node, "LineHeight"),
		family: font.Family,
		weight: font.Weight.Value,
		italic: font.Style === Enum.FontStyle.Italic,
		alignX: itemNameOf(node, "TextXAlignment"),
		alignY: itemNameOf(node, "TextYAlignment"),
		wraps: propertyOf<boolean>(node, "TextWrapped"),
		truncates: propertyOf(node, "TextTruncate") !== Enum.TextTruncate.None,
		padding: [start[1], total[0] - start[0], total[1] - start[1], start[0]],
	};
}

/** An object's image, if it is of a class that has one: the host's `Picture`. */
export function pictureOf({ node }: Drawn): object | undefined {
	if (!node.info.members.has("Image")) return undefined;
	return {
		id: propertyOf<string>(node, "Image"),
		tint: paintOf(node, "ImageColor3", "ImageTransparency"),
		scaleType: itemNameOf(node, "ScaleType"),
	};
}
