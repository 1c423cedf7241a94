import { checkType, describeValue, fail } from "@rbxts/inlay-core";
import { PACKAGE } from "./package-name";

/** How much movement is deliberate. `math.huge` leaves only presses. */
export interface LayoutThresholds {
	/** How far a stick or a trigger must be pushed, where 1 is all the way. The default is 0.35. */
	readonly stick?: number;
	/** How many pixels the mouse must move in half a second. The default is 24. */
	readonly mouse?: number;
}

/** The thresholds in force. */
export const thresholds = { stick: 0.35, mouse: 24 };

/** Changes the thresholds that are given, for the whole client, and keeps the others. */
export function setLayoutThresholds(changes: LayoutThresholds): void {
	checkType(PACKAGE, "setLayoutThresholds", changes, "table");
	for (const [name, value] of changes as Map<unknown, unknown>) {
		if (name !== "stick" && name !== "mouse") {
			fail(PACKAGE, `setLayoutThresholds: ${describeValue(name)} is not a threshold. Use "stick" or "mouse".`);
		}
		const largest = name === "stick" ? 1 : math.huge;
		if (typeIs(value, "number") && value > 0 && (value <= largest || value === math.huge)) continue;
		const range = name === "stick" ? "above 0 and at most 1" : "of pixels above 0";
		fail(
			PACKAGE,
			`setLayoutThresholds, ${name}: got ${describeValue(value)}. Pass a number ${range}, or math.huge.`,
		);
	}
	thresholds.stick = changes.stick ?? thresholds.stick;
	thresholds.mouse = changes.mouse ?? thresholds.mouse;
}
