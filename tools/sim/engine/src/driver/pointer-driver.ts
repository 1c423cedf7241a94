import type { Finger as ReleasedFinger, PointerInput, Target } from "../../../../../packages/testing/src/input";
import { robloxTypeOf } from "../datatypes/type-names";
import { areaContains, boundsOf, centerOf, intersect, Pair, pairOf, vectorOf } from "../gui/box";
import { findOnScreen } from "../gui/draw-order";
import { boxOf } from "../gui/layout";
import { mousePoint, moveMouse, pressMouse, releaseMouse, turnWheel } from "../input/mouse";
import { beginTouch, endTouch, moveTouch } from "../input/touch";
import { fullName, nodeOf } from "../instances/node";
import { raise } from "../luau";
import type { Machine } from "../world/machine";

export type { Target };

/** A finger on the display. */
export interface Finger extends ReleasedFinger {
	readonly moveBy: (offset: Vector2) => void;
	/** Ends the touch in state Cancel, as the system does for a phone call. */
	readonly cancel: () => void;
}

/** A client's mouse and touchscreen. Input goes to whatever is in front at the target. */
export interface PointerDriver extends PointerInput {
	readonly moveMouseBy: (offset: Vector2) => void;
	/** Puts a new finger down. */
	readonly touch: (target: Target) => Finger;
}

/** Where the player aims for a target. For an object whose middle is clipped, it is the middle of the rest. */
export function pointOf(machine: Machine, target: Target): Pair {
	if (robloxTypeOf(target) === "Vector2") return pairOf(target as Vector2);
	const node =
		nodeOf(target as unknown) ?? raise(`[sim] A target is a GuiObject or a Vector2, not ${robloxTypeOf(target)}.`);
	const drawn = node.machine === machine ? findOnScreen(node) : undefined;
	if (!drawn) {
		const causes = "hidden, clipped, of no size or not in a ScreenGui in PlayerGui";
		raise(
			`[sim] ${fullName(node)} is not on the screen of ${machine.name}: it is ${causes}. To aim there anyway, use centerOf.`,
		);
	}
	const center = centerOf(drawn.box);
	return areaContains(drawn.clip, center) ? center : centerOf(intersect(boundsOf(drawn.box), drawn.clip));
}

function shifted([x, y]: Pair, offset: Vector2): Pair {
	return [x + offset.X, y + offset.Y];
}

/** Makes the pointer part of a client's driver. */
export function createPointerDriver(machine: Machine): PointerDriver {
	const approach = (target: Target | undefined): void => {
		if (target) moveMouse(machine, pointOf(machine, target));
	};
	return {
		click: (target, button = 1) => {
			moveMouse(machine, pointOf(machine, target));
			pressMouse(machine, button);
			releaseMouse(machine, button);
		},
		hover: (target) => moveMouse(machine, pointOf(machine, target)),
		moveMouseBy: (offset) => moveMouse(machine, shifted(mousePoint(machine), offset)),
		mouseDown: (target, button = 1) => {
			approach(target);
			pressMouse(machine, button);
		},
		mouseUp: (target, button = 1) => {
			approach(target);
			releaseMouse(machine, button);
		},
		wheel: (notches) => {
			for (const _ of $range(1, math.abs(notches))) turnWheel(machine, math.sign(notches));
		},
		tap: (target) => endTouch(beginTouch(machine, pointOf(machine, target)), false),
		touch: (start) => {
			const contact = beginTouch(machine, pointOf(machine, start));
			return {
				moveTo: (target) => moveTouch(contact, pointOf(machine, target)),
				moveBy: (offset) => moveTouch(contact, shifted(contact.point, offset)),
				lift: () => endTouch(contact, false),
				cancel: () => endTouch(contact, true),
			};
		},
		centerOf: (object) => vectorOf(centerOf(boxOf(nodeOf(object)))),
	};
}
