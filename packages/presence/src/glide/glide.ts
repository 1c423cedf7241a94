import { describeValue, fail, onCleanup, openScope, prefersReducedMotion, readStyled } from "@rbxts/inlay-core";
import type { Dispose } from "@rbxts/inlay-core";
import { checkAmount, checkOptions } from "../checks";
import { PACKAGE } from "../package-name";
import { RowGlide } from "./row-glide";
import { whyNotShiftable } from "./shift";
import { watchRows } from "./watch-rows";

/** Options of `glide`. */
export interface GlideOptions {
	/** Radians a second, as for a spring. The default is 18, which takes about a third of a second. */
	readonly speed?: number;
}

/** For how long a move still counts as the result of a reorder, since the engine may lay out a frame late. */
const LAYOUT_SECONDS = 0.1;

/** The point that places are measured from, which moves along when the list is moved or scrolled. */
function originOf(list: GuiObject): Vector2 {
	// A list that grows to fit its rows stays put at its anchor.
	const anchor = list.AbsolutePosition.add(list.AbsoluteSize.mul(readStyled(list, "AnchorPoint")));
	return list.IsA("ScrollingFrame") ? anchor.sub(list.CanvasPosition) : anchor;
}

/** Whether a row that has just moved by `distance` is scrolled out of view for all of the way. */
function staysOutOfView(list: GuiObject, row: GuiObject, distance: Vector2): boolean {
	if (!list.IsA("ScrollingFrame") || !readStyled(list, "ClipsDescendants")) return false;
	const now = row.AbsolutePosition.sub(list.AbsolutePosition);
	const before = now.sub(distance);
	const [least, most] = [now.Min(before), now.Max(before).add(row.AbsoluteSize)];
	return most.X < 0 || most.Y < 0 || least.X > list.AbsoluteSize.X || least.Y > list.AbsoluteSize.Y;
}

function glideRows(list: GuiObject, speed: number): void {
	const glides = new Map<GuiObject, RowGlide>();
	let places = new Map<GuiObject, Vector2>();
	let reorderedAt = -math.huge;
	let hasWarned = false;

	const start = (row: GuiObject): RowGlide | undefined => {
		const problem = whyNotShiftable(row);
		if (problem === undefined) {
			const started = new RowGlide(row, speed, () => glides.delete(row));
			glides.set(row, started);
			return started;
		}
		if (hasWarned) return undefined;
		hasWarned = true;
		warn(
			`[${PACKAGE}] glide: ${describeValue(row)} ${problem}, so it jumps instead of gliding. Put it in a transparent Frame, and give that the Size and LayoutOrder.`,
		);
	};

	onCleanup(() => glides.forEach((each) => each.stop()));
	watchRows(list, (isReorder) => {
		if (isReorder && !prefersReducedMotion()) reorderedAt = os.clock();
		const mayGlide = os.clock() - reorderedAt < LAYOUT_SECONDS;
		const [origin, previous] = [originOf(list), places];
		places = new Map();
		for (const row of list.GetChildren()) {
			if (!row.IsA("GuiObject") || !readStyled(row, "Visible")) continue;
			const place = row.AbsolutePosition.sub(origin);
			places.set(row, place);
			if (!mayGlide) continue;
			const distance = place.sub(previous.get(row) ?? place);
			if (distance.Magnitude < 1) continue;
			reorderedAt = -math.huge;
			(glides.get(row) ?? (staysOutOfView(list, row, distance) ? undefined : start(row)))?.placeMoved(distance);
		}
		for (const [row, each] of glides) if (!places.has(row)) each.stop();
	});
}

/**
 * Has the rows of `list` glide to their new places when its UIListLayout or UIGridLayout reorders them, or makes or
 * closes a gap. A layout holds each row itself in place, so a row is a transparent frame, and what it contains glides.
 *
 * @example
 * create("ScrollingFrame", { use: [glide], children: [create("UIListLayout"), rows] });
 */
export function glide(list: GuiObject, options: GlideOptions = {}): Dispose {
	if (!typeIs(list, "Instance") || !list.IsA("GuiObject")) {
		fail(PACKAGE, `glide: the list is ${describeValue(list)}. Pass the GuiObject that holds the layout.`);
	}
	checkOptions("glide", options, { speed: "number" });
	const speed = checkAmount("glide", "speed", options.speed ?? 18);
	if (speed === 0) fail(PACKAGE, "glide: speed is 0, so no row would ever arrive. Pass a number above 0.");
	return openScope(() => glideRows(list, speed), list);
}
