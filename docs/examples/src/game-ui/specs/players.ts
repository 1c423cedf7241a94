import { sim } from "@rbxts/inlay-testing";
import { GuiService } from "@rbxts/services";

/** One way to play. */
export interface Hands {
	/** Presses a button. A gamepad presses `shortcut` instead, if there is one. */
	readonly press: (button: GuiObject, shortcut?: Enum.KeyCode) => void;
	/** Rests on a slot of the hotbar. Returns the function that leaves it. */
	readonly inspect: (slot: GuiObject) => () => void;
	/** Carries a slot of the hotbar to the place of the one that is two to its right. */
	readonly carry: (slot: GuiObject, goal: GuiObject) => void;
}

/** A mouse, on a desktop. */
export function useMouse(): Hands {
	return {
		press: (button) => sim.click(button),
		inspect: (slot) => {
			sim.hover(slot);
			return () => sim.hover(Vector2.zero);
		},
		carry: (slot, goal) => {
			sim.mouseDown(slot);
			sim.hover(goal);
			sim.step(2);
			sim.mouseUp();
		},
	};
}

/** A finger, on a phone of this size. */
export function useFinger(width: number, height: number): Hands {
	sim.setDevices({ keyboard: false, mouse: false, touch: true });
	sim.setViewport(width, height);
	return {
		press: (button) => sim.tap(button),
		inspect: (slot) => {
			const finger = sim.touch(slot);
			return () => finger.lift();
		},
		carry: (slot, goal) => {
			const finger = sim.touch(slot);
			sim.step();
			finger.moveTo(goal);
			sim.step(2);
			finger.lift();
		},
	};
}

/** A gamepad, on a console. It reaches a button only as a player can, with the D-pad. */
export function useGamepad(): Hands {
	const { ButtonA, ButtonB, DPadDown, DPadLeft, DPadRight, DPadUp } = Enum.KeyCode;
	sim.setDevices({ keyboard: false, mouse: false, touch: false });
	sim.setViewport(1920, 1080);
	const pad = sim.connectGamepad();
	const push = (...buttons: Enum.KeyCode[]): void => {
		for (const button of buttons) {
			pad.press(button);
			sim.step(2);
		}
	};
	const steerTo = (goal: GuiObject): void => {
		sim.waitUntil(() => GuiService.SelectedObject !== undefined);
		for (let moves = 0; GuiService.SelectedObject !== goal; moves++) {
			assert(moves < 10, `The D-pad does not reach ${goal.GetFullName()}`);
			const { X, Y } = sim.centerOf(goal).sub(sim.centerOf(GuiService.SelectedObject!));
			push(math.abs(Y) > 10 ? (Y > 0 ? DPadDown : DPadUp) : X > 0 ? DPadRight : DPadLeft);
		}
	};
	const enterHotbar = (slot: GuiObject): void => {
		push(DPadDown);
		steerTo(slot);
	};
	return {
		press: (button, shortcut) => {
			if (!shortcut) steerTo(button);
			push(shortcut ?? ButtonA);
		},
		inspect: (slot) => {
			enterHotbar(slot);
			return () => push(ButtonB);
		},
		carry: (slot) => {
			enterHotbar(slot);
			push(ButtonA, DPadRight, DPadRight, ButtonA, ButtonB);
		},
	};
}
