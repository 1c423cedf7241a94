import { describeValue, saveProperty } from "@rbxts/inlay-core";
import { PACKAGE } from "./package-name";

/** A property that shows and hides an Instance. */
export type Property = "Visible" | "Enabled";

/** An Instance, as the holder of such a property. */
export type Switchable = Instance & Record<Property, boolean>;

/** Holds the value that a property had before it was managed. An attribute, so that a clone takes it along. */
const ORIGINAL_ATTRIBUTE = "InlayOriginalVisibility";
const PROPERTIES: ReadonlyArray<Property> = ["Visible", "Enabled"];

const propertyOfClass = new Map<string, Property | false>();

function hasProperty(instance: Instance, property: Property): boolean {
	const [found, value] = pcall(() => (instance as Switchable)[property]);
	// A child of that name is found too, but is no boolean.
	return found && typeIs(value, "boolean");
}

/** The property that the Instance's class has. The first Instance of a class with neither causes a warning. */
export function propertyOf(instance: Instance): Property | undefined {
	const className = instance.ClassName;
	let property = propertyOfClass.get(className);
	if (property === undefined) {
		property = PROPERTIES.find((name) => hasProperty(instance, name)) ?? false;
		propertyOfClass.set(className, property);
		if (!property) {
			warn(
				`[${PACKAGE}] ${describeValue(instance)}: a ${className} has neither Visible nor Enabled, so it is left alone. Tag what it holds, or pass an apply option.`,
			);
		}
	}
	return property || undefined;
}

function restoreInherited(instance: Instance, property: Property, original: boolean): void {
	instance.SetAttribute(ORIGINAL_ATTRIBUTE, undefined);
	if ((instance as Switchable)[property] !== original) (instance as Switchable)[property] = original;
}

/** Returns what puts the property back. A clone of a managed element gets the original value of what was cloned. */
export function saveOriginal(instance: Instance, property: Property): () => void {
	const inherited = instance.GetAttribute(ORIGINAL_ATTRIBUTE);
	if (typeIs(inherited, "boolean")) return () => restoreInherited(instance, property, inherited);
	const restore = saveProperty(instance as Switchable, property);
	// Not the styled value: written to a clone, that would override the style for good.
	instance.SetAttribute(ORIGINAL_ATTRIBUTE, (instance as Switchable)[property]);
	return () => {
		instance.SetAttribute(ORIGINAL_ATTRIBUTE, undefined);
		restore();
	};
}

/** Gives a clone of a managed element the value that the designer saved. Leaves any other Instance alone. */
export function restoreIfCloned(instance: Instance): void {
	const inherited = instance.GetAttribute(ORIGINAL_ATTRIBUTE);
	if (!typeIs(inherited, "boolean")) return;
	const property = propertyOf(instance);
	if (property) restoreInherited(instance, property, inherited);
}
