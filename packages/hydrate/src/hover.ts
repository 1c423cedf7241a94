import type { Dispose } from "@rbxts/inlay-core";

type Pointer = "mouse" | "selection" | InputObject;

/** Calls `onHover` when the first pointer comes to `gui`, and `onLeave` when the last one goes. Either may yield. */
export function watchHover(gui: GuiObject, onHover?: () => void, onLeave?: () => void): Dispose {
	const pointers = new Map<Pointer, RBXScriptConnection | false>();

	const leave = (pointer: Pointer): void => {
		const lift = pointers.get(pointer);
		if (lift === undefined) return;
		if (lift) lift.Disconnect();
		pointers.delete(pointer);
		if (pointers.isEmpty()) onLeave?.();
	};
	const enter = (pointer: Pointer, lift: RBXScriptConnection | false): void => {
		const isFirst = pointers.isEmpty();
		pointers.set(pointer, lift);
		if (isFirst) onHover?.();
	};
	// A GuiObject is not told of a finger that lifts elsewhere, so the finger itself is watched too.
	const watchLift = (touch: InputObject): RBXScriptConnection =>
		touch.GetPropertyChangedSignal("UserInputState").Connect(() => {
			const state = touch.UserInputState;
			if (state === Enum.UserInputState.End || state === Enum.UserInputState.Cancel) leave(touch);
		});

	// MouseEnter is not used: it cannot tell a mouse from a finger.
	const connections = [
		gui.InputBegan.Connect((input) => {
			if (input.UserInputType === Enum.UserInputType.MouseMovement) enter("mouse", false);
			else if (input.UserInputType === Enum.UserInputType.Touch && !pointers.has(input)) {
				enter(input, watchLift(input));
			}
		}),
		gui.InputEnded.Connect((input) => {
			leave(input.UserInputType === Enum.UserInputType.MouseMovement ? "mouse" : input);
		}),
		gui.SelectionGained.Connect(() => enter("selection", false)),
		gui.SelectionLost.Connect(() => leave("selection")),
	];

	return () => {
		for (const connection of connections) connection.Disconnect();
		for (const [, lift] of pointers) if (lift) lift.Disconnect();
	};
}
