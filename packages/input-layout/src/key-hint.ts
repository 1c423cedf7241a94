import { describeValue, fail, isReadable, selectCase, type Readable, type Source } from "@rbxts/inlay-core";
import { actionHint } from "./action-hint";
import { LAYOUT_CHOICE, type LayoutCases } from "./by-layout";
import { computedHint, hintForKeys, type KeyHint } from "./hints";
import { labelOf } from "./key-labels";
import { type Layout } from "./layout";
import { PACKAGE } from "./package-name";

/** What a hint can name: a key or gamepad button, an input type such as `MouseButton1`, or your own text. */
export type Control = Enum.KeyCode | Enum.UserInputType | string;

function isAction(value: unknown): value is InputAction {
	return typeIs(value, "Instance") && value.IsA("InputAction");
}

function checkControl(place: string, value: unknown): void {
	if (typeIs(value, "string") || isAction(value)) return;
	if (typeIs(value, "EnumItem") && (value.EnumType === Enum.KeyCode || value.EnumType === Enum.UserInputType)) return;
	fail(
		PACKAGE,
		`${place}: cannot show ${describeValue(value)}. Pass a KeyCode, a UserInputType, a string or an InputAction.`,
	);
}

function hintFor(control: Control): KeyHint {
	checkControl("keyHint", control);
	if (typeIs(control, "string")) return { text: control, glyph: "" };
	if (control.EnumType !== Enum.KeyCode) return { text: labelOf(control.Name), glyph: "" };
	return hintForKeys([control as Enum.KeyCode]);
}

/**
 * Returns a Readable of the text and glyph for the current layout's control, as the player's keyboard or gamepad
 * names it. Each control may be any Source, for keys that can be rebound. An InputAction stands for its first
 * binding for the layout, with any `DisplayName` and `DisplayImage`. Directions read as `W/A/S/D`, a `UIButton` as `Tap`,
 * and no binding as `""`.
 *
 * @example
 * const open = keyHint({ MouseKeyboard: Enum.KeyCode.E, Gamepad: Enum.KeyCode.ButtonX, Touch: "Tap" });
 * effect(() => {
 * 	label.Text = `${open.get().text} to open`;
 * });
 */
export function keyHint(controls: LayoutCases<Source<Control | InputAction>> | InputAction): Readable<KeyHint> {
	const cases = isAction(controls) ? { default: controls } : controls;
	const control = selectCase<Layout, Control | InputAction>(LAYOUT_CHOICE, "keyHint", cases);
	for (const [layout, source] of cases as unknown as Map<string, unknown>) {
		if (!typeIs(source, "function") && !isReadable(source)) checkControl(`keyHint, ${layout}`, source);
	}

	const ofAction = control.map((current) => isAction(current) && actionHint(current));
	return computedHint(() => {
		const hint = ofAction.get();
		return hint ? hint.get() : hintFor(control.get() as Control);
	});
}
