import { checkType, computed, fail, toReadable, type Readable, type Source } from "@rbxts/inlay-core";
import { inputLayout } from "./input-layout";
import { checkLayout, LAYOUTS, PACKAGE, type Layout } from "./layout";

/** A value for each layout, or for some of them and a `default` for the rest. */
export type LayoutCases<T> =
	| { readonly MouseKeyboard: T; readonly Gamepad: T; readonly Touch: T; readonly default?: T }
	| { readonly MouseKeyboard?: T; readonly Gamepad?: T; readonly Touch?: T; readonly default: T };

/** The type of a Source's value. */
type Current<S> = S extends Readable<infer T> ? T : S extends () => infer T ? T : S;

/** `byLayout`, with errors that name `place`. */
export function selectCase<T>(place: string, cases: LayoutCases<Source<T>>): Readable<T> {
	checkType(PACKAGE, place, cases, "table");
	for (const [key] of cases as unknown as Map<unknown, unknown>) if (key !== "default") checkLayout(place, key);

	const sources = new Map<Layout, Readable<T>>();
	for (const layout of LAYOUTS) {
		const source = cases[layout] ?? cases.default;
		if (source === undefined) fail(PACKAGE, `${place}: there is no value for ${layout}. Add one, or a default.`);
		sources.set(layout, toReadable<T>(source));
	}
	return computed(() => sources.get(inputLayout.get())!.get());
}

/**
 * Returns a Readable of the value for the current layout. Each value may be any Source.
 *
 * @example
 * const buttonHeight = byLayout({ Touch: 64, default: 40 });
 */
export function byLayout<T extends defined>(cases: LayoutCases<Source<T>>): Readable<T>;
/** The same for values of several types, such as the items of an enum, or a value and `false`. */
export function byLayout<Cases extends LayoutCases<defined | false>>(
	cases: Cases & { readonly [Key in keyof Cases]: Key extends Layout | "default" ? defined : never },
): Readable<Current<Cases[keyof Cases]>>;
export function byLayout(cases: LayoutCases<defined>): Readable<defined> {
	return selectCase("byLayout", cases);
}
