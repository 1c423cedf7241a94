/// <reference types="@rbxts/testez/globals" />
import { scope } from "@rbxts/inlay-core";
import { sim } from "@rbxts/inlay-sim";
import { expectEqual, expectError } from "@rbxts/inlay-spec-kit";
import { byLayout, inputLayout, keyHint, layoutChanged, layoutOverride, whileLayout } from "..";
import { bePhone, POINT, record } from "./fixtures";

type Package = typeof import("..");
const NAME = "@rbxts/inlay-input-layout";
const { ButtonA, E } = Enum.KeyCode;

export = () => {
	describe("while nobody observes", () => {
		it("connects and makes nothing on import or on a read", () => {
			const client = sim.join();
			sim.step(3);
			const before = [client.connections(), client.instances()];
			const theirs = client.import<Package>(NAME);
			expectEqual(theirs.inputLayout.get(), "MouseKeyboard");
			expectEqual(theirs.keyHint({ default: E }).get().text, "E");
			expectEqual([client.connections(), client.instances()], before);
		});

		it("reads all four values of PreferredInput", () => {
			const name = byLayout({ MouseKeyboard: "desk", Gamepad: "pad", Touch: "screen" });
			expectEqual(name.get(), "desk");
			bePhone();
			expectEqual(name.get(), "screen");
			for (const kind of ["Remote", "Xbox"] as const) {
				const pad = sim.connectGamepad(kind);
				expectEqual(name.get(), "pad");
				pad.disconnect();
				expectEqual(name.get(), "screen");
			}
		});

		it("knows of a touch that PreferredInput overlooks", () => {
			sim.setDevices({ touch: true });
			sim.tap(POINT);
			expectEqual(inputLayout.get(), "Touch");
		});

		it("keeps what the last observer knew, until there is news", () => {
			const pad = sim.connectGamepad();
			const stop = scope(record);
			pad.moveStick(0.1, 0);
			stop();
			expectEqual(inputLayout.get(), "MouseKeyboard");
			scope(record)();
			expectEqual(inputLayout.get(), "MouseKeyboard");
			pad.buttonDown(ButtonA);
			expectEqual(inputLayout.get(), "Gamepad");
			pad.buttonUp(ButtonA);
			scope(record)();
			sim.pressKey(E);
			expectEqual(inputLayout.get(), "MouseKeyboard");
		});
	});

	describe("observers", () => {
		it("share their connections, and free them with their owner", () => {
			const before = [sim.connections(), sim.instances()];
			const stop = scope(() => {
				record();
				const shared = sim.connections();
				whileLayout("Touch", () => {});
				expectEqual(sim.connections(), shared);
				layoutChanged.Connect(() => {});
				keyHint({ default: E }).subscribe(() => {});
			});
			stop();
			expectEqual([sim.connections(), sim.instances()], before);
		});
	});

	describe("layoutChanged", () => {
		it("fires on real changes only, and frees everything with its last connection", () => {
			const pad = sim.connectGamepad();
			const before = sim.connections();
			const heard: string[] = [];
			const first = layoutChanged.Connect(() => heard.push("disconnected"));
			const second = layoutChanged.Connect((current, previous) => heard.push(`${previous} to ${current}`));
			first.Disconnect();
			first.Disconnect();
			sim.pressKey(E);
			pad.press(ButtonA);
			pad.press(ButtonA);
			expectEqual(heard, ["MouseKeyboard to Gamepad"]);
			expectEqual([first.Connected, second.Connected], [false, true]);
			second.Disconnect();
			expectEqual(sim.connections(), before);
		});

		it("serves Once and Wait one change", () => {
			const before = sim.connections();
			const heard: string[] = [];
			layoutChanged.Once((current) => heard.push(current));
			task.spawn(() => heard.push(layoutChanged.Wait()[1]));
			task.cancel(task.spawn(() => layoutChanged.Wait()));
			layoutOverride.set("Touch");
			layoutOverride.set("Gamepad");
			sim.flush();
			expectEqual(heard.sort(), ["MouseKeyboard", "Touch"]);
			expectEqual(sim.connections(), before);
		});

		it("outlives the script that connected first, and frees that script's share", () => {
			const before = sim.connections();
			const heard: string[] = [];
			const endScript = sim.runScript(() => layoutChanged.Connect(() => heard.push("destroyed")));
			const second = layoutChanged.Connect((current) => heard.push(current));
			endScript();
			sim.connectGamepad().press(ButtonA);
			second.Disconnect();
			expectEqual(heard, ["Gamepad"]);
			expectEqual(sim.connections(), before);
		});

		it("goes on past handlers that throw or yield", () => {
			let heard = 0;
			layoutChanged.Connect(() => error("broken handler"));
			layoutChanged.Connect(() => (heard += 1));
			layoutChanged.Connect(() => task.wait(1));
			sim.connectGamepad().press(ButtonA);
			expectEqual([heard, sim.takeErrors().size()], [1, 1]);
		});
	});

	describe("away from a player", () => {
		it("loads on a server, where reading is an error", () => {
			const before = sim.server.connections();
			const theirs = sim.server.import<Package>(NAME);
			const size = theirs.byLayout({ default: 1 });
			expectError(() => size.get(), "[input-layout]", "a server has no input");
			expectError(() => theirs.inputLayout.subscribe(() => {}), "a server has no input");
			expectError(() => theirs.layoutChanged.Connect(() => {}), "a server has no input");
			expectEqual(sim.server.connections(), before);
		});

		it("works in edit mode, where a story can override it", () => {
			const theirs = sim.editMode().import<Package>(NAME);
			const heard: string[] = [];
			const hint = theirs.keyHint({ Touch: "Tap", default: E });
			hint.subscribe((current, previous) => heard.push(previous.text, current.text));
			theirs.layoutOverride.set("Touch");
			expectEqual(heard, ["E", "Tap"]);
		});
	});
};
