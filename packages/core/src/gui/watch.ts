import { onCleanup, root } from "..";
import type { Dispose } from "..";

import { connectDetached } from "../engine/workers";
import { isShown } from "./visibility";

/** Calls `changed` when a script or a StyleSheet changes a property, until the result is called. */
export function watchStyled<T extends Instance>(
	object: T,
	name: InstancePropertyNames<T>,
	changed: () => void,
): Dispose {
	const written = object.GetPropertyChangedSignal(name).Connect(changed);
	const styled = object.GetStyledPropertyChangedSignal(name as string).Connect(changed);
	return () => {
		written.Disconnect();
		styled.Disconnect();
	};
}

/**
 * Calls `changed` when the object gets other ancestors, or a property changes on it or on one of them, until the current
 * scope ends. A layer's `Enabled` counts as its `Visible`.
 */
export function watchInherited(gui: GuiBase2d, name: "Visible" | "Interactable", changed: () => void): void {
	const connect = (): void => {
		let above: Instance | undefined = gui;
		for (; above && !above.IsA("LayerCollector"); above = above.Parent) {
			if (above.IsA("GuiObject")) onCleanup(watchStyled(above, name, changed));
		}
		if (above && name === "Visible") onCleanup(watchStyled(above as LayerCollector, "Enabled", changed));
	};
	let disconnect: Dispose | undefined = root(connect);
	const onMoved = (): void => {
		// Destroy leaves a call that is already queued.
		if (!disconnect) return;
		disconnect();
		disconnect = root(connect);
		changed();
	};
	onCleanup(gui.AncestryChanged.Connect(onMoved));
	onCleanup(() => {
		disconnect?.();
		disconnect = undefined;
	});
}

/**
 * Returns a test of whether the Instance is being destroyed or has been, for a cleanup that has something to give back
 * to it. It holds for the cleanups that are added to the current scope after this call.
 */
export function watchDestruction(instance: Instance): () => boolean {
	let hasHeard = false;
	const connection = connectDetached(instance.Destroying, () => (hasHeard = true));
	onCleanup(connection);
	// Deferred signals may not have said so yet, but Destroy has disconnected them.
	return () => hasHeard || !connection.Connected;
}

/** Calls `onHidden` when the object is hidden or removed, until the current scope ends. */
export function watchHiding(gui: GuiObject, onHidden: () => void): void {
	watchInherited(gui, "Visible", () => {
		if (!isShown(gui)) onHidden();
	});
}

/** Calls `onInterrupted` at whatever can keep an object from hearing the end of an input, until the current scope ends. */
export function watchInterruptions(gui: GuiObject, onInterrupted: () => void): void {
	onCleanup(game.GetService("UserInputService").WindowFocusReleased.Connect(onInterrupted));
	onCleanup(game.GetService("GuiService").MenuOpened.Connect(onInterrupted));
	watchHiding(gui, onInterrupted);
}
