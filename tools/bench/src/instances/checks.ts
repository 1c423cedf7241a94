import { verify } from "../types";
import type { Item } from "./views";

/** The labels in the one Frame in `parent`, which is outside the game so that nothing is laid out. */
export function labelsIn(parent: Instance, count: number): TextLabel[] {
	const labels = parent.GetChildren()[0].GetChildren() as TextLabel[];
	verify("the number of labels", labels.size(), count);
	return labels;
}

/** Throws unless the list in `parent` shows these items, in this order. */
export function verifyList(parent: Instance, items: ReadonlyArray<Item>): void {
	const texts = new Map<number, string>();
	for (const label of labelsIn(parent, items.size())) texts.set(label.LayoutOrder, label.Text);
	const first = texts.has(0) ? 0 : 1;
	items.forEach((item, index) => verify(`the text of row ${index}`, texts.get(first + index), item.text));
}
