import { attempt, callSafely, describeValue, fail } from "@rbxts/inlay-core";
import { isFinite, mismatch, numberList } from "@rbxts/inlay-core/out/motion";
import { checkOptions } from "./checks";
import { engineCurve } from "./engine/engine-curves";
import { bezier } from "./logic/bezier";
import type { Curve } from "./logic/timing";
import { PACKAGE } from "./package-name";

const FOUR_NUMBERS = numberList(4);

/** Adapts a user's function, so that nothing it does can break the frame. Once it has failed, moves jump. */
function guarded(subject: string, easing: (time: number) => unknown): Curve {
	let hasFailed = false;
	return (time) => {
		if (hasFailed) return 1;
		const { outcome, value } = attempt(easing, time);
		if (isFinite(value)) return value;
		hasFailed = true;
		if (outcome === "threw") return 1;
		const deed = outcome === "yielded" ? "yielded" : `returned ${describeValue(value)}`;
		callSafely(fail, PACKAGE, `${subject} ${deed} for ${time}. Return a finite number, without yielding.`);
		return 1;
	};
}

/** Returns the item of an enum, given it or its name. */
function itemOf<Item extends EnumItem>(subject: string, family: { GetEnumItems(): Item[] }, given: unknown): Item {
	if (typeIs(given, "EnumItem") && given.EnumType === (family as unknown)) return given as Item;
	const items = family.GetEnumItems();
	const named = items.find((item) => item.Name === given);
	return named ?? fail(PACKAGE, subject + mismatch(given, `one of ${items.map((item) => item.Name).join(", ")}`));
}

function bezierCurve(subject: string, points: number[]): Curve {
	const [x1, y1, x2, y2] = points;
	if (FOUR_NUMBERS.check(points) !== undefined || math.min(x1, x2) < 0 || math.max(x1, x2) > 1) {
		fail(PACKAGE, `${subject} is no cubic Bézier. Pass [x1, y1, x2, y2], all finite, with x1 and x2 from 0 to 1.`);
	}
	return bezier(x1, y1, x2, y2);
}

/** Checks an `Easing`, and returns its curve. `subject` is the place and the option, as in `tween: easing`. */
export function curveOf(subject: string, easing: unknown): Curve {
	if (typeIs(easing, "function")) return guarded(subject, easing);
	if (!typeIs(easing, "table"))
		return engineCurve(itemOf(subject, Enum.EasingStyle, easing), Enum.EasingDirection.Out);
	if ((easing as unknown[]).size() > 0) return bezierCurve(subject, easing as number[]);
	checkOptions(subject, easing, { style: "any", direction: "any" });
	const { style, direction = Enum.EasingDirection.Out } = easing as { style: unknown; direction?: unknown };
	return engineCurve(
		itemOf(`${subject}.style`, Enum.EasingStyle, style),
		itemOf(`${subject}.direction`, Enum.EasingDirection, direction),
	);
}
