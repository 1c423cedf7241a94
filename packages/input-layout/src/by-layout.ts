import { selectCase, type Choice, type Readable, type Source, type ValueOf } from "@rbxts/inlay-core";
import { inputLayout } from "./input-layout";
import { LAYOUTS, type Layout } from "./layout";
import { PACKAGE } from "./package-name";

/** A value for each layout, or for some of them and a `default` for the rest. */
export type LayoutCases<T> =
	| { readonly MouseKeyboard: T; readonly Gamepad: T; readonly Touch: T; readonly default?: T }
	| { readonly MouseKeyboard?: T; readonly Gamepad?: T; readonly Touch?: T; readonly default: T };

/** The layout, as something to select a case by. */
export const LAYOUT_CHOICE: Choice<Layout> = {
	packageName: PACKAGE,
	noun: "layout",
	names: LAYOUTS,
	current: inputLayout,
};

/**
 * Returns a Readable of the value for the current layout. Each value may be any Source, so a function is called. For
 * no value, use `false` or `""` in place of `undefined`.
 *
 * @example
 * const buttonHeight = byLayout({ Touch: 64, default: 40 });
 */
export function byLayout<T>(cases: LayoutCases<Source<T & defined>>): Readable<T>;
/** The same for values of several types, such as the items of an enum, or a value and `false`. */
export function byLayout<Cases extends LayoutCases<defined | false>>(
	cases: Cases & { readonly [Key in keyof Cases]: Key extends Layout | "default" ? defined : never },
): Readable<ValueOf<Cases[keyof Cases]>>;
export function byLayout(cases: LayoutCases<defined>): Readable<defined> {
	return selectCase<Layout, defined>(LAYOUT_CHOICE, "byLayout", cases);
}
