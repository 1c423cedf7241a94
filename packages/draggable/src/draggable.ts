import { computed, effect, onCleanup } from "@rbxts/inlay-core";

import { ask } from "./attempt";
import { Gesture } from "./gesture";
import { Grab } from "./grab";
import type { Device } from "./input/device";
import { listenForPresses } from "./input/grip";
import { scopeOf } from "./lifetime";
import { checkArguments, readOption } from "./options";
import { Parts } from "./parts";
import type { Draggable, DraggableOptions } from "./types";
import { cargo } from "./zones";

/** A finger wobbles more than a mouse. */
const DEFAULT_THRESHOLDS = { mouse: 4, touch: 10 };

function thresholdFor({ gui, options }: Parts, { kind }: Device): number | undefined {
	if (kind === "gamepad") return 0;
	return ask(gui, "threshold", () => readOption(gui, options, "threshold") ?? DEFAULT_THRESHOLDS[kind]);
}

function attach(parts: Parts): Draggable {
	const { gui, options, placement, momentum } = parts;
	let gesture: Gesture | undefined;
	let isAlive = true;

	function onOver(): void {
		gesture = undefined;
		if (isAlive) return;
		momentum.settle();
		parts.closeSignals();
	}

	function onPress(handle: GuiObject, device: Device): void {
		if (gesture) return;
		placement.setHome();
		const stage = placement.measure();
		const threshold = stage && thresholdFor(parts, device);
		if (!stage || threshold === undefined || !isAlive) return;
		gesture = new Gesture(parts, { device, handle, grab: new Grab(gui, stage, device.origin), threshold, onOver });
		gesture.begin();
	}

	function cancel(): void {
		gesture?.cancel();
		momentum.settle();
	}

	const stop = scopeOf(gui, () => {
		onCleanup(() => {
			isAlive = false;
			// A gesture that is in the middle of a callback still has its end to report.
			if (!gesture) onOver();
		});
		if (options.payload !== undefined) cargo.hold(gui);
		const activeHandle = computed(() =>
			readOption(gui, options, "enabled") === false ? undefined : (readOption(gui, options, "handle") ?? gui),
		);
		effect(() => {
			const handle = activeHandle.get();
			if (!handle) return;
			onCleanup(cancel);
			listenForPresses(gui, handle, options.gamepadButton ?? Enum.KeyCode.ButtonA, (device) =>
				onPress(handle, device),
			);
		});
	});

	return {
		dragging: parts.dragging,
		position: placement.position,
		velocity: parts.velocity,
		onDragStart: parts.started,
		onDrag: parts.moved,
		onDragEnd: parts.ended,
		cancel(): void {
			cancel();
		},
		destroy(): void {
			stop();
		},
		Destroy(): void {
			stop();
		},
	};
}

/**
 * Lets the player drag a GuiObject with a mouse, a finger or a gamepad. It ends with `destroy()`, with the current
 * owner or with the object.
 */
export function draggable<Gui extends GuiObject>(gui: Gui, options: DraggableOptions<Gui> = {}): Draggable<Gui> {
	checkArguments("draggable", gui, options);
	return attach(new Parts(gui, table.clone(options) as DraggableOptions)) as Draggable<Gui>;
}
