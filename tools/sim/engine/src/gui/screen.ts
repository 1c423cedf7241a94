import { Enum } from "../enums";
import { Machine, perMachine } from "../world/machine";
import { Area, Pair, perAxis } from "./box";

/** The display of one machine, in pixels. */
export interface Screen {
	size: Pair;
	topbarHeight: number;
	/** What a notch or a home indicator takes from the left and top edges. */
	safeStart: Pair;
	/** The same, from the right and bottom edges. */
	safeEnd: Pair;
}

/** A machine's display. Whoever changes it must raise the machine's revision. */
export const screenOf = perMachine<Screen>(() => ({
	size: [1280, 720],
	topbarHeight: 58,
	safeStart: [0, 0],
	safeEnd: [0, 0],
}));

/** Room for Roblox's own buttons, at the left of the top bar. */
const TOPBAR_BUTTONS_WIDTH = 164;

/** How far the origin of `AbsolutePosition` is from the display's corner. */
export function guiInsetOf(machine: Machine): Pair {
	const { safeStart, topbarHeight } = screenOf(machine);
	return [safeStart[0], safeStart[1] + topbarHeight];
}

/** The part of the display that a ScreenGui with these insets covers. */
export function insetArea(machine: Machine, insets: Enum.ScreenInsets): Area {
	const { size, topbarHeight, safeStart, safeEnd } = screenOf(machine);
	const inset = guiInsetOf(machine);
	if (insets === Enum.ScreenInsets.None) return { position: perAxis((axis) => 0 - inset[axis]), size };

	const [width, height] = perAxis((axis) => size[axis] - safeStart[axis] - safeEnd[axis]);
	if (insets === Enum.ScreenInsets.CoreUISafeInsets)
		return { position: [0, 0], size: [width, height - topbarHeight] };
	if (insets === Enum.ScreenInsets.DeviceSafeInsets)
		return { position: [0, 0 - topbarHeight], size: [width, height] };
	return { position: [TOPBAR_BUTTONS_WIDTH, 0 - topbarHeight], size: [width - TOPBAR_BUTTONS_WIDTH, topbarHeight] };
}
