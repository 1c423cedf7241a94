import { onCleanup, readStyled, saveProperty } from "@rbxts/inlay-core";

const { X, XY } = Enum.AutomaticSize;

function growsWithText(object: Instance): object is TextLabel {
	if (!object.IsA("TextLabel") && !object.IsA("TextButton")) return false;
	const automatic = readStyled(object, "AutomaticSize");
	return (automatic === X || automatic === XY) && !object.FindFirstChildOfClass("UISizeConstraint");
}

/**
 * Wraps the text that makes the content wider than `width` pixels on screen, until the current scope ends. `scale` is
 * what the content is drawn at.
 */
export function wrapText(content: GuiObject, width: number, scale: number): void {
	const labels = [content, ...content.GetDescendants()].filter(growsWithText);
	const widest = labels.reduce((most, label) => math.max(most, label.AbsoluteSize.X), 0);
	// What is around the widest label, such as padding and an icon, keeps its room.
	const room = width - (content.AbsoluteSize.X - widest);
	for (const label of labels) {
		if (room <= 0 || label.AbsoluteSize.X <= room) continue;
		onCleanup(saveProperty(label, "TextWrapped"));
		onCleanup(saveProperty(label, "AutomaticSize"));
		label.TextWrapped = true;
		label.AutomaticSize = XY;
		const limit = new Instance("UISizeConstraint");
		onCleanup(limit);
		limit.MaxSize = new Vector2(math.floor(room / scale), math.huge);
		limit.Parent = label;
	}
}
