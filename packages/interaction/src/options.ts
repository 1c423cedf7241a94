import { describeValue, fail, read } from "@rbxts/inlay-core";
import type { Source } from "@rbxts/inlay-core";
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
import type { FocusScopeOptions, InteractionOptions, TooltipOptions } from "./types";

type Rules<Options> = Record<keyof Options, Rule>;

const SECONDS = sourceRule("a number of seconds from 0 up", isAmount);
const SIDES: ReadonlyArray<defined> = ["top", "bottom", "left", "right"];

const RULES = {
	interaction: {
		longPressDelay: SECONDS,
		repeatDelay: SECONDS,
		repeatInterval: SECONDS,
	} satisfies Rules<InteractionOptions>,
	focusScope: {
		first: sourceRule("a GuiObject", isGuiObject),
		remember: { ...BOOLEAN, isSource: false },
		onBack: CALLBACK,
		enabled: BOOLEAN,
		ready: BOOLEAN,
	} satisfies Rules<FocusScopeOptions>,
	tooltip: {
		side: sourceRule('"top", "bottom", "left" or "right"', (value) => SIDES.includes(value as defined)),
		gap: sourceRule("a number from 0 up", isAmount),
		delay: SECONDS,
		enabled: BOOLEAN,
	} satisfies Rules<TooltipOptions>,
};

type Current<S> = S extends () => infer T ? T : never;

/** Gives the current value of an option that is a Source, checked and tracked. */
export type OptionReader<Options> = <Name extends keyof Options & string>(
	name: Name,
) => Current<Options[Name]> | undefined;

/** Throws unless `caller` can work here, with this object and these options. Returns their reader. */
export function checkArguments<Options extends object>(
	caller: keyof typeof RULES,
	gui: Instance,
	options: Options,
): OptionReader<Options> {
	if (!game.GetService("RunService").IsClient()) {
		fail(PACKAGE, `${caller}: the server gets no input. Call it from a client script.`);
	}
	const takesLayer = caller === "focusScope";
	if (!(typeIs(gui, "Instance") && gui.IsA(takesLayer ? "GuiBase2d" : "GuiObject"))) {
		const expected = takesLayer ? "a GuiObject or a ScreenGui" : "a GuiObject, such as a TextButton";
		fail(PACKAGE, `${caller}: got ${describeValue(gui)}. Pass ${expected}.`);
	}
	const rules: Record<string, Rule> = RULES[caller];
	checkOptions(PACKAGE, caller, gui, options, rules);
	const sources = table.clone(options) as Record<string, Source<unknown>>;
	return (name) => {
		const value = read(sources[name]);
		checkOption(PACKAGE, gui, name, rules[name], value);
		return value as never;
	};
}
