import { clean, lastingThread, onCleanup, root, state } from "@rbxts/inlay-core";
import type { Dispose, Readable } from "@rbxts/inlay-core";
import { watchDestruction, watchStyled } from "@rbxts/inlay-core/out/gui";

import type { Axes } from "./axes";
import { readDesign } from "./design";
import type { Design } from "./design";

/** Calls `changed` when a property that the design or the padding comes from changes, until the current scope ends. */
function watchParts(
	frame: Instance,
	layout: Instance | undefined,
	template: GuiObject | undefined,
	changed: () => void,
): void {
	const watch = (part: Instance | undefined): void => {
		const onChanged = (name: string): void => {
			if (name !== "Parent" && name.sub(1, 8) !== "Absolute") changed();
		};
		if (part) onCleanup((part as Instance & ChangedSignal).Changed.Connect(onChanged));
	};
	watch(layout);
	watch(frame.FindFirstChildOfClass("UIPadding"));
	watch(layout?.FindFirstChildOfClass("UIAspectRatioConstraint"));
	watch(template?.FindFirstChildOfClass("UIAspectRatioConstraint"));
	if (template) onCleanup(watchStyled(template, "Size", changed));
}

/** Keeps the frame's layout out of it, and follows what that and the template say, until the current scope ends. */
export function followDesign(frame: ScrollingFrame, axes: Axes, template: GuiObject | undefined): Readable<Design> {
	const design = state(readDesign(frame, axes, template));
	/** The newest is last, and is the one that counts. */
	const layouts: Instance[] = [];
	let stopWatching: Dispose | undefined;
	let waiting: thread | undefined;
	let isReading = false;

	// One that its maker has destroyed meanwhile cannot go back.
	const putBack = (layout: Instance): boolean => pcall(() => (layout.Parent = frame))[0];

	function takeLayoutsOut(): void {
		for (const child of frame.GetChildren()) {
			if (!child.IsA("UILayout")) continue;
			if (layouts.includes(child)) layouts.remove(layouts.indexOf(child));
			layouts.push(child);
			child.Parent = undefined;
		}
		stopWatching?.();
		stopWatching = root(() => watchParts(frame, layouts[layouts.size() - 1], template, readSoon));
	}

	function readAgain(): void {
		waiting = undefined;
		isReading = true;
		const layout: Instance | undefined = layouts[layouts.size() - 1];
		// Only in the frame does a layout have its styles.
		const canRead =
			!layout || frame.FindFirstChildWhichIsA("UILayout") !== undefined || (!layout.Parent && putBack(layout));
		const latest = canRead ? readDesign(frame, axes, template) : { ...design.peek() };
		takeLayoutsOut();
		isReading = false;
		design.set(latest);
	}

	/** A child cannot be moved while it is being added, so this waits a moment. */
	function readSoon(): void {
		if (!isReading) waiting ??= task.defer(lastingThread(readAgain));
	}

	const isFrameDestroyed = watchDestruction(frame);
	onCleanup(() => {
		for (const layout of layouts) {
			if (!isFrameDestroyed()) putBack(layout);
			else if (!layout.Parent) layout.Destroy();
		}
	});
	onCleanup(() => {
		stopWatching?.();
		if (waiting) clean(waiting);
	});
	takeLayoutsOut();
	// A GUI can arrive in pieces.
	onCleanup(frame.ChildAdded.Connect((child) => child.IsA("UIComponent") && child.Parent === frame && readSoon()));
	return design;
}
