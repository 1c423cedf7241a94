import { Content } from "../datatypes";
import type { Member } from "../instances/class-model";
import { isA, Node } from "../instances/node";
import { assign, coerce, store } from "../instances/properties";

/** The model has one property for each of these values, under its older name. */
const MODELLED_AS = new Map([
	["ImageContent", "Image"],
	["HoverImageContent", "HoverImage"],
	["PressedImageContent", "PressedImage"],
	["TopImageContent", "TopImage"],
	["MidImageContent", "MidImage"],
	["BottomImageContent", "BottomImage"],
	["TopLeftRadius", "CornerRadius"],
]);

/** Older names for a value. A project that sets one on a saved Instance must override what Studio saved. */
export const LOADED_LAST = new Set(["Font", "IgnoreGuiInset"]);
for (const [, older] of MODELLED_AS) LOADED_LAST.add(older);

/** Writing these acts on an Instance's other properties or children, which are not all there yet. */
const STORED_AS_SAVED = new Set(["CanvasPosition", "Enabled", "TextScaled"]);

/** What Studio saves for `CHECKED_CLASSES`, and hides from scripts. */
const HIDDEN_PROPERTIES = new Set([
	"CameraCFrame",
	"CameraFieldOfView",
	"Confidential",
	"LocalizationMatchedSourceText",
	"LocalizationMatchIdentifier",
	"SourceAssetId",
	"TabKeyboardNavigation",
	"value",
]);

/** Other classes have too many hidden properties to tell an unknown one from them. */
const CHECKED_CLASSES = ["GuiBase2d", "UIBase", "Folder", "ValueBase"];

/** Whether a place sets a property that Roblox is not known to have. */
export function isUnknownProperty(node: Node, name: string, savedByStudio: boolean): boolean {
	if (node.info.members.has(name) || isStyle(node, name)) return false;
	if (savedByStudio) return !HIDDEN_PROPERTIES.has(name) && CHECKED_CLASSES.some((base) => isA(node, base));
	// Services have settings that scripts cannot see, and so that reflection does not list.
	return node.parent !== node.machine.game;
}

function isStyle(node: Node, name: string): boolean {
	return name === "Properties" && isA(node, "StyleRule");
}

function modelledMember({ info: { members } }: Node, name: string): Member | undefined {
	const own = members.get(name);
	const member = own?.modelled ? own : members.get(MODELLED_AS.get(name) ?? name);
	return member?.modelled ? member : undefined;
}

/** Sets a property that a place gives. `decode` gives its value, as the type that it is asked for. */
export function loadProperty(
	node: Node,
	name: string,
	savedByStudio: boolean,
	decode: (valueType: string) => unknown,
): void {
	if (isStyle(node, name)) {
		node.info.members.get("SetProperties")!.call?.(node.proxy, decode("Attributes"));
		return;
	}
	const member = modelledMember(node, name);
	// One that is not modelled can be left out, as reading it throws.
	if (!member) return;
	// A place gives content as its address.
	const decoded = (): unknown =>
		member.valueType === "Content" ? Content.fromUri(decode("Content") as string) : decode(member.valueType);
	// One that nothing depends on can be left out too, if the model cannot hold its value.
	if (member.inert) {
		pcall(() => assign(node, member, decoded()));
		return;
	}
	if (!savedByStudio) return assign(node, member, decoded());

	const isWorkedOut = member.kind !== "property" || (member.get && !member.set);
	if (isWorkedOut) return;
	const value = decoded();
	if (STORED_AS_SAVED.has(name)) store(node, name, coerce(node, member, value));
	else assign(node, member, value);
}
