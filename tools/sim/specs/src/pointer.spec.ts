/// <reference types="@rbxts/testez/globals" />
import { sim } from "@rbxts/inlay-sim";
import { expectEqual, expectError } from "@rbxts/inlay-spec-kit";
import { UserInputService } from "@rbxts/services";
import { at, make, record, screen } from "./gui-fixtures";

const OUTSIDE = new Vector2(900, 600);

export = () => {
	describe("the mouse", () => {
		it("stays where it is on the display when the inset changes", () => {
			sim.hover(new Vector2(100, 100));
			sim.setInsets({ topbar: 36, left: 40 });
			expectEqual(UserInputService.GetMouseLocation(), new Vector2(100, 158));
		});

		it("is where the latest touch was, on a client that has none", () => {
			sim.setDevices({ touch: true });
			sim.hover(new Vector2(10, 10));
			sim.tap(new Vector2(50, 50));
			expectEqual(UserInputService.GetMouseLocation(), new Vector2(10, 68));
			sim.setDevices({ mouse: false });
			sim.touch(new Vector2(50, 50)).moveBy(new Vector2(20, 0));
			expectEqual(UserInputService.GetMouseLocation(), new Vector2(70, 108));
		});

		it("clicks only when it presses and releases inside", () => {
			const button = make("TextButton", screen(), at(0, 0, 100, 40));
			const heard = record(button, "MouseButton1Down", "MouseButton1Up", "MouseButton1Click", "Activated");
			sim.click(button);
			expectEqual(heard, ["MouseButton1Down", "MouseButton1Up", "MouseButton1Click", "Activated End"]);
			heard.clear();
			sim.mouseDown(button);
			sim.mouseUp(OUTSIDE);
			sim.mouseDown();
			sim.mouseUp(button);
			expectEqual(heard, ["MouseButton1Down", "MouseButton1Up"]);
		});

		it("needs Active for Activated, and Interactable for any click", () => {
			const panel = make("Frame", screen());
			const button = make("TextButton", panel, { ...at(0, 0, 100, 40), Active: false });
			const heard = record(button, "MouseButton1Click", "Activated");
			sim.click(button);
			panel.Interactable = false;
			sim.click(button);
			expectEqual(heard, ["MouseButton1Click"]);
		});

		it("presses through frames down to the first button, and hovers through both", () => {
			const gui = screen();
			const [under, button, over] = [
				make("Frame", gui, at(0, 0, 50, 50)),
				make("TextButton", gui, at(0, 0, 50, 50)),
				make("Frame", gui, at(0, 0, 50, 50)),
			];
			const heard = [under, button, over].map((object) =>
				record(object as GuiObject, "InputBegan", "MouseLeave"),
			);
			const processed: boolean[] = [];
			UserInputService.InputBegan.Connect((_, wasProcessed) => processed.push(wasProcessed));
			sim.click(over);
			sim.click(OUTSIDE);
			expectEqual(heard[0], ["InputBegan Change", "MouseLeave"]);
			expectEqual(heard[1], ["InputBegan Change", "InputBegan Begin", "MouseLeave"]);
			expectEqual(heard[2], heard[1]);
			expectEqual(processed, [true, false]);
		});

		it("freezes a button's Position until the release, and measures its location from the corner", () => {
			let press!: InputObject;
			UserInputService.InputBegan.Connect((input) => (press = input));
			sim.mouseDown(new Vector2(10, 10));
			sim.moveMouseBy(new Vector2(5, 0));
			expectEqual(press.Position, new Vector3(10, 10, 0));
			expectEqual(UserInputService.GetMouseLocation(), new Vector2(15, 68));
			sim.mouseUp();
			expectEqual([press.Position, press.UserInputState], [new Vector3(15, 10, 0), Enum.UserInputState.End]);
		});

		it("reaches nothing while locked, until a Modal button shows", () => {
			const button = make("TextButton", screen(), at(0, 0, 100, 40));
			const heard = record(button, "MouseButton1Click");
			UserInputService.MouseBehavior = Enum.MouseBehavior.LockCenter;
			sim.click(button);
			expectEqual(heard.size(), 0);
			button.Modal = true;
			sim.click(button);
			expectEqual(heard.size(), 1);
		});

		it("loses a release while the window has no focus", () => {
			const heard = record(UserInputService, "InputEnded", "WindowFocusReleased");
			sim.mouseDown(OUTSIDE);
			sim.setWindowFocused(false);
			heard.remove(0);
			sim.mouseUp();
			expectEqual(heard, ["WindowFocusReleased"]);
			expectEqual(UserInputService.IsMouseButtonPressed(Enum.UserInputType.MouseButton1), false);
		});

		it("gives the GUI nothing while the menu is open", () => {
			const button = make("TextButton", screen(), at(0, 0, 100, 40));
			const heard = record(button, "InputBegan", "Activated");
			sim.setMenuOpen(true);
			sim.click(button);
			expectEqual(heard, []);
		});

		it("refuses a target that the player cannot see, and leaves no Instance behind", () => {
			const button = make("TextButton", screen(), { ...at(0, 0, 100, 40), Visible: false });
			const before = sim.instances();
			expectError(() => sim.click(button), "is not on the screen");
			sim.click(sim.centerOf(button));
			expectEqual(sim.instances(), before);
		});
	});

	describe("touch", () => {
		it("needs a touchscreen", () => {
			expectError(() => sim.tap(OUTSIDE), "setDevices({ touch: true })");
		});

		it("keeps one InputObject for each finger", () => {
			sim.setDevices({ touch: true });
			const inputs: InputObject[] = [];
			UserInputService.TouchStarted.Connect((input) => inputs.push(input));
			UserInputService.TouchMoved.Connect((input) => inputs.push(input));
			const first = sim.touch(new Vector2(1, 1));
			sim.touch(new Vector2(2, 2));
			first.moveBy(new Vector2(4, 0));
			expectEqual([inputs[0] === inputs[1], inputs[0] === inputs[2]], [false, true]);
			expectEqual(inputs[0].Position, new Vector3(5, 1, 0));
		});

		it("reports sliding in and out in state Change", () => {
			sim.setDevices({ touch: true });
			const frame = make("Frame", screen(), at(0, 0, 50, 50));
			const heard = record(frame, "InputBegan", "InputChanged", "InputEnded");
			const finger = sim.touch(OUTSIDE);
			finger.moveTo(frame);
			finger.moveBy(Vector2.one);
			finger.moveTo(OUTSIDE);
			finger.lift();
			expectEqual(heard, ["InputBegan Change", "InputChanged Change", "InputEnded Change"]);
		});

		it("activates a button by a tap, but not by a cancelled touch", () => {
			sim.setDevices({ touch: true });
			const button = make("ImageButton", screen(), at(0, 0, 50, 50));
			const heard = record(button, "Activated", "InputEnded");
			sim.touch(button).cancel();
			sim.tap(button);
			expectEqual(heard, ["InputEnded Cancel", "InputEnded End", "Activated End"]);
		});
	});

	describe("a TextBox", () => {
		it("clears on focus, changes with each key and submits on Return", () => {
			const box = make("TextBox", screen(), at(0, 0, 100, 40));
			const texts: string[] = [];
			const submits: boolean[] = [];
			box.GetPropertyChangedSignal("Text").Connect(() => texts.push(box.Text));
			box.FocusLost.Connect((enterPressed) => submits.push(enterPressed));
			sim.type(box, "hé");
			sim.pressKey(Enum.KeyCode.Backspace);
			sim.type(box, "\n");
			expectEqual(texts, ["", "h", "hé", "h"]);
			sim.click(box);
			sim.click(OUTSIDE);
			expectEqual(submits, [true, false]);
		});

		it("opens the on-screen keyboard on a phone, which leaves PreferredInput alone", () => {
			sim.setDevices({ keyboard: false, mouse: false, touch: true });
			const box = make("TextBox", screen(), at(0, 0, 100, 40));
			sim.type(box, "a");
			expectEqual(UserInputService.OnScreenKeyboardVisible, true);
			expectEqual(UserInputService.PreferredInput, Enum.PreferredInput.Touch);
			box.Destroy();
			expectEqual(UserInputService.GetFocusedTextBox(), undefined);
		});
	});
};
