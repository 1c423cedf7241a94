import { describeValue, fail, read } from "@rbxts/inlay-core";
import type { Source } from "@rbxts/inlay-core";
import { CALLBACK, checkOption, checkOptions, isAmount, isGuiObject, sourceRule } from "@rbxts/inlay-core/out/gui";

import { PACKAGE } from "./package-name";
import type { Options } from "./types";

function isSize(value: unknown): boolean {
	if (typeIs(value, "Vector2")) return isSize(value.X) && isSize(value.Y);
	return typeIs(value, "UDim2") || (isAmount(value) && value !== 0);
}

const RULES = {
	items: sourceRule("an array", (value) => typeIs(value, "table") && (1 in value || next(value)[0] === undefined)),
	keyOf: CALLBACK,
	itemSize: sourceRule("a number or a Vector2 above 0, a UDim2, or a function of the item", isSize),
	render: CALLBACK,
	template: {
		expected: "a GuiObject that is Archivable",
		test: (value: unknown): boolean => isGuiObject(value) && value.Archivable,
	},
	direction: {
		expected: '"vertical" or "horizontal"',
		test: (value: unknown): boolean => value === "vertical" || value === "horizontal",
	},
	columns: sourceRule(
		"a whole number from 1 up",
		(value) => isSize(value) && typeIs(value, "number") && value % 1 === 0,
	),
	gap: sourceRule("a number from 0 up", isAmount),
	margin: { expected: "a number from 0 up", test: isAmount },
};

/** Throws unless `virtualList` can start with these. */
export function checkArguments<T>(frame: ScrollingFrame, options: Options<T>): void {
	if (!typeIs(frame, "Instance") || !(frame as Instance).IsA("ScrollingFrame")) {
		fail(PACKAGE, `virtualList: ${describeValue(frame)} is not a ScrollingFrame. Pass the frame that scrolls.`);
	}
	if (!game.GetService("RunService").IsClient()) {
		fail(PACKAGE, "virtualList: a server cannot see what a player has scrolled to. Call it on the client.");
	}
	checkOptions(PACKAGE, "virtualList", frame, options, RULES);
	for (const name of ["items", "keyOf", "render"] as const) {
		if (options[name] !== undefined) continue;
		fail(PACKAGE, `${frame.GetFullName()}: the option ${name} is missing. Pass ${RULES[name].expected}.`);
	}
}

/** The current value of an option that is a Source, tracked and checked. */
export function readOption<T>(frame: ScrollingFrame, name: keyof typeof RULES, source: Source<T>): T {
	const value = read(source);
	checkOption(PACKAGE, frame, name, RULES[name], value);
	return value;
}
