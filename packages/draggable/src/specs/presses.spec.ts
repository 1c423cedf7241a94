/// <reference types="@rbxts/testez/globals" />
import { sim } from "@rbxts/inlay-sim";
import { expectEqual } from "@rbxts/inlay-spec-kit";

import { draggable } from "..";
import { dragBy, frame, hold, make, px, recorder, screen, useTouch, v } from "./fixtures";

export = () => {
	it("leaves a short press a click, and makes no click of a drag", () => {
		useTouch();
		const button = make("TextButton", screen(), { Size: px(100, 100) });
		let clicks = 0;
		button.Activated.Connect(() => (clicks += 1));
		button.MouseButton1Click.Connect(() => (clicks += 1));
		draggable(button);
		dragBy(button, 3, 0);
		expectEqual([clicks, button.Position], [2, px(0, 0)]);
		dragBy(button, 30, 0);
		const finger = sim.touch(button);
		finger.moveBy(v(30, 0));
		finger.lift();
		expectEqual([clicks, button.Position], [2, px(60, 0)]);
		sim.click(button);
		expectEqual(clicks, 4);
	});

	it("makes no click of a drag by a handle inside a button", () => {
		const button = make("TextButton", screen(), { Size: px(100, 100) });
		const handle = frame(button, 0, 0, 20, 20);
		let clicks = 0;
		button.Activated.Connect(() => (clicks += 1));
		draggable(button, { handle });
		dragBy(handle, 30, 0);
		expectEqual([clicks, button.Position, button.Interactable], [0, px(30, 0), true]);
	});

	it("makes no click of a drag that is cancelled or destroyed before the release", () => {
		useTouch();
		const pad = sim.connectGamepad();
		const button = make("TextButton", screen(), { Size: px(100, 100) });
		let clicks = 0;
		button.Activated.Connect(() => (clicks += 1));
		const presses = [
			() => {
				hold(button, 20);
				return () => sim.mouseUp();
			},
			() => {
				const finger = sim.touch(button);
				finger.moveBy(v(20, 0));
				return finger.lift;
			},
			() => {
				sim.select(button);
				pad.buttonDown(Enum.KeyCode.ButtonA);
				return () => pad.buttonUp(Enum.KeyCode.ButtonA);
			},
		];
		const before = sim.connections();
		for (const press of presses) {
			for (const ending of ["cancel", "destroy"] as const) {
				const drag = draggable(button);
				const release = press();
				if (ending === "cancel") drag.cancel();
				else drag.destroy();
				sim.step(3);
				release();
				drag.destroy();
				expectEqual([clicks, button.Interactable, sim.connections()], [0, true, before]);
			}
		}
		sim.click(button);
		expectEqual(clicks, 1);
	});

	it("turns a button back on if the window loses the focus, before or after a cancel", () => {
		const button = make("TextButton", screen(), { Size: px(100, 100) });
		const drag = draggable(button);
		for (const cancelsFirst of [false, true]) {
			hold(button, 20);
			if (cancelsFirst) drag.cancel();
			sim.setWindowFocused(false);
			expectEqual(button.Interactable, true);
			sim.mouseUp();
			sim.setWindowFocused(true);
		}
	});

	it("is pressed through a picture, but not through a panel that is nearly opaque", () => {
		const layer = screen();
		const gui = frame(layer);
		draggable(gui);
		const cover = make("ImageLabel", layer, { Size: px(400, 400), Image: "rbxassetid://1" });
		cover.BackgroundTransparency = 0.05;
		dragBy(gui, 20, 0);
		cover.BackgroundTransparency = 1;
		dragBy(gui, 0, 20);
		expectEqual(gui.Position, px(100, 120));
	});

	it("leaves a TextBox and a button inside it alone", () => {
		const gui = frame();
		const box = make("TextBox", gui, { Size: px(100, 20), Text: "" });
		const button = make("TextButton", gui, { Size: px(100, 20), Position: px(0, 80) });
		draggable(gui);
		dragBy(button, 20, 0);
		dragBy(box, 20, 0);
		expectEqual([gui.Position, box.IsFocused()], [px(100, 100), true]);
	});

	it("leaves a list inside it alone, for as long as that can scroll", () => {
		useTouch();
		const gui = frame();
		const list = make("ScrollingFrame", gui, { Size: px(100, 100), CanvasSize: px(0, 1000) });
		draggable(gui);
		const swipe = () => {
			const finger = sim.touch(list);
			finger.moveBy(v(0, -40));
			finger.lift();
			return gui.Position;
		};
		expectEqual(swipe(), px(100, 100));
		list.CanvasSize = px(0, 50);
		expectEqual(swipe(), px(100, 60));
	});

	it("ignores the right button", () => {
		const gui = frame();
		draggable(gui);
		sim.mouseDown(gui, 2);
		sim.moveMouseBy(v(50, 0));
		expectEqual(gui.Position, px(100, 100));
	});

	it("starts only the front one of overlapping or nested draggables, in either order of creation", () => {
		for (const nested of [false, true]) {
			for (const frontFirst of [false, true]) {
				const layer = screen();
				const back = frame(layer);
				const front = nested ? frame(back, 0, 0) : frame(layer);
				front.BackgroundTransparency = 1;
				const start = front.Position;
				for (const gui of frontFirst ? [front, back] : [back, front]) draggable(gui);
				dragBy(front, 20, 0);
				expectEqual([back.Position, front.Position], [px(100, 100), start.add(px(20, 0))]);
				layer.Destroy();
			}
		}
	});

	it("is not dragged through a window's body or an opaque frame, but is through clear glass", () => {
		const layer = screen();
		const gui = frame(layer);
		const cover = frame(layer);
		draggable(gui);
		dragBy(gui, 20, 0);
		cover.BackgroundTransparency = 1;
		const window = draggable(cover, { handle: frame(cover, 0, 0, 100, 10) });
		dragBy(gui, 20, 0);
		expectEqual(gui.Position, px(100, 100));
		window.destroy();
		dragBy(gui, 20, 0);
		expectEqual(gui.Position, px(120, 100));
	});

	it("does not start where Interactable is off", () => {
		const parent = frame();
		const gui = frame(parent);
		parent.Interactable = false;
		draggable(gui);
		dragBy(gui, 20, 0);
		expectEqual(gui.Position, px(100, 100));
	});

	it("belongs to the finger that began it", () => {
		useTouch();
		const gui = frame();
		const drag = draggable(gui);
		const first = sim.touch(gui);
		first.moveBy(v(20, 0));
		const second = sim.touch(gui);
		second.moveBy(v(0, 90));
		second.lift();
		dragBy(gui, 0, 40);
		first.moveBy(v(20, 0));
		expectEqual([gui.Position, drag.dragging.get()], [px(140, 100), true]);
	});

	it("lets two fingers drag two objects, and holds their ScrollingFrame still until both lift", () => {
		useTouch();
		const list = make("ScrollingFrame", screen(), { Size: px(600, 600) });
		const guis = [frame(list), frame(list, 300)];
		guis.forEach((gui) => draggable(gui));
		const [left, right] = guis.map((gui) => sim.touch(gui));
		left.moveBy(v(0, 20));
		right.moveBy(v(0, 40));
		left.lift();
		expectEqual([guis[0].Position, guis[1].Position, list.ScrollingEnabled], [px(100, 120), px(300, 140), false]);
		right.lift();
		expectEqual(list.ScrollingEnabled, true);
	});

	it("starts nothing for a finger that slides in", () => {
		useTouch();
		const gui = frame();
		draggable(gui);
		const finger = sim.touch(v(10, 10));
		finger.moveTo(gui);
		finger.moveBy(v(30, 0));
		expectEqual(gui.Position, px(100, 100));
	});

	it("does not stick to a press that was released before it heard of it", () => {
		const gui = frame();
		const { log, options } = recorder();
		draggable(gui, options);
		// The newest handler runs first, so this release comes between the press and the draggable's handler.
		gui.InputBegan.Connect((input) => input.UserInputType === Enum.UserInputType.MouseButton1 && sim.mouseUp());
		const before = sim.connections();
		sim.mouseDown(gui);
		sim.moveMouseBy(v(30, 0));
		expectEqual([log.starts, sim.connections()], [0, before]);
	});

	it("keeps a finger on a handle from the camera, and no other", () => {
		useTouch();
		const gui = frame();
		const handle = frame(gui, 0, 0, 100, 20);
		const before = sim.connections();
		const drag = draggable(gui, { handle });
		// Roblox's camera follows the touches that begin unprocessed.
		const processed: boolean[] = [];
		const camera = game.GetService("UserInputService").InputBegan.Connect((_, isTaken) => processed.push(isTaken));
		sim.tap(handle);
		sim.tap(gui);
		drag.destroy();
		sim.tap(handle);
		camera.Disconnect();
		expectEqual([processed, handle.Active, sim.connections()], [[true, false, false], false, before]);
	});

	it("makes no click of a lifted button, and leaves its Interactable to the game", () => {
		const button = make("TextButton", screen(), { Size: px(100, 100) });
		let clicks = 0;
		button.Activated.Connect(() => (clicks += 1));
		draggable(button, { lift: true });
		dragBy(button, 30, 0);
		hold(button);
		button.Interactable = false;
		sim.mouseUp();
		expectEqual([clicks, button.Interactable], [0, false]);
	});
};
