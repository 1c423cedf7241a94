/// <reference types="@rbxts/testez/globals" />
import { scope, state } from "@rbxts/inlay-core";
import { sim } from "@rbxts/inlay-sim";
import { expectEqual } from "@rbxts/inlay-spec-kit";

import { draggable } from "..";
import type { Draggable, DraggableOptions } from "..";
import { dragBy, frame, hold, px, recorder, screen, useTouch, v } from "./fixtures";

function scene() {
	const layer = screen();
	const parent = frame(layer, 0, 0, 600, 600);
	const gui = frame(parent);
	const enabled = state(true);
	const { log, options } = recorder();
	let drag!: Draggable;
	const endOwner = scope(() => (drag = draggable(gui, { ...options, enabled })));
	return { layer, parent, gui, enabled, log, drag, endOwner };
}

const INTERRUPTIONS: Record<string, (setting: ReturnType<typeof scene>) => void> = {
	"lost window focus": () => sim.setWindowFocused(false),
	"the Roblox menu": () => sim.setMenuOpen(true),
	"being disabled": ({ enabled }) => enabled.set(false),
	"being hidden": ({ gui }) => (gui.Visible = false),
	"a hidden ancestor": ({ parent }) => (parent.Visible = false),
	"a disabled ScreenGui": ({ layer }) => (layer.Enabled = false),
	removal: ({ parent }) => (parent.Parent = undefined),
	"a destroyed object": ({ gui }) => gui.Destroy(),
	"a respawn": () => sim.respawn("unparent"),
	"cancel()": ({ drag }) => drag.cancel(),
	"destroy()": ({ drag }) => drag.Destroy(),
	"the end of its owner": ({ endOwner }) => endOwner(),
};

const serviceConnections = () =>
	sim.connections(game.GetService("UserInputService")) + sim.connections(game.GetService("RunService"));

export = () => {
	for (const [name, interrupt] of pairs(INTERRUPTIONS)) {
		it(`is cancelled once by ${name}`, () => {
			const setting = scene();
			const { gui, log, drag } = setting;
			const before = serviceConnections();
			let signalled = 0;
			drag.onDragEnd.Connect(() => (signalled += 1));
			hold(gui);
			sim.step();
			interrupt(setting);
			sim.flush();
			expectEqual(
				[drag.dragging.get(), drag.velocity.get(), serviceConnections()],
				[false, Vector2.zero, before],
			);
			sim.mouseUp(v(400, 400));
			sim.step();
			expectEqual(log.ends, [{ cancelled: true, velocity: Vector2.zero }]);
			expectEqual([signalled, gui.Position], [1, px(100, 100)]);
		});
	}

	it("ends on a release outside the object", () => {
		const gui = frame();
		const { log, options } = recorder();
		draggable(gui, { ...options, axis: "x" });
		dragBy(gui, 10, 400);
		expectEqual(log.ends, [{ cancelled: false, velocity: Vector2.zero }]);
	});

	it("is cancelled with its touch", () => {
		useTouch();
		const { gui, log } = scene();
		const finger = sim.touch(gui);
		finger.moveBy(v(40, 0));
		finger.cancel();
		expectEqual([log.ends[0].cancelled, gui.Position], [true, px(100, 100)]);
	});

	for (const name of ["onDragStart", "onDrag", "constrain", "onDragEnd"] as const) {
		it(`ends, reports and works again after ${name} throws`, () => {
			const gui = frame();
			let [broken, ends] = [true, 0];
			const callback = (first: unknown) => (broken ? error("boom") : first);
			const drag = draggable(gui, { [name]: callback } as DraggableOptions);
			drag.onDragEnd.Connect(() => (ends += 1));
			hold(gui);
			sim.moveMouseBy(v(10, 0));
			sim.mouseUp();
			expectEqual([sim.takeErrors().size(), ends, drag.dragging.get()], [1, 1, false]);
			broken = false;
			const start = gui.Position;
			dragBy(gui, 0, 30);
			expectEqual([gui.Position, ends], [start.add(px(0, 30)), 2]);
		});
	}

	for (const name of ["onDragStart", "onDrag", "constrain", "onDragEnd"] as const) {
		it(`ends exactly once when ${name} destroys it`, () => {
			const gui = frame();
			const before = sim.connections();
			const events: string[] = [];
			const callback = (first: unknown) => {
				drag.destroy();
				return first;
			};
			const drag: Draggable = draggable(gui, { [name]: callback } as DraggableOptions);
			drag.onDragStart.Connect(() => events.push("start"));
			drag.onDragEnd.Connect(() => events.push("end"));
			dragBy(gui, 50, 0);
			expectEqual([events, drag.dragging.get(), sim.connections()], [["start", "end"], false, before]);
			expectEqual(gui.Position, px(name === "onDragEnd" ? 150 : 100, 100));
		});
	}

	it("can be cancelled by a listener of dragging or position", () => {
		for (const name of ["dragging", "position"] as const) {
			const { gui, log, drag, layer } = scene();
			drag[name].subscribe(() => drag.cancel());
			dragBy(gui, 50, 0);
			expectEqual([log.starts, log.ends.size(), log.deltas, gui.Position], [1, 1, [], px(100, 100)]);
			layer.Destroy();
		}
	});

	it("goes on while callbacks yield", () => {
		const gui = frame();
		const pause = () => task.wait(1);
		draggable(gui, { onDragStart: pause, onDrag: pause, onDragEnd: pause });
		dragBy(gui, 20, 0);
		dragBy(gui, 20, 0);
		sim.advance(2);
		expectEqual(gui.Position, px(140, 100));
	});

	it("is cancelled by a Source that goes bad, and by a constrain that yields", () => {
		const gui = frame();
		const grid = state(1);
		const drag = draggable(gui, { grid });
		hold(gui);
		grid.set(-1);
		sim.step(3);
		expectEqual([sim.takeErrors().size(), drag.dragging.get()], [1, false]);
		sim.mouseUp();
		drag.destroy();

		draggable(gui, { constrain: (position) => [position, task.wait()][0] as UDim2 });
		dragBy(gui, 20, 0);
		sim.step(2);
		expect(sim.takeErrors()[0].match("constrain yielded")[0]).to.be.ok();
		expectEqual(gui.Position, px(100, 100));
	});
};
