// Outside the UI, a property only holds its value and an event never fires, so that a game's scripts can go on.
import { host } from "../host";
import type { Member } from "./class-model";

/** Where a member that did nothing would give a wrong screen or lose input, and so has to throw until it is modelled. */
const STRICT_FAMILIES = [
	"CollectionService",
	"ContextActionService",
	"GuiBase2d",
	"GuiService",
	"InputAction",
	"InputBinding",
	"InputContext",
	"InputObject",
	"RunService",
	"StyleBase",
	"StyleQuery",
	"UIBase",
	"UserInputService",
	"Workspace",
];

const HELD_TYPES = new Set(
	(
		"boolean number string BrickColor CFrame Color3 ColorSequence Content Font NumberRange NumberSequence " +
		"PhysicalProperties Rect UDim UDim2 Vector2 Vector3"
	).split(" "),
);

/** Whether the members that a class declares may be inert. */
export function allowsInert(lineage: ReadonlySet<string>): boolean {
	// What Instance and Object declare, the UI has too.
	return lineage.size() > 2 && !STRICT_FAMILIES.some((family) => lineage.has(family));
}

/** Makes an event or a writable property usable with no model. Any other member stays as it is. */
export function makeInert(member: Member): void {
	const { kind, readOnly, valueType } = member;
	const isReference = host.classes.has(valueType);
	const canHold = isReference || HELD_TYPES.has(valueType) || valueType.sub(1, 5) === "Enum.";
	if (kind !== "event" && (kind !== "property" || readOnly || !canHold)) return;
	member.modelled = true;
	member.inert = true;
	member.lacksDefault = kind === "property" && !isReference;
	member.storage = "double";
}
