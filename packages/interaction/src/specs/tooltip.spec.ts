/// <reference types="@rbxts/testez/globals" />
import { createContext, observe, onCleanup, readStyled, state } from "@rbxts/inlay-core";
import { sim } from "@rbxts/inlay-sim";
import { addStyle, expectEqual, forSeeds } from "@rbxts/inlay-spec-kit";

import { interaction, tooltip } from "..";
import {
	AWAY,
	box,
	button,
	callsDuring,
	connections,
	countClicks,
	list,
	pickUpPad,
	screen,
	useTouch,
	v,
} from "./fixtures";

/** Renders a tip of 120 by 30. */
function tip(name = "Tip", kind: "Frame" | "TextButton" = "Frame") {
	return () => {
		const content = sim.create(kind);
		content.Name = name;
		content.Size = UDim2.fromOffset(120, 30);
		return content;
	};
}

function content() {
	return sim.playerGui.FindFirstChild("InlayTooltip")?.FindFirstChild("Holder")?.FindFirstChildWhichIsA("GuiObject");
}

function shownAfter(seconds: number) {
	sim.advance(seconds);
	return content()?.Name ?? "nothing";
}

function open(gui: GuiObject) {
	sim.hover(gui);
	sim.advance(0.5);
	return content()!;
}

export = () => {
	describe("showing", () => {
		it("follows a short hover, and ends with it or with a click", () => {
			const gui = button();
			const clicks = countClicks(gui);
			tooltip(gui, tip());
			sim.hover(gui);
			expectEqual([shownAfter(0.3), shownAfter(0.2)], ["nothing", "Tip"]);
			sim.hover(AWAY);
			expectEqual(shownAfter(0.5), "nothing");
			open(gui);
			sim.click(gui);
			expectEqual([shownAfter(1), clicks.count], ["nothing", 1]);
		});

		it("follows a long touch, which then makes no click", () => {
			useTouch();
			const gui = button();
			const clicks = countClicks(gui);
			tooltip(gui, tip());
			sim.tap(gui);
			expectEqual([shownAfter(1), clicks.count], ["nothing", 1]);
			const finger = sim.touch(gui);
			expectEqual(shownAfter(1), "Tip");
			finger.lift();
			expectEqual([shownAfter(0.1), clicks.count, gui.Interactable], ["nothing", 1, true]);
		});

		it("does not follow a finger that scrolls", () => {
			useTouch();
			const { rows } = list(screen(), 20);
			tooltip(rows[2], tip());
			sim.touch(rows[2]).moveBy(v(0, -15));
			expectEqual(shownAfter(1), "nothing");
		});

		it("follows the selection, and has no delay for the next control", () => {
			const pad = pickUpPad();
			const { rows } = list(screen(), 2);
			for (const row of rows) tooltip(row, tip(row.Name));
			sim.select(rows[0]);
			expectEqual([shownAfter(0.1), shownAfter(0.4)], ["nothing", "Row1"]);
			pad.press(Enum.KeyCode.DPadDown);
			expectEqual(content()?.Name, "Row2");
			sim.select(undefined);
			sim.advance(1);
			sim.select(rows[0]);
			expectEqual(shownAfter(0.1), "nothing");
		});

		it("explains a disabled control, unless `enabled` is false", () => {
			const gui = button();
			gui.Interactable = false;
			const enabled = state(true);
			tooltip(gui, tip(), { enabled });
			expectEqual(open(gui).Name, "Tip");
			enabled.set(false);
			expectEqual(shownAfter(1), "nothing");
		});

		it("is one at a time, and an inner control's comes first", () => {
			const card = box("Frame", screen(), 100, 100, 400, 400);
			const icon = button(card);
			tooltip(card, tip("Card"), { delay: 0.2 });
			tooltip(icon, tip("Icon"), { delay: 0.1 });
			expectEqual(open(icon).Name, "Icon");
			sim.hover(v(110, 110));
			expectEqual(content()?.Name, "Card");
			expectEqual(sim.playerGui.GetChildren().size(), 2);
		});

		it("ends when the control is covered, hidden or destroyed", () => {
			for (const interrupt of [
				(gui: GuiObject) => box("Frame", gui.Parent!, 0, 0, 500, 500),
				(gui: GuiObject) => (gui.Visible = false),
				(gui: GuiObject) => gui.Destroy(),
			]) {
				const gui = button();
				tooltip(gui, tip());
				expectEqual(open(gui).Name, "Tip");
				interrupt(gui);
				expectEqual(shownAfter(0.15), "nothing");
			}
		});
	});

	describe("placing", () => {
		it("centres it above, follows the control, and flips and shifts at the edges", () => {
			const gui = button();
			const sides: string[] = [];
			tooltip(gui, (side) => {
				observe(side, (each) => sides.push(each));
				return tip()();
			});
			sim.select(gui);
			sim.advance(0.5);
			expectEqual(content()!.AbsolutePosition, v(190, 162));
			gui.Position = UDim2.fromOffset(0, 10);
			sim.step();
			expectEqual(content()!.AbsolutePosition, v(4, 58));
			content()!.Size = UDim2.fromOffset(120, 640);
			sim.step();
			expectEqual(content()!.AbsolutePosition, v(108, 4));
			expectEqual(sides, ["top", "bottom", "right"]);
		});

		it("keeps it on a phone's safe area and off its control, anywhere", () => {
			sim.setViewport(700, 360);
			sim.setInsets({ left: 40, right: 40, bottom: 20 });
			const layer = screen();
			forSeeds(25, (dice) => {
				const gui = button(layer, "Button", dice.integer(0, 520), dice.integer(0, 240));
				const side = dice.pick(["top", "bottom", "left", "right"] as const);
				tooltip(gui, tip(), { side, delay: 0 });
				sim.hover(gui);
				const { AbsolutePosition: start, AbsoluteSize: size } = content()!;
				const finish = start.add(size);
				expectEqual(start.Max(layer.AbsolutePosition), start);
				expectEqual(finish.Min(layer.AbsolutePosition.add(layer.AbsoluteSize)), finish);
				const overlap = finish
					.Min(gui.AbsolutePosition.add(gui.AbsoluteSize))
					.sub(start.Max(gui.AbsolutePosition));
				expect(math.min(overlap.X, overlap.Y) < 0).to.equal(true);
				gui.Destroy();
				sim.flush();
			});
		});

		it("escapes clipping, and takes on the control's scale and styles", () => {
			const layer = screen();
			layer.DisplayOrder = 50;
			addStyle(layer, "#Tip", { BackgroundTransparency: 0.25 });
			const window = box("Frame", layer, 200, 200);
			window.ClipsDescendants = true;
			sim.create("UIScale", window).Scale = 2;
			const gui = button(window, "Button", 0, 0);
			tooltip(gui, tip());
			const shown = open(gui);
			expectEqual([shown.AbsolutePosition, shown.AbsoluteSize], [v(180, 124), v(240, 60)]);
			expect(sim.playerGui.GetGuiObjectsAtPosition(300, 150)[0]).to.equal(shown);
			expectEqual(readStyled(shown, "BackgroundTransparency"), 0.25);
		});

		it("lets input through, also if it has buttons", () => {
			const pad = pickUpPad();
			const gui = button();
			const behind = button(gui.Parent, "Behind", 200, 150);
			const [clicks, control] = [countClicks(behind), interaction(behind)];
			tooltip(gui, tip("Tip", "TextButton"));
			sim.select(gui);
			sim.advance(0.5);
			button(content(), "Late", 0, 0);
			sim.flush();
			sim.click(content()!);
			expectEqual([clicks.count, control.hovered.get()], [1, true]);
			pad.press(Enum.KeyCode.DPadUp);
			expect(game.GetService("GuiService").SelectedObject).to.equal(behind);
		});
	});

	describe("render", () => {
		it("runs in a scope, with the caller's context, and leaves nothing", () => {
			const gui = button();
			const Theme = createContext("light");
			const before = [connections(), sim.instances()];
			const log: string[] = [];
			const stop = Theme.provide("dark", () =>
				tooltip(gui, () => {
					log.push(Theme.get());
					onCleanup(() => log.push("ended"));
					return tip()();
				}),
			);
			sim.select(gui);
			sim.advance(0.5);
			expectEqual(
				callsDuring(() => sim.advance(1)),
				0,
			);
			stop();
			expectEqual(log, ["dark", "ended"]);
			expectEqual([connections(), sim.instances()], before);
		});

		it("may lend one frame from Studio to several controls", () => {
			const layer = screen();
			const { rows } = list(layer, 2);
			const shared = button(layer, "Shared", 500, 500);
			shared.Visible = false;
			for (const row of rows) tooltip(row, () => shared);
			for (const row of rows) expect(open(row)).to.equal(shared);
			expectEqual(shared.Visible, true);
			sim.hover(AWAY);
			expect(shared.Parent).to.equal(layer);
			expectEqual([shared.Visible, shared.Active, shared.Position.X.Offset], [false, true, 500]);
		});

		for (const whose of ["the control's", "another"]) {
			it(`destroys a lent frame if its home, in ${whose} ScreenGui, was destroyed meanwhile`, () => {
				const before = sim.instances();
				const [layer, other] = [screen(), screen()];
				const gui = button(layer);
				const lent = button(whose === "another" ? other : layer, "Lent", 500, 500);
				tooltip(gui, () => lent);
				expect(open(gui)).to.equal(lent);
				other.Destroy();
				layer.Destroy();
				sim.step();
				expectEqual(sim.instances(), before);
			});
		}

		it("may yield past the end of the hover, or throw", () => {
			const { rows } = list(screen(), 3);
			tooltip(rows[0], () => {
				task.wait(1);
				return tip()();
			});
			tooltip(rows[1], () => error("no such item"));
			tooltip(rows[2], tip());
			const before = sim.instances();
			open(rows[0]);
			open(rows[1]);
			expectEqual([shownAfter(1), sim.instances(), sim.takeErrors().size()], ["nothing", before, 1]);
			expectEqual(open(rows[2]).Name, "Tip");
		});
	});

	describe("on a small screen", () => {
		function expectOnScreen({ AbsolutePosition: corner, AbsoluteSize: size }: GuiObject) {
			expectEqual([corner.X >= 0, corner.X + size.X <= 400, corner.Y + size.Y <= 300], [true, true, true]);
		}

		it("wraps long text at its own size, and leaves a shared frame as it was", () => {
			sim.setViewport(400, 300);
			const gui = button(screen(), "Button", 100, 150);
			const panel = box("Frame", gui.Parent!, 0, 0, 0, 0);
			panel.AutomaticSize = Enum.AutomaticSize.XY;
			panel.Visible = false;
			sim.create("UIPadding", panel).PaddingLeft = new UDim(0, 30);
			const label = sim.create("TextLabel", panel);
			label.AutomaticSize = Enum.AutomaticSize.XY;
			label.TextSize = 20;
			label.Text = "Deals double damage to anything that lives in the marsh";
			tooltip(gui, () => panel);
			expectOnScreen(open(gui));
			expectEqual([label.AbsoluteSize.Y, label.TextFits], [40, true]);
			sim.hover(v(5, 5));
			sim.advance(0.5);
			expectEqual([label.TextWrapped, label.GetChildren()], [false, []]);
		});

		it("scales down what cannot wrap", () => {
			sim.setViewport(400, 300);
			const gui = button(screen(), "Button", 100, 150);
			tooltip(gui, () => {
				const card = sim.create("Frame");
				card.Size = UDim2.fromOffset(784, 100);
				return card;
			});
			expectOnScreen(open(gui));
			expectEqual(content()!.AbsoluteSize, v(392, 50));
		});
	});
};
