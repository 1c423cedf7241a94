import { describeValue, fail } from "@rbxts/inlay-core";

import { PACKAGE } from "./package-name";

/** A way of playing. */
export type Layout = "MouseKeyboard" | "Gamepad" | "Touch";

/** Every layout, in the order in which to fall back on hardware that has not been used. */
export const LAYOUTS: ReadonlyArray<Layout> = ["MouseKeyboard", "Gamepad", "Touch"];

/** Throws unless the value is a layout. */
export function checkLayout(place: string, value: unknown): void {
	if (typeIs(value, "string") && LAYOUTS.includes(value as Layout)) return;
	fail(PACKAGE, `${place}: ${describeValue(value)} is not a layout. Use "MouseKeyboard", "Gamepad" or "Touch".`);
}
