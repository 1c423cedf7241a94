import { onCleanup, readStyled, saveProperty } from "@rbxts/inlay-core";
import { styleLinkOf, watchDestruction } from "@rbxts/inlay-core/out/gui";

/** Above any order that a game is likely to use. */
const DISPLAY_ORDER = 1_000_000;

/** The Instances around a tooltip's content. */
export interface Overlay {
	readonly screen: ScreenGui;
	/** What is moved, so that the content's own Position is free to be animated. */
	readonly holder: Frame;
	readonly scale: UIScale;
}

function override<Name extends keyof WritableInstanceProperties<GuiObject>>(
	object: GuiObject,
	name: Name,
	value: GuiObject[Name],
	restores: Array<() => void>,
): void {
	if (readStyled(object, name) === value) return;
	restores.push(saveProperty(object, name));
	object[name] = value;
}

/** Shows the content at its holder's corner, and lets all input through it, until the current scope ends. */
function prepare(content: GuiObject): void {
	const restores: Array<() => void> = [];
	onCleanup(() => restores.forEach((restore) => restore()));
	override(content, "AnchorPoint", Vector2.zero, restores);
	override(content, "Position", new UDim2(), restores);
	override(content, "Visible", true, restores);

	const letInputThrough = (object: Instance): void => {
		if (!object.IsA("GuiObject")) return;
		override(object, "Active", false, restores);
		override(object, "InputSink", Enum.InputSink.None, restores);
		override(object, "Selectable", false, restores);
	};
	for (const object of [content, ...content.GetDescendants()]) letInputThrough(object);
	onCleanup(content.DescendantAdded.Connect(letInputThrough));
}

function shareStyles(control: GuiObject, content: GuiObject): void {
	const link = styleLinkOf(control);
	if (!link || content.FindFirstChildOfClass("StyleLink")) return;
	// On the content, so that no rule reaches the holder.
	const copy = new Instance("StyleLink");
	copy.StyleSheet = link.StyleSheet;
	copy.Parent = content;
	onCleanup(copy);
}

/**
 * Puts content in a ScreenGui of its own, where nothing clips it, until the current scope ends. Content that had a
 * parent then returns to it, if that still exists, and other content is destroyed.
 */
export function createOverlay(control: GuiObject, layer: ScreenGui, content: GuiObject): Overlay {
	const screen = new Instance("ScreenGui");
	onCleanup(screen);
	screen.Name = "InlayTooltip";
	screen.DisplayOrder = math.max(DISPLAY_ORDER, layer.DisplayOrder);
	screen.ResetOnSpawn = false;
	screen.ZIndexBehavior = Enum.ZIndexBehavior.Sibling;

	const holder = new Instance("Frame");
	holder.Name = "Holder";
	holder.BackgroundTransparency = 1;
	// Nothing under it counts as covering a control or a drop zone.
	holder.Interactable = false;
	holder.Parent = screen;
	const scale = new Instance("UIScale");
	scale.Parent = holder;

	const home = content.Parent;
	content.Parent = holder;
	if (home) {
		const isHomeDestroyed = watchDestruction(home);
		onCleanup(() => {
			if (content.Parent === holder && !isHomeDestroyed()) content.Parent = home;
		});
	}
	shareStyles(control, content);
	screen.Parent = layer.FindFirstAncestorWhichIsA("BasePlayerGui") ?? layer.Parent;
	prepare(content);
	return { screen, holder, scale };
}
