import { onCleanup } from "@rbxts/inlay-core";

const spacers = new Set<Instance>();

/** Whether the Instance only keeps room during a drag. */
export function isSpacer(instance: Instance): boolean {
	return spacers.has(instance);
}

/** Makes an invisible object that lasts until the current scope ends. */
export function createSpacer(className: string): GuiObject {
	const spacer = new Instance(className as "Frame") as GuiObject;
	if (spacer.IsA("TextButton") || spacer.IsA("TextLabel")) spacer.TextTransparency = 1;
	if (spacer.IsA("ImageButton") || spacer.IsA("ImageLabel")) spacer.ImageTransparency = 1;
	spacer.Name = "DragSpacer";
	spacer.Archivable = false;
	spacer.BackgroundTransparency = 1;
	spacer.Interactable = false;
	spacer.Selectable = false;
	spacers.add(spacer);
	onCleanup(() => spacers.delete(spacer));
	onCleanup(spacer);
	return spacer;
}
