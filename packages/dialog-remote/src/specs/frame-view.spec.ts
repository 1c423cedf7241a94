/// <reference types="@rbxts/testez/globals" />
import { scope } from "@rbxts/inlay-core";
import { create } from "@rbxts/inlay-hydrate";
import { autoScale } from "@rbxts/inlay-screen";
import { sim } from "@rbxts/inlay-sim";
import { addStyle, expectClose, expectEqual } from "@rbxts/inlay-spec-kit";
import { dialogClient, frameView } from "..";
import { addButton, bottomOf, countClicks, onScreen, startServer, track, YES_NO } from "./fixtures";

const REST = UDim2.fromScale(0.1, 0.3);

function studioFrame(scale = 1) {
	const frame = create("Frame", {
		Position: REST,
		Size: UDim2.fromScale(0.8, 0.2),
		children: [
			create("TextLabel", { Name: "Title" }),
			create("TextLabel", { Name: "Message", Text: "Sample", RichText: true }),
			create("ImageLabel", { Name: "Key" }),
			create("ImageLabel", { Name: "Door" }),
			create("Frame", {
				children: [
					create("UIListLayout"),
					create("TextButton", { Name: "Choice", Size: UDim2.fromOffset(80, 30) }),
				],
			}),
		],
	});
	create("ScreenGui", { Parent: sim.playerGui, children: [frame, create("UIScale", { Scale: scale })] });
	return frame;
}

const visible = (...names: string[]) => names.filter((name) => onScreen(name).Visible);

