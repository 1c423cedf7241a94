import { Enum } from "../enums";
import { argument, enumArgument, floatArgument } from "./arguments";
import { defineDatatype, defineLibrary } from "./define";
import { int32 } from "./numbers";

const CALLEE = "TweenInfo.new";
const FIELDS = ["Time", "DelayTime", "RepeatCount", "Reverses", "EasingDirection", "EasingStyle"] as const;

const seal = defineDatatype<TweenInfo>("TweenInfo", {
	equals: (a, b) => FIELDS.every((field) => a[field] === b[field]),
	format: (info) => FIELDS.map((field) => `${field}:${info[field]}`).join(" "),
});

/** The `TweenInfo` global. */
export const TweenInfo = defineLibrary<TweenInfoConstructor>("TweenInfo", {
	new: (time = 1, style?: unknown, direction?: unknown, repeatCount = 0, reverses = false, delayTime = 0) =>
		seal({
			Time: floatArgument(CALLEE, 1, time),
			EasingStyle: enumArgument<Enum.EasingStyle>(CALLEE, 2, style, Enum.EasingStyle.Quad),
			EasingDirection: enumArgument<Enum.EasingDirection>(CALLEE, 3, direction, Enum.EasingDirection.Out),
			RepeatCount: int32(argument(CALLEE, 4, "number", repeatCount)),
			Reverses: argument(CALLEE, 5, "boolean", reverses),
			DelayTime: floatArgument(CALLEE, 6, delayTime),
		}),
});
