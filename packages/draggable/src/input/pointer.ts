//!optimize 2
import { onCleanup, onFrame } from "@rbxts/inlay-core";

import { toPoint } from "../engine/convert";
import { Tally } from "../engine/tally";
import type { Device, Driven } from "./device";

const { MouseButton1, MouseMovement, Touch } = Enum.UserInputType;
const { Begin, Cancel, End } = Enum.UserInputState;

const claimed = new Tally();

/** Coordinates start below the top bar, so a change of inset moves them under a pointer that raises no event. */
function followInset(driven: Driven): void {
	const guiService = game.GetService("GuiService");
	let [known] = guiService.GetGuiInset();
	const check = (): void => {
		const [inset] = guiService.GetGuiInset();
		if (inset === known) return;
		const offset = toPoint(known.sub(inset));
		known = inset;
		driven.shift(offset);
	};
	onCleanup(guiService.GetPropertyChangedSignal("TopbarInset").Connect(check));
	onFrame(check, "sample");
}

function track(press: InputObject, isTouch: boolean, driven: Driven): void {
	const inputService = game.GetService("UserInputService");
	claimed.hold(press);

	const finish = (input: InputObject): void => {
		if (input.UserInputState === Cancel) return driven.cancel();
		driven.moveTo(toPoint(input.Position));
		driven.release();
	};
	// A finger is one InputObject for its whole life. A mouse moves on other objects than its button's.
	const onChanged = (input: InputObject): void => {
		if (isTouch ? input === press : input.UserInputType === MouseMovement) driven.moveTo(toPoint(input.Position));
	};
	const onEnded = (input: InputObject): void => {
		if (isTouch ? input === press : input.UserInputType === MouseButton1) finish(input);
	};
	onCleanup(inputService.InputChanged.Connect(onChanged));
	onCleanup(inputService.InputEnded.Connect(onEnded));
	followInset(driven);
	// The InputObject also shows an end whose event never came.
	onFrame(() => {
		const state = press.UserInputState;
		if (state === End || state === Cancel) finish(press);
	}, "sample");
}

/**
 * The device behind an `InputBegan`, if that is a fresh click or touch that no drag has claimed. A finger that slid
 * in is past `Begin`, and so is a press that was released before a deferred handler could hear of it.
 */
export function pointerDevice(input: InputObject): Device | undefined {
	const inputType = input.UserInputType;
	if (inputType !== MouseButton1 && inputType !== Touch) return undefined;
	if (input.UserInputState !== Begin || claimed.has(input)) return undefined;
	const isTouch = inputType === Touch;
	return {
		kind: isTouch ? "touch" : "mouse",
		origin: toPoint(input.Position),
		track: (driven) => track(input, isTouch, driven),
	};
}
