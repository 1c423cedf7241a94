import { readStyled, saveProperty } from "..";

import { CountedSet } from "./counted-set";

type Name = "Interactable" | "ScrollingEnabled" | "GuiNavigationEnabled";
type Switches = Record<Name, boolean>;

/** The objects on which one property is off, and what to do with each afterwards. */
interface TurnedOff {
	readonly objects: CountedSet;
	readonly restores: Map<Instance, () => void>;
}

const turnedOff: Record<Name, TurnedOff> = {
	Interactable: { objects: new CountedSet(), restores: new Map() },
	ScrollingEnabled: { objects: new CountedSet(), restores: new Map() },
	GuiNavigationEnabled: { objects: new CountedSet(), restores: new Map() },
};

/** Whether it is `turnOff`, and not the game, that has turned the object's `Interactable` off. */
export function isTurnedOff(object: GuiObject): boolean {
	return turnedOff.Interactable.objects.has(object);
}

/** Turns a property off until the current scope ends, and every other scope that asked for the same. */
export function turnOff<Property extends Name>(object: Instance & Record<Property, boolean>, name: Property): void {
	const { objects, restores }: TurnedOff = turnedOff[name];
	if (!readStyled(object, name) && !objects.has(object)) return;
	objects.add(object, () => {
		restores.set(object, saveProperty(object, name));
		(object as unknown as Switches)[name as Name] = false;
		return () => {
			const restore = restores.get(object)!;
			restores.delete(object);
			restore();
		};
	});
}

/**
 * Wraps the `write` of a binding, if `turnOff` can hold its property. A value that comes meanwhile then takes effect
 * afterwards. The engine signals no write of `false` over `false`, so `turnOff` cannot notice one by itself.
 */
export function respectTurnOff(
	object: Instance,
	name: string,
	write: (value: unknown) => void,
): (value: unknown) => void {
	const restores = (turnedOff[name as Name] as TurnedOff | undefined)?.restores;
	if (!restores) return write;
	const switches = object as unknown as Switches;
	return (value) => {
		write(value);
		if (!restores.has(object)) return;
		restores.set(object, () => (switches[name as Name] = value === true));
		switches[name as Name] = false;
	};
}
