import { Tally } from "./tally";

const suspended = { Interactable: new Tally(), ScrollingEnabled: new Tally(), GuiNavigationEnabled: new Tally() };

/** Whether it is a drag that has turned the object's `Interactable` off. */
export function isSuspended(object: GuiObject): boolean {
	return suspended.Interactable.has(object);
}

/** Turns a property off until the current scope ends, and every other scope that asked for the same. */
export function suspend<Name extends keyof typeof suspended>(
	object: Instance & Record<Name, boolean>,
	name: Name,
): void {
	const switches: Record<Name, boolean> = object;
	const tally: Tally = suspended[name];
	if (!switches[name] && !tally.has(object)) return;
	tally.hold(object, () => (switches[name] = true));
	switches[name] = false;
}
