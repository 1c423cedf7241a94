import { describeValue, fail, read } from "@rbxts/inlay-core";
import {
	BOOLEAN,
	CALLBACK,
	checkOption,
	checkOptions,
	isAmount,
	isGuiObject,
	sourceRule,
} from "@rbxts/inlay-core/out/gui";
import type { Rule } from "@rbxts/inlay-core/out/gui";

import { PACKAGE } from "./package-name";
import { Filter, PayloadValue } from "./payload";
import type { DraggableOptions, SortableOptions } from "./types";

type Rules = Readonly<Record<string, Rule>>;
type Current<S> = S extends () => infer T ? T : never;

function isGamepadButton(value: unknown): boolean {
	if (!typeIs(value, "EnumItem") || value.EnumType !== Enum.KeyCode) return false;
	return value.Name.match("^Button")[0] !== undefined || value.Name.match("^DPad")[0] !== undefined;
}

function isPositionList(value: unknown): boolean {
	if (!typeIs(value, "table")) return false;
	for (const [key, item] of value as Map<unknown, unknown>) {
		if (!typeIs(key, "number") || !typeIs(item, "UDim2")) return false;
	}
	return true;
}

const BOOLEAN_OR_AMOUNT = sourceRule(
	"a boolean, or a number from 0 up",
	(value) => typeIs(value, "boolean") || isAmount(value),
);

const DRAGGABLE: Record<keyof DraggableOptions, Rule> = {
	enabled: BOOLEAN,
	handle: sourceRule("a GuiObject", isGuiObject),
	move: { ...BOOLEAN, isSource: false },
	lift: {
		expected: 'a boolean, "ghost" or a function that makes the ghost',
		test: (value) => typeIs(value, "boolean") || value === "ghost" || typeIs(value, "function"),
	},
	axis: sourceRule('"x" or "y"', (value) => value === "x" || value === "y"),
	bounds: sourceRule(
		'"parent", "screen", a GuiObject or a Rect',
		(value) => value === "parent" || value === "screen" || isGuiObject(value) || typeIs(value, "Rect"),
	),
	threshold: sourceRule("a number from 0 up", isAmount),
	holdDelay: sourceRule("a number of seconds from 0 up", isAmount),
	grid: sourceRule("a number or a Vector2, from 0 up", (value) =>
		typeIs(value, "Vector2") ? isAmount(value.X) && isAmount(value.Y) : isAmount(value),
	),
	snapPoints: sourceRule("an array of UDim2", isPositionList),
	snapRadius: sourceRule("a number from 0 up", (value) => value === math.huge || isAmount(value)),
	inertia: BOOLEAN_OR_AMOUNT,
	elastic: BOOLEAN_OR_AMOUNT,
	constrain: CALLBACK,
	payload: sourceRule("the result of kind.of(value)", (value) => value instanceof PayloadValue),
	gamepadButton: {
		expected: "false, or the KeyCode of a gamepad's button other than ButtonB, which cancels",
		test: (value) => value === false || (isGamepadButton(value) && value !== Enum.KeyCode.ButtonB),
	},
	onDragStart: CALLBACK,
	onDrag: CALLBACK,
	onDragEnd: CALLBACK,
};

const SORTABLE: Record<keyof SortableOptions, Rule> = {
	onReorder: CALLBACK,
	enabled: BOOLEAN,
	handle: CALLBACK,
	holdDelay: DRAGGABLE.holdDelay,
	payload: CALLBACK,
	gamepadButton: DRAGGABLE.gamepadButton,
};

const RULES: Record<"draggable" | "dropZone" | "sortable", Rules> = {
	draggable: DRAGGABLE,
	sortable: SORTABLE,
	dropZone: {
		accepts: { expected: "a kind from dragKind()", test: (value) => value instanceof Filter },
		enabled: BOOLEAN,
		onDrop: CALLBACK,
	},
};

/** Throws unless `caller` can work here, with this object and these options. A Source is checked when it is read. */
export function checkArguments(caller: keyof typeof RULES, gui: GuiObject, options: object): void {
	if (!game.GetService("RunService").IsClient()) {
		fail(PACKAGE, `${caller}: the server gets no input. Call it from a client script.`);
	}
	if (!isGuiObject(gui)) fail(PACKAGE, `${caller}: got ${describeValue(gui)}. Pass a GuiObject, such as a Frame.`);
	checkOptions(PACKAGE, caller, gui, options, RULES[caller]);
}

/** Reads and checks the current value of an option that is a Source. */
export function readOption<Name extends keyof DraggableOptions>(
	gui: GuiObject,
	options: Pick<DraggableOptions, Name>,
	name: Name,
): Current<DraggableOptions[Name]> | undefined {
	const value: unknown = read(options[name]);
	checkOption(PACKAGE, gui, name, DRAGGABLE[name], value);
	return value as Current<DraggableOptions[Name]>;
}
