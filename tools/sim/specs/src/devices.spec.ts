/// <reference types="@rbxts/testez/globals" />
import { sim } from "@rbxts/inlay-sim";
import { expectEqual, expectError } from "@rbxts/inlay-spec-kit";
import { ContextActionService, GuiService, UserInputService } from "@rbxts/services";
import { at, make, record, screen } from "./gui-fixtures";

const { KeyCode } = Enum;
const preferred = () => UserInputService.PreferredInput.Name;

function buttonRow() {
	const gui = screen();
	return [0, 1, 2].map((index) => make("TextButton", gui, at(index * 100, 0, 90, 40)));
}

export = () => {
	describe("PreferredInput", () => {
		it("follows the latest use on a PC with a gamepad", () => {
			const pad = sim.connectGamepad();
			expectEqual(preferred(), "KeyboardAndMouse");
			pad.press(KeyCode.ButtonX);
			expectEqual(preferred(), "Gamepad");
			sim.pressKey(KeyCode.E);
			expectEqual(preferred(), "KeyboardAndMouse");
		});

		it("follows the hardware of a phone", () => {
			const seen: string[] = [];
			UserInputService.GetPropertyChangedSignal("PreferredInput").Connect(() => seen.push(preferred()));
			sim.setDevices({ keyboard: false, mouse: false, touch: true });
			const remote = sim.connectGamepad("Remote");
			sim.connectGamepad().disconnect();
			remote.disconnect();
			expectEqual(seen, ["Touch", "MicroGamepad", "Gamepad", "MicroGamepad", "Touch"]);
		});

		it("ignores what GetLastInputType reports of the gyro and the window", () => {
			sim.setDevices({ gyro: true });
			const seen: string[] = [];
			UserInputService.LastInputTypeChanged.Connect((inputType) => seen.push(inputType.Name));
			sim.tilt(Vector3.one);
			sim.setWindowFocused(false);
			expectEqual(seen, ["Gyro", "Focus"]);
			expectEqual(preferred(), "KeyboardAndMouse");
		});
	});

	describe("gamepads", () => {
		it("fills eight slots", () => {
			for (const _ of $range(1, 8)) sim.connectGamepad();
			expectEqual(UserInputService.GetConnectedGamepads()[7], Enum.UserInputType.Gamepad8);
			expectError(() => sim.connectGamepad(), "taken");
		});

		it("names keys by the latest pad and the keyboard layout", () => {
			sim.connectGamepad("Xbox");
			expectEqual(UserInputService.GetStringForKeyCode(KeyCode.ButtonL1), "ButtonLB");
			const xboxImage = UserInputService.GetImageForKeyCode(KeyCode.ButtonA);
			sim.connectGamepad("PlayStation");
			expectEqual(UserInputService.GetStringForKeyCode(KeyCode.ButtonA), "ButtonCross");
			expect(UserInputService.GetImageForKeyCode(KeyCode.ButtonA)).never.to.equal(xboxImage);
			sim.setKeyboardLayout("AZERTY");
			expectEqual(UserInputService.GetStringForKeyCode(KeyCode.Q), "A");
		});

		it("raises nothing for a stick held still, which can be polled", () => {
			const pad = sim.connectGamepad();
			const heard = record(UserInputService, "InputChanged");
			pad.moveStick(0, 1);
			pad.moveStick(0, 1);
			sim.step(3);
			expectEqual(heard.size(), 1);
			const stick = UserInputService.GetGamepadState(pad.inputType).find(
				(input) => input.KeyCode === KeyCode.Thumbstick1,
			);
			expectEqual(stick?.Position, Vector3.yAxis);
		});
	});

	describe("the selection", () => {
		it("moves with the pad, activates with A and keeps both from the character", () => {
			const pad = sim.connectGamepad();
			const buttons = buttonRow();
			const heard = record(buttons[1], "SelectionGained", "SelectionLost", "Activated");
			sim.select(buttons[0]);
			pad.press(KeyCode.DPadRight);
			pad.press(KeyCode.ButtonA);
			pad.moveStick(1, 0);
			expectEqual(heard, ["SelectionGained", "Activated End", "SelectionLost"]);
			expectEqual(GuiService.SelectedObject, buttons[2]);
			expectEqual(sim.takeControlInputs(), []);
		});

		it("obeys NextSelection and a group that stops", () => {
			const pad = sim.connectGamepad();
			const buttons = buttonRow();
			buttons[0].NextSelectionRight = buttons[2];
			buttons[2].Parent = make("Frame", buttons[0].Parent, {
				SelectionGroup: true,
				SelectionBehaviorLeft: Enum.SelectionBehavior.Stop,
			});
			GuiService.Select(sim.playerGui);
			pad.press(KeyCode.DPadRight);
			pad.press(KeyCode.DPadLeft);
			expectEqual(GuiService.SelectedObject, buttons[2]);
		});

		it("is dropped when its object is hidden or destroyed", () => {
			const buttons = buttonRow();
			GuiService.SelectedObject = buttons[0];
			buttons[0].Selectable = false;
			sim.step();
			expectEqual(GuiService.SelectedObject, buttons[0]);
			buttons[0].Visible = false;
			sim.step();
			expect(GuiService.SelectedObject).never.to.be.ok();
			GuiService.SelectedObject = buttons[1];
			buttons[1].Destroy();
			expect(GuiService.SelectedObject).never.to.be.ok();
		});
	});

	describe("ContextActionService", () => {
		it("offers input by priority, then newest first, until one sinks it", () => {
			const heard: string[] = [];
			const pass = (name: string) => {
				heard.push(name);
				return Enum.ContextActionResult.Pass;
			};
			ContextActionService.BindActionAtPriority("high", pass, false, 3000, KeyCode.W);
			ContextActionService.BindAction(
				"sink",
				(name) => {
					heard.push(name);
				},
				false,
				Enum.UserInputType.Keyboard,
			);
			ContextActionService.BindAction("newest", pass, false, KeyCode.W);
			sim.keyDown(KeyCode.W);
			expectEqual(heard, ["high", "newest", "sink"]);
			expectEqual(sim.takeControlInputs(), []);
			sim.keyUp(KeyCode.W);
			ContextActionService.UnbindAction("sink");
			sim.pressKey(KeyCode.W);
			expectEqual(sim.takeControlInputs(), [KeyCode.W]);
		});

		it("cancels a press that is bound over, and counts a binding as a connection", () => {
			const states: string[] = [];
			const before = sim.connections();
			ContextActionService.BindAction(
				"first",
				(_, state) => {
					states.push(state.Name);
				},
				false,
				KeyCode.E,
			);
			sim.keyDown(KeyCode.E);
			ContextActionService.BindAction("second", () => {}, false, KeyCode.E);
			expectEqual(states, ["Begin", "Cancel"]);
			expectEqual(sim.connections(), before + 2);
		});
	});
};
