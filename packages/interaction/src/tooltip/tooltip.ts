import {
	checkType,
	computed,
	effect,
	keepContext,
	onCleanup,
	openScope,
	runBehavior,
	state,
	untrack,
} from "@rbxts/inlay-core";
import type { Dispose, Readable } from "@rbxts/inlay-core";
import { isShown } from "@rbxts/inlay-core/out/gui";
import type { Pointer } from "@rbxts/inlay-core/out/gui";

import { watchControl } from "../control";
import { checkArguments } from "../options";
import { PACKAGE } from "../package-name";
import { isFinger, LONG_PRESS_DELAY, preventClick } from "../press";
import type { Press } from "../press";
import { Stack } from "../stack";
import { after } from "../timer";
import type { Side, TooltipOptions } from "../types";
import { inherited } from "../watched";
import { show } from "./show";

const DELAY = 0.4;
/** For this many seconds after one tooltip the next has no delay, so that a player can read along a row of icons. */
const READING_PAUSE = 0.3;

let readingUntil = -math.huge;

const dueTooltips = new Stack<{ readonly gui: GuiObject; readonly open: () => Dispose }>(({ open }) => {
	readingUntil = math.huge;
	onCleanup(() => (readingUntil = os.clock() + READING_PAUSE));
	onCleanup(open());
});

/**
 * Shows what `render` returns beside a control, after a short hover, a long touch or a selection. `render` runs in a
 * scope at each showing, and is told which side the tooltip is on. It ends with the result, with the current owner or
 * with the control.
 *
 * @example
 * tooltip(sword, () => create("TextLabel", { Text: "12 damage", AutomaticSize: Enum.AutomaticSize.XY }));
 */
export function tooltip(
	gui: GuiObject,
	render: (side: Readable<Side>) => GuiObject,
	options: TooltipOptions = {},
): Dispose {
	const option = checkArguments("tooltip", gui, options);
	checkType(PACKAGE, "tooltip, render", render, "function");
	const entry = { gui, open: keepContext(() => runBehavior(gui, () => show(gui, render, option))) };
	const isEnabled = computed(() => option("enabled") !== false);
	const [isHovered, isSelected, hasWaited, isHeld] = [state(false), state(false), state(false), state(false)];

	function onHover(pointer: Pointer, isOver: boolean): void {
		if (pointer === "mouse") isHovered.set(isOver);
		else if (pointer === "selection") isSelected.set(isOver);
	}

	function whilePressed(press: Press): void {
		// A click puts it away until the mouse comes again.
		if (press.pointer === "mouse") isHovered.set(false);
		if (!isFinger(press.pointer)) return;
		onCleanup(() => isHeld.set(false));
		after(LONG_PRESS_DELAY, () => {
			if (!isEnabled.peek()) return;
			preventClick(press);
			isHeld.set(true);
		});
	}

	function startWaiting(): void {
		const delay = option("delay") ?? DELAY;
		onCleanup(() => hasWaited.set(false));
		if (delay === 0 || os.clock() < readingUntil) hasWaited.set(true);
		else after(delay, () => hasWaited.set(true));
	}

	return openScope(() => {
		watchControl(gui, { onHover, whilePressed });
		const isPointedAt = computed(() => isEnabled.get() && (isHovered.get() || isSelected.get()));
		effect(() => (isPointedAt.get() ? untrack(startWaiting) : undefined));
		// The engine may leave the selection on a hidden control.
		const isVisible = inherited(gui, "Visible", () => isShown(gui));
		const isDue = computed(() => (hasWaited.get() || isHeld.get()) && isEnabled.get() && isVisible.get());
		effect(() => (isDue.get() ? dueTooltips.add(entry) : undefined));
	}, gui);
}
