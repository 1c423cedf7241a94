/// <reference types="@rbxts/testez/globals" />
import { state } from "@rbxts/inlay-core";
import { sim } from "@rbxts/inlay-sim";
import { expectEqual, forSeeds } from "@rbxts/inlay-spec-kit";
import type { Dice } from "@rbxts/inlay-spec-kit";

import { draggable } from "..";
import { dragBy, expectNear, frame, hold, make, px, screen, useTouch, v } from "./fixtures";

/** Where a spot on an object is drawn, from the engine's values alone. */
function spotOn(gui: GuiObject, share: Vector2) {
	const angle = math.rad(gui.AbsoluteRotation);
	const { X, Y } = share.mul(gui.AbsoluteSize);
	const turned = v(X * math.cos(angle) - Y * math.sin(angle), X * math.sin(angle) + Y * math.cos(angle));
	return sim.centerOf(gui).add(turned);
}

function randomScene(dice: Dice) {
	const layer = screen();
	layer.IgnoreGuiInset = dice.chance(0.5);
	const middle = { AnchorPoint: v(0.5, 0.5), Position: UDim2.fromScale(0.5, 0.5) };
	const turn = () => (dice.chance(0.5) ? dice.between(-180, 180) : 0);
	const outer = make("Frame", layer, { ...middle, Size: UDim2.fromScale(0.5, 0.6), Rotation: turn() });
	const zoom = make("UIScale", outer, { Scale: dice.between(0.6, 1.4) });
	const parent = make(dice.pick(["Frame", "ScrollingFrame"] as const), outer, {
		...middle,
		Size: new UDim2(0.8, 20, 0.8, 20),
		ClipsDescendants: false,
	});
	if (parent.IsA("ScrollingFrame")) {
		parent.CanvasSize = UDim2.fromScale(1.2, 1.2);
		parent.CanvasPosition = v(dice.integer(0, 30), dice.integer(0, 30));
	}
	if (dice.chance(0.5)) make("UIPadding", parent, { PaddingLeft: new UDim(0.05, 9), PaddingBottom: new UDim(0, 14) });
	const gui = make("Frame", dice.chance(0.3) ? make("Folder", parent) : parent, {
		AnchorPoint: v(dice.between(0, 1), dice.between(0, 1)),
		Position: new UDim2(dice.between(0.4, 0.5), dice.integer(-9, 9), dice.between(0.4, 0.5), dice.integer(-9, 9)),
		Size: new UDim2(0.05, 30, 0.05, 30),
		Rotation: turn(),
	});
	if (dice.chance(0.3)) make("UIScale", gui, { Scale: dice.between(0.8, 1.3) });
	return { layer, outer, zoom, parent, gui };
}

const CORNERS = [v(-0.5, -0.5), v(0.5, -0.5), v(-0.5, 0.5), v(0.5, 0.5)];

