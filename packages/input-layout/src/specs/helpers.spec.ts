/// <reference types="@rbxts/testez/globals" />
import { onCleanup, state } from "@rbxts/inlay-core";
import { sim } from "@rbxts/inlay-sim";
import { expectEqual, expectError } from "@rbxts/inlay-spec-kit";
import { byLayout, inputLayout, keyHint, layoutOverride, whileLayout, type Control } from "..";
import { record } from "./fixtures";

const { ButtonA, ButtonX, E, Q } = Enum.KeyCode;

export = () => {
	describe("layoutOverride", () => {
		it("wins over input, which is still followed beneath it", () => {
			const pad = sim.connectGamepad();
			const changes = record();
			layoutOverride.set("Touch");
			pad.press(ButtonA);
			sim.moveMouseBy(new Vector2(2, 0));
			layoutOverride.set(undefined);
			expectEqual(changes, ["Touch", "Gamepad"]);
		});

		it("refuses what is not a layout", () => {
			expectError(() => layoutOverride.set("Keyboard" as never), 'string "Keyboard" is not a layout');
			expectEqual(inputLayout.get(), "MouseKeyboard");
		});
	});

	describe("byLayout", () => {
		it("takes false as a value, and follows only the Source in use", () => {
			const large = state(true);
			const value = byLayout({ Touch: large, Gamepad: false, default: () => true });
			const seen: boolean[] = [];
			value.subscribe((current) => seen.push(current));
			large.set(false);
			layoutOverride.set("Gamepad");
			layoutOverride.set("Touch");
			expectEqual(seen, [false]);
			large.set(true);
			expectEqual(seen, [false, true]);
		});

		it("names a missing or misspelt layout", () => {
			expectError(() => byLayout({ Touch: 1, Gamepad: 2 } as never), "byLayout", "no value for MouseKeyboard");
			expectError(() => byLayout({ touch: 1, default: 2 } as never), '"touch" is not a layout');
		});
	});

	describe("whileLayout", () => {
		it("runs once for each spell of its layout, and ends what it made", () => {
			const log: string[] = [];
			const other = state(0);
			const stop = whileLayout("MouseKeyboard", () => {
				log.push(`start ${other.get()}`);
				onCleanup(() => log.push("cleanup"));
				return () => log.push("returned");
			});
			other.set(1);
			for (const layout of ["Touch", "Gamepad"] as const) layoutOverride.set(layout);
			layoutOverride.set(undefined);
			stop();
			expectEqual(log, ["start 0", "returned", "cleanup", "start 1", "returned", "cleanup"]);
		});

		it("checks its arguments", () => {
			expectError(() => whileLayout("Mouse" as never, () => {}), "whileLayout", "not a layout");
			expectError(() => whileLayout("Touch", 1 as never), "expected a function");
		});
	});

	describe("keyHint", () => {
		it("follows the layout and the make of the pad", () => {
			const hint = keyHint({ MouseKeyboard: E, Gamepad: ButtonX, Touch: "Tap" });
			const texts: string[] = [];
			hint.subscribe(({ text }) => texts.push(text));
			expectEqual(hint.get(), { text: "E", glyph: "" });
			sim.connectGamepad("Xbox").press(ButtonA);
			const xboxGlyph = hint.get().glyph;
			const second = sim.connectGamepad("PlayStation");
			expectEqual(hint.get().glyph, game.GetService("UserInputService").GetImageForKeyCode(ButtonX));
			expect(hint.get().glyph).never.to.equal(xboxGlyph);
			second.disconnect();
			layoutOverride.set("Touch");
			expectEqual(texts, ["X", "Square", "X", "Tap"]);
		});

		it("notices a new keyboard layout at the next press", () => {
			const texts: string[] = [];
			keyHint({ default: Q }).subscribe(({ text }) => texts.push(text));
			sim.pressKey(E);
			sim.setKeyboardLayout("AZERTY");
			sim.pressKey(E);
			expectEqual(texts, ["A"]);
		});

		it("labels rebound controls that print nothing, and leaves text alone", () => {
			const control = state<Control>(E);
			const hint = keyHint({ default: control });
			const labels: [Control, string][] = [
				[Enum.KeyCode.Space, "Space"],
				[Enum.KeyCode.LeftShift, "Left Shift"],
				[Enum.KeyCode.Return, "Enter"],
				[Enum.KeyCode.ButtonL1, "LB"],
				[Enum.KeyCode.DPadUp, "D-pad Up"],
				[Enum.UserInputType.MouseButton1, "Left Click"],
				[Enum.UserInputType.MouseWheel, "Mouse Wheel"],
				["ButtonMash", "ButtonMash"],
			];
			for (const [bound, text] of labels) {
				control.set(bound);
				expectEqual(hint.get().text, text);
			}
		});

		it("refuses a bad control at once, even for another layout", () => {
			expectError(() => keyHint({ Touch: Enum.Font.Arial as never, default: E }), "keyHint, Touch", "KeyCode");
		});
	});
};
