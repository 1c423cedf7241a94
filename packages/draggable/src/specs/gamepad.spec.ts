/// <reference types="@rbxts/testez/globals" />
import { sim } from "@rbxts/inlay-sim";
import { expectEqual } from "@rbxts/inlay-spec-kit";

import { draggable, dropZone } from "..";
import type { DraggableOptions } from "..";
import { frame, make, px, recorder, screen } from "./fixtures";

const { ButtonA, ButtonB, ButtonX, DPadDown } = Enum.KeyCode;

function scene(extra: DraggableOptions = {}) {
	const layer = screen();
	const button = make("TextButton", layer, { Position: px(100, 100), Size: px(100, 100) });
	const neighbour = make("TextButton", layer, { Position: px(400, 100), Size: px(880, 100) });
	const { log, options } = recorder();
	const drag = draggable(button, { ...options, ...extra });
	const clicks: unknown[] = [];
	button.Activated.Connect(() => (clicks as defined[]).push(true));
	const pad = sim.connectGamepad();
	sim.select(button);
	return { button, neighbour, log, drag, pad, clicks, guiService: game.GetService("GuiService") };
}

export = () => {
	it("picks up, steers and drops, with the character and the selection still", () => {
		const { button, neighbour, log, drag, pad, clicks, guiService } = scene();
		dropZone(neighbour);
		const before = sim.connections();
		pad.press(ButtonA);
		expectEqual(drag.dragging.get(), true);
		pad.moveStick(1, 0);
		sim.advance(0.5);
		pad.moveStick(0.1, 0.1);
		const reached = button.Position;
		sim.advance(0.5);
		expectEqual([button.Position, reached.Y.Offset, reached.X.Offset > 400], [reached, 100, true]);
		pad.press(ButtonA);
		expectEqual(log.ends, [{ cancelled: false, velocity: Vector2.zero, zone: neighbour }]);
		expectEqual([log.starts, clicks, sim.takeControlInputs()], [1, [], []]);
		expectEqual([guiService.SelectedObject, guiService.GuiNavigationEnabled], [button, true]);
		expectEqual(sim.connections(), before);
	});

	it("moves with the D-pad, and is put back by B", () => {
		const { button, log, pad } = scene();
		pad.press(ButtonA);
		pad.buttonDown(DPadDown);
		sim.advance(0.2);
		expect(button.Position.Y.Offset > 110).to.equal(true);
		pad.press(ButtonB);
		expectEqual([button.Position, log.ends[0].cancelled], [px(100, 100), true]);
	});

	it("leaves A a click when another button picks up", () => {
		const { drag, pad, clicks, log } = scene({ gamepadButton: ButtonX });
		pad.press(ButtonA);
		expectEqual([clicks.size(), drag.dragging.get()], [1, false]);
		pad.press(ButtonX);
		pad.press(ButtonA);
		expectEqual([clicks.size(), drag.dragging.get(), sim.takeControlInputs()], [1, true, []]);
		pad.press(ButtonX);
		expectEqual([log.starts, log.ends.size()], [1, 1]);
	});

	it("comes straight back from a bound", () => {
		const { button, pad } = scene({ bounds: new Rect(0, 0, 300, 300) });
		pad.press(ButtonA);
		pad.moveStick(1, 0);
		sim.advance(1);
		expectEqual(button.Position, px(200, 100));
		pad.moveStick(-1, 0);
		sim.step();
		expect(button.Position.X.Offset < 200).to.equal(true);
	});

	it("ignores another gamepad, and is cancelled when its own is unplugged", () => {
		const { drag, pad, guiService } = scene();
		const other = sim.connectGamepad();
		pad.press(ButtonA);
		other.press(ButtonA);
		other.disconnect();
		expectEqual(drag.dragging.get(), true);
		pad.disconnect();
		expectEqual([drag.dragging.get(), guiService.GuiNavigationEnabled], [false, true]);
	});

	it("asks onDragStart once, and leaves a refused press a click", () => {
		let asked = 0;
		const { pad, clicks } = scene({ onDragStart: () => (asked += 1) < 0 });
		pad.press(ButtonA);
		expectEqual([asked, clicks.size()], [1, 1]);
	});

	it("starts nothing outside a ScreenGui, and says so once", () => {
		const gui = frame(make("SurfaceGui", sim.playerGui));
		gui.Selectable = true;
		const drag = draggable(gui);
		const pad = sim.connectGamepad();
		game.GetService("GuiService").SelectedObject = gui;
		pad.press(ButtonA);
		expectEqual(drag.dragging.get(), false);
		pad.press(ButtonA);
		expectEqual(
			sim.takeWarnings().map((text) => text.match("is in a %a+")[0]!),
			["is in a SurfaceGui"],
		);
	});

	it("listens only while it is selected, which may be before it was made", () => {
		const gui = frame();
		gui.Selectable = true;
		const pad = sim.connectGamepad();
		sim.select(gui);
		const drag = draggable(gui);
		pad.press(ButtonA);
		expectEqual(drag.dragging.get(), true);
		drag.cancel();
		sim.select(undefined);
		pad.press(ButtonA);
		expectEqual([drag.dragging.get(), sim.connections(game.GetService("UserInputService"))], [false, 0]);
	});
};