export = () => {
	it("keeps the grabbed point under the pointer, whatever is around it and however that changes", () => {
		forSeeds(60, (dice) => {
			sim.setViewport(1280, 720);
			sim.setInsets({ topbar: 58, left: 0 });
			const { layer, outer, zoom, parent, gui } = randomScene(dice);
			const start = gui.Position;
			const share = v(dice.between(-0.4, 0.4), dice.between(-0.4, 0.4));
			const pointer = () =>
				game
					.GetService("UserInputService")
					.GetMouseLocation()
					.sub(game.GetService("GuiService").GetGuiInset()[0]);
			const check = () => expectNear(spotOn(gui, share), pointer(), 0.75 * zoom.Scale);
			const bounds = state<"parent" | "screen" | undefined>(undefined);
			draggable(gui, { bounds, threshold: 0 });
			sim.mouseDown(spotOn(gui, share));
			expectEqual(gui.Position, start);

			bounds.set(dice.pick(["parent", "screen"] as const));
			sim.step();
			const near = pointer().add(v(5, -5));
			sim.hover(v(5000, -5000));
			sim.hover(near);
			check();
			bounds.set(undefined);
			sim.step();

			for (const _ of $range(1, 6)) {
				sim.hover(v(dice.between(0, 900), dice.between(0, 500)));
				check();
				dice.pick<() => void>([
					() => sim.setViewport(dice.integer(900, 1400), dice.integer(600, 900)),
					() => sim.setInsets({ topbar: dice.integer(0, 60), left: dice.integer(0, 60) }),
					() => (layer.IgnoreGuiInset = !layer.IgnoreGuiInset),
					() => (zoom.Scale = dice.between(0.6, 1.4)),
					() => (outer.Rotation += 20),
					() => (gui.Rotation += 20),
					() => parent.IsA("ScrollingFrame") && (parent.CanvasPosition = v(5, dice.integer(0, 30))),
				])();
				sim.step();
				check();
			}
			sim.mouseUp();
			expectEqual([gui.Position.X.Scale, gui.Position.Y.Scale], [start.X.Scale, start.Y.Scale]);
			layer.Destroy();
		});
	});

	it("stays under a still finger when the inset changes", () => {
		useTouch();
		const gui = frame();
		draggable(gui);
		const finger = sim.touch(gui);
		finger.moveBy(v(50, 0));
		sim.setInsets({ topbar: 36, left: 40 });
		sim.step();
		expectEqual(gui.Position, px(110, 122));
		finger.lift();
		expectEqual(gui.Position, px(110, 122));
	});

	it("does not drift over 10,000 small moves", () => {
		const parent = frame(screen(), 0, 0, 500, 500);
		make("UIScale", parent, { Scale: 1.3 });
		const gui = frame(parent);
		draggable(gui);
		const start = sim.centerOf(gui);
		sim.mouseDown(gui);
		for (const step of $range(1, 10000)) sim.hover(start.add(v(step * 0.013, (step % 7) * 0.3)));
		expectNear(sim.centerOf(gui), start.add(v(130, 1.2)), 1);
		sim.hover(start);
		expectEqual(gui.Position, px(100, 100));
	});

	it("keeps every corner inside the bounds, and touches them", () => {
		forSeeds(40, (dice) => {
			const { layer, gui } = randomScene(dice);
			const fence = frame(layer, 300, 60 - layer.AbsolutePosition.Y, 700, 560);
			fence.BackgroundTransparency = 1;
			const axis = dice.chance(0.5) ? dice.pick(["x", "y"] as const) : undefined;
			const start = gui.Position;
			draggable(gui, { bounds: dice.chance(0.5) ? fence : new Rect(300, 60, 1000, 620), axis });
			dragBy(gui, dice.pick([-9000, 7000]), dice.pick([-4000, 3000]));
			let gap = math.huge;
			for (const { X, Y } of CORNERS.map((corner) => spotOn(gui, corner))) {
				gap = math.min(gap, X - 300, 1000 - X, Y - 60, 620 - Y);
			}
			expect(gap).to.be.near(0, 1.1);
			if (axis) expectEqual(axis === "x" ? gui.Position.Y : gui.Position.X, axis === "x" ? start.Y : start.X);
			layer.Destroy();
		});
	});

	it("bounds by the parent inside its padding, and by a ScrollingFrame's canvas", () => {
		const parent = make("ScrollingFrame", screen(), { Size: px(400, 300), CanvasSize: px(400, 900) });
		make("UIPadding", parent, { PaddingRight: new UDim(0, 30) });
		const gui = frame(parent);
		draggable(gui, { bounds: "parent" });
		dragBy(gui, 2000, 2000);
		expectEqual(gui.Position, px(270, 800));
	});

	it("bounds by the screen under either inset setting", () => {
		for (const ignores of [false, true]) {
			const layer = screen();
			layer.IgnoreGuiInset = ignores;
			const gui = frame(frame(layer));
			draggable(gui, { bounds: "screen" });
			dragBy(gui, 2000, -2000);
			expectEqual(gui.AbsolutePosition, v(1180, ignores ? -58 : 0));
		}
	});

	it("pans an object that is larger than its bounds", () => {
		const map = frame(frame(), 0, 0, 300, 300);
		draggable(map, { bounds: "parent" });
		dragBy(map, 500, -500);
		expectEqual(map.Position, px(0, -200));
	});

	it("keeps to the grid, also at a bound", () => {
		const gui = frame(frame(screen(), 0, 0, 390, 400));
		draggable(gui, { grid: v(40, 0), bounds: "parent" });
		hold(gui, 33, 7);
		expectEqual(gui.Position, px(120, 107));
		sim.moveMouseBy(v(900, 0));
		expectEqual(gui.Position, px(280, 107));
	});

	it("gives constrain the last word", () => {
		const gui = frame();
		draggable(gui, { axis: "x", constrain: ({ X }) => px(X.Offset, X.Offset) });
		dragBy(gui, 25, 90);
		expectEqual(gui.Position, px(125, 125));
	});
};