export = () => {
	describe("frameView", () => {
		it("makes a see-through panel as solid as the player asks, even a styled one, and puts it back", () => {
			const frame = studioFrame();
			addStyle(frame.Parent as ScreenGui, "Frame", { BackgroundTransparency: 0.5 });
			dialogClient({ view: frameView(frame) }).show({ text: "Found", duration: 1 });
			sim.advance(0.6);
			for (const factor of [0.5, 1, 0]) {
				sim.setPreferredTransparency(factor);
				expectClose(frame.GetStyled("BackgroundTransparency") as number, 0.5 * factor, 1e-4);
			}
			sim.advance(2);
			expectEqual(frame.GetStyled("BackgroundTransparency"), 0.5);
		});

		for (const scale of [1, 0.5]) {
			it(`fills in the frame, slides it and puts it back, at a UIScale of ${scale}`, () => {
				const frame = studioFrame(scale);
				const stop = scope(() => {
					const client = dialogClient({ view: frameView(frame) });
					expectEqual(frame.Visible, false);
					client.show({ text: "<b>Found</b>", thumbnail: "Key", duration: 1 });
				});
				sim.flush();
				expect(bottomOf(frame) <= -58).to.equal(true);
				sim.advance(0.6);
				expectEqual(
					[frame.Visible, frame.Position, onScreen("Message").ContentText],
					[true, REST, "<b>Found</b>"],
				);
				expectEqual(visible("Key", "Door", "Title", "Choice"), ["Key"]);
				sim.advance(1.6);
				expectEqual([frame.Visible, frame.Position, onScreen("Message").Text], [false, REST, "Sample"]);
				stop();
				expectEqual([frame.Visible, onScreen("Message").RichText], [true, true]);
			});
		}

		for (const reference of [new Vector2(2560, 1440), new Vector2(640, 360)]) {
			it(`rests a frame at the foot of a GUI that autoScale fits from ${reference}`, () => {
				const frame = studioFrame();
				autoScale({ reference })(frame.Parent as ScreenGui);
				const client = dialogClient({ view: frameView(frame) });
				for (const designed of [0.8, 1]) {
					frame.Position = UDim2.fromScale(0.1, designed);
					client.show({ text: "Found", duration: 0.5 });
					sim.advance(0.6);
					expectClose(bottomOf(frame), 720 - 58, 2);
					sim.advance(1.5);
				}
			});
		}

		for (const [side, parked, scale] of [
			["top", UDim2.fromScale(0.1, -0.2), 1],
			["top", UDim2.fromScale(0.1, -0.2), 0.5],
			["bottom", UDim2.fromScale(0.1, 1), 1],
			["left", UDim2.fromScale(-1, 0.3), 1],
		] as const) {
			it(`brings a frame that is parked past the ${side} just into view, at a UIScale of ${scale}`, () => {
				const frame = studioFrame(scale);
				frame.Position = parked;
				const screen = frame.Parent as ScreenGui;
				const gap = () => {
					if (side === "bottom") return bottomOf(screen) - bottomOf(frame);
					return side === "top" ? frame.AbsolutePosition.Y : frame.AbsolutePosition.X;
				};
				dialogClient({ view: frameView(frame) }).show({ text: "Found", duration: 1 });
				sim.advance(0.6);
				expectClose(gap(), 0.5, 0.51);
				sim.setViewport(844, 390);
				sim.step(2);
				expectClose(gap(), 0.5, 0.51);
				sim.advance(2);
				expectEqual(frame.Position, parked);
			});
		}

		it("takes the clicks on what it draws, and none on an invisible holder", () => {
			const frame = studioFrame();
			const holder = create("Frame", {
				Size: UDim2.fromScale(1, 1),
				BackgroundTransparency: 1,
				Parent: frame.Parent,
			});
			frame.Parent = holder;
			const [hidden, clear] = [addButton(UDim2.fromOffset(600, 250)), addButton()];
			const counts = [hidden, clear].map(countClicks);
			dialogClient({ view: frameView(holder) }).show({ text: "Found", duration: 1 });
			sim.advance(0.6);
			sim.click(hidden);
			sim.click(clear);
			expectEqual(counts, [{ clicks: 0 }, { clicks: 1 }]);
			sim.advance(2);
			expectEqual([frame.Active, frame.InputSink], [false, Enum.InputSink.None]);
		});

		it("rests where a StyleSheet puts the frame, and hands it back to its style", () => {
			const frame = studioFrame();
			frame.ResetPropertyToDefault("Position");
			frame.AddTag("Dialog");
			const rule = addStyle(frame.Parent as ScreenGui, ".Dialog", { Position: REST });
			const styled = frame.AbsolutePosition;
			const stop = scope(() => dialogClient({ view: frameView(frame) }).show({ text: "Found", duration: 1 }));
			sim.advance(0.6);
			expectEqual(frame.AbsolutePosition, styled);
			sim.advance(2);
			stop();
			rule.SetProperty("Position", UDim2.fromOffset(7, 9));
			expectEqual([frame.AbsolutePosition, frame.IsPropertyModified("Visible")], [new Vector2(7, 9), false]);
		});

		it("brings a frame into the very corner from where a StyleSheet parks it", () => {
			const frame = studioFrame();
			frame.ResetPropertyToDefault("Position");
			frame.AddTag("Dialog");
			addStyle(frame.Parent as ScreenGui, ".Dialog", { Position: UDim2.fromOffset(0, -300) });
			dialogClient({ view: frameView(frame) }).show({ text: "Found" });
			sim.advance(0.6);
			expectClose(frame.AbsolutePosition.Magnitude, 0, 0.1);
		});

		it("says so if a StyleSheet keeps the frame hidden", () => {
			const frame = studioFrame();
			frame.AddTag("Dialog");
			addStyle(frame.Parent as ScreenGui, ".Dialog", { Visible: false });
			dialogClient({ view: frameView(frame) }).show({ text: "Found" });
			sim.advance(0.6);
			expect(sim.takeWarnings()[0].find("a StyleSheet keeps")[0]).to.be.ok();
		});

		it("warns of an unknown thumbnail, and still shows the words where it is told to", () => {
			const frame = studioFrame();
			const position = UDim2.fromScale(0.1, 0);
			dialogClient({ view: frameView(frame, { position }) }).show({ title: "Hey", text: "Hi", thumbnail: "Gem" });
			sim.advance(0.6);
			expectEqual([frame.Position, onScreen("Title").Text, onScreen("Message").Text], [position, "Hey", "Hi"]);
			expectEqual(visible("Key", "Door", "Title"), ["Title"]);
			expect(sim.takeWarnings()[0].find('"Gem" (found: Key, Door)', 1, true)[0]).to.be.ok();
		});

		it("copies the Choice button for each choice, and says so if there is none", () => {
			const client = dialogClient({ view: frameView(studioFrame()) });
			const answers = track(client.ask({ text: "Trade?", choices: YES_NO }));
			sim.advance(0.6);
			sim.click(onScreen("No"));
			sim.advance(0.6);
			expectEqual([answers, onScreen("Yes")], [["No"], undefined as never]);

			onScreen("Choice").Destroy();
			const unasked = track(client.ask({ text: "Trade?", choices: YES_NO }));
			sim.step();
			expectEqual(unasked, ["dismissed"]);
			expect(sim.takeErrors()[0].find('TextButton named "Choice"')[0]).to.be.ok();
		});

		for (const removal of ["destroy", "unparent"] as const) {
			it(`loses no dialog to a respawn that would ${removal} the frame`, () => {
				const server = startServer();
				dialogClient({ view: frameView(studioFrame()) });
				sim.advance(1);
				sim.respawn(removal);
				server.show("everyone", { text: "Welcome back", duration: 1 });
				sim.advance(3);
				dialogClient({ view: frameView(studioFrame()) });
				sim.advance(0.7);
				expectEqual(onScreen("Message").Text, "Welcome back");
			});
		}
	});

	describe("frameView in a disabled ScreenGui", () => {
		function enabledDuringAndAfter(layer: ScreenGui, client: ReturnType<typeof dialogClient>) {
			client.show({ text: "Found", duration: 1 });
			sim.advance(0.7);
			const during = layer.Enabled;
			sim.advance(2);
			return [during, layer.Enabled];
		}

		it("enables it for each dialog, unless that would show something else", () => {
			const frame = studioFrame();
			const layer = frame.Parent as ScreenGui;
			layer.Enabled = false;
			const client = dialogClient({ view: frameView(frame) });
			client.shown.Connect(() => expectEqual(frame.Position, REST));
			expectEqual(enabledDuringAndAfter(layer, client), [true, false]);
			client.destroy();
			create("Frame", { Name: "Hud", Parent: layer });
			expectEqual(enabledDuringAndAfter(layer, dialogClient({ view: frameView(frame) })), [false, false]);
		});

		it("does not disable one that the game enables for its other UI during a dialog", () => {
			const frame = studioFrame();
			const layer = frame.Parent as ScreenGui;
			layer.Enabled = false;
			create("Frame", { Name: "Shop", Visible: false, Parent: layer });
			task.delay(0.3, () => (layer.Enabled = true));
			expectEqual(enabledDuringAndAfter(layer, dialogClient({ view: frameView(frame) })), [true, true]);
		});

		it("enables one that the frames of two views share", () => {
			const [frame, other] = [studioFrame(), studioFrame()];
			const layer = frame.Parent as ScreenGui;
			layer.Enabled = false;
			other.Parent = layer;
			const views = [frameView(frame), frameView(other)];
			expectEqual(enabledDuringAndAfter(layer, dialogClient({ view: views[0] })), [true, false]);
		});

		it("leaves one that the game disabled later", () => {
			const frame = studioFrame();
			const layer = frame.Parent as ScreenGui;
			const client = dialogClient({ view: frameView(frame) });
			layer.Enabled = false;
			expectEqual(enabledDuringAndAfter(layer, client), [false, false]);
		});
	});
};
