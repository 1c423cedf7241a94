import { selectCase, type Choice, type Readable, type Source, type ValueOf } from "@rbxts/inlay-core";
import { fromGuiService } from "./client";
import { PACKAGE } from "./package-name";

/** How large the display is in the room: a phone or tablet, a laptop or monitor, or a TV. */
export type DisplaySize = "Small" | "Medium" | "Large";

/** A value for each display size, or for some of them and a `default` for the rest. */
export type DisplayCases<T> =
	| { readonly Small: T; readonly Medium: T; readonly Large: T; readonly default?: T }
	| { readonly Small?: T; readonly Medium?: T; readonly Large?: T; readonly default: T };

/** The engine's class of the display. It goes by physical size, not by pixels. */
export const displaySize: Readable<DisplaySize> = fromGuiService("displaySize", "ViewportDisplaySize").map(
	({ Name }) => Name,
);

const CHOICE: Choice<DisplaySize> = {
	packageName: PACKAGE,
	noun: "display size",
	names: ["Small", "Medium", "Large"],
	current: displaySize,
};

/**
 * Returns a Readable of the value for the display's size. Each value may be any Source.
 *
 * @example
 * const columns = byDisplay({ Small: 3, default: 6 });
 */
export function byDisplay<T extends defined>(cases: DisplayCases<Source<T>>): Readable<T>;
/** The same for values of several types, such as the items of an enum, or a value and `false`. */
export function byDisplay<Cases extends DisplayCases<defined | false>>(
	cases: Cases & { readonly [Key in keyof Cases]: Key extends DisplaySize | "default" ? defined : never },
): Readable<ValueOf<Cases[keyof Cases]>>;
export function byDisplay(cases: DisplayCases<defined>): Readable<defined> {
	return selectCase<DisplaySize, defined>(CHOICE, "byDisplay", cases);
}
