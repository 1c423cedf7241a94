/// <reference types="@rbxts/testez/globals" />
import { scope, state } from "@rbxts/inlay-core";
import { sim } from "@rbxts/inlay-sim";
import { expectEqual, expectError } from "@rbxts/inlay-spec-kit";

import { draggable, dropZone } from "..";
import { dragBy, frame, hold, make, px, recorder, screen, v } from "./fixtures";

export = () => {
	it("reports a drag to callbacks and signals alike", () => {
		const gui = frame();
		const [called, heard]: unknown[][][] = [[], []];
		const drag = draggable(gui, {
			onDragStart: (...args) => called.push(args),
			onDrag: (...args) => called.push(args),
			onDragEnd: (...args) => called.push(args),
		});
		drag.onDragStart.Connect((...args) => heard.push(args));
		drag.onDrag.Connect((...args) => heard.push(args));
		drag.onDragEnd.Connect((...args) => heard.push(args));

		hold(gui, 30, 10);
		expectEqual(drag.dragging.get(), true);
		sim.moveMouseBy(v(-5, 5));
		sim.step(10);
		sim.mouseUp();
		expectEqual(called, [
			[gui, px(100, 100), v(150, 150)],
			[gui, v(30, 10), v(180, 160)],
			[gui, v(-5, 5), v(175, 165)],
			[gui, v(175, 165), { velocity: Vector2.zero, cancelled: false }],
		]);
		expectEqual(heard, called);
		expectEqual([gui.Position, drag.position.get(), drag.dragging.get()], [px(125, 115), px(125, 115), false]);
	});

	it("gives Wait all of a signal's arguments", () => {
		const gui = frame();
		const drag = draggable(gui);
		let heard: unknown;
		task.spawn(() => {
			const [dragged, delta, pointer] = drag.onDrag.Wait();
			heard = [dragged, delta, pointer];
		});
		dragBy(gui, 20, 0);
		expectEqual(heard, [gui, v(20, 0), v(170, 150)]);
	});

	it("lets onDragStart refuse, once for each press", () => {
		const gui = frame();
		const { log, options } = recorder();
		const drag = draggable(gui, { ...options, onDragStart: () => (log.starts += 1) > 1 });
		drag.onDragStart.Connect(() => expectEqual(log.starts, 2));
		hold(gui);
		sim.moveMouseBy(v(10, 0));
		sim.mouseUp();
		expectEqual([log.starts, log.ends.size(), gui.Position], [1, 0, px(100, 100)]);
		dragBy(gui, 50, 0);
		expectEqual(gui.Position, px(150, 100));
	});

	it("keeps what onDrag makes of Position, without adding it up", () => {
		const gui = frame();
		const drag = draggable(gui, { onDrag: () => (gui.Position = gui.Position.add(px(0, 7))) });
		hold(gui);
		sim.moveMouseBy(v(10, 0));
		sim.step(3);
		sim.mouseUp();
		expectEqual([gui.Position, drag.position.get()], [px(160, 107), px(160, 107)]);
	});

	it("never writes Position under move: false", () => {
		const gui = frame();
		const drag = draggable(gui, { move: false, bounds: "screen" });
		const writes = sim.writes(gui);
		dragBy(gui, -140, 20);
		expectEqual(drag.position.get(), px(0, 120));
		hold(gui);
		drag.cancel();
		expectEqual([drag.position.get(), sim.writes(gui)], [px(100, 100), writes]);
	});

	it("works when position is bound back to the property", () => {
		const gui = frame();
		draggable(gui, { move: false }).position.subscribe((position) => (gui.Position = position));
		dragBy(gui, 20, 0);
		dragBy(gui, 20, 5);
		expectEqual(gui.Position, px(140, 105));
	});

	it("tells observers of position about other code's writes too", () => {
		const gui = frame();
		const seen: UDim2[] = [];
		draggable(gui).position.subscribe((position) => seen.push(position));
		dragBy(gui, 20, 0);
		gui.Position = px(1, 2);
		sim.flush();
		expectEqual(seen, [px(120, 100), px(1, 2)]);
	});

	it("follows enabled and handle as they change", () => {
		const gui = frame();
		const bar = frame(gui, 0, 0, 100, 20);
		const [enabled, handle] = [state(false), state<GuiObject | undefined>(bar)];
		draggable(gui, { enabled, handle });
		dragBy(bar, 10, 0);
		enabled.set(true);
		dragBy(gui, 20, 0);
		expectEqual(gui.Position, px(100, 100));
		dragBy(bar, 30, 0);
		handle.set(undefined);
		dragBy(gui, 40, 0);
		expectEqual(gui.Position, px(170, 100));
	});

	it("starts on the press with a threshold of zero", () => {
		const gui = frame();
		const drag = draggable(gui, { threshold: 0 });
		sim.mouseDown(gui);
		expectEqual(drag.dragging.get(), true);
	});

	it("warns once of a layout, by name", () => {
		const list = frame(screen(), 0, 0, 400, 400);
		make("UIListLayout", list, { Name: "Rows" });
		const gui = frame(list);
		draggable(gui);
		dragBy(gui, 20, 0);
		dragBy(gui, 20, 0);
		const warnings = sim.takeWarnings();
		expectEqual(warnings.size(), 1);
		expect(warnings[0].match("UIListLayout .*Rows")[0]).to.be.ok();
	});

	it("can be lifted out of a layout in onDragStart", () => {
		const layer = screen();
		const list = frame(layer, 300, 200, 400, 400);
		make("UIListLayout", list);
		const gui = frame(list);
		draggable(gui, { onDragStart: () => (gui.Parent = layer) });
		dragBy(gui, 20, 30);
		expectEqual(gui.AbsolutePosition, v(320, 230));
	});

	it("keeps to its line when it is lifted out of a layout or into another parent", () => {
		for (const hasLayout of [true, false]) {
			const layer = screen();
			const list = frame(layer, 300, 200, 400, 400);
			if (hasLayout) make("UIListLayout", list);
			const gui = frame(list, 40, 40);
			const start = gui.AbsolutePosition;
			draggable(gui, { axis: "y", onDragStart: () => (gui.Parent = layer) });
			dragBy(gui, 20, 30);
			expectEqual(gui.AbsolutePosition, start.add(v(0, 30)));
			layer.Destroy();
		}
	});

	it("ends with its object, also after the script that made it has gone", () => {
		const gui = frame();
		const allowed = state(true);
		let reads = 0;
		const enabled = () => (reads += 1) > 0 && allowed.get();
		const endScript = sim.runScript(() => {
			draggable(gui, { enabled });
			dropZone(gui, { enabled });
		});
		endScript();
		gui.Destroy();
		sim.flush();
		allowed.set(false);
		expectEqual(reads, 2);
	});

	it("holds no service connection while 1,000 are idle, and nothing once their owner ends", () => {
		const layer = screen();
		const guis = table.create(1000, 0).map((_, index) => frame(layer, index, 0));
		const services = () => [
			sim.connections(game.GetService("UserInputService")),
			sim.connections(game.GetService("RunService")),
		];
		const before = [services(), sim.connections(), sim.instances()];
		const stop = scope(() => guis.forEach((gui) => draggable(gui)));
		expectEqual([services(), sim.instances()], [before[0], before[2]]);
		dragBy(guis[999], 0, 50);
		expectEqual<unknown>([services(), guis[999].Position], [before[0], px(999, 50)]);
		stop();
		expectEqual([services(), sim.connections(), sim.instances()], before);
	});

	it("makes no more engine calls for a move than a plain handler", () => {
		const gui = frame();
		const callsForMove = () => {
			const before = sim.engineCalls();
			sim.moveMouseBy(v(1, 0));
			return sim.engineCalls() - before;
		};
		const plain = game.GetService("UserInputService").InputChanged.Connect((input) => {
			if (input.UserInputType !== Enum.UserInputType.MouseMovement) return;
			const { X, Y } = input.Position;
			gui.Position = px(X, Y);
		});
		const budget = callsForMove();
		plain.Disconnect();

		draggable(gui, { bounds: "screen", grid: 1, inertia: true });
		hold(gui, 10);
		expectEqual([callsForMove(), gui.Position], [budget, px(12, 0)]);
	});

	it("rejects bad arguments and connects nothing", () => {
		const gui = frame();
		const before = sim.connections();
		expectError(() => draggable(screen() as never), "[draggable]", "ScreenGui", "Pass a GuiObject");
		expectError(() => draggable(gui, { bound: "parent" } as never), 'no option "bound"', "bounds");
		expectError(() => draggable(gui, { axis: "X" as never }), "axis", '"x" or "y"');
		expectError(() => draggable(gui, { threshold: 0 / 0 }), "threshold");
		expectError(() => draggable(gui, { grid: v(-1, 1) }), "grid");
		expectError(() => draggable(gui, { snapPoints: [v(1, 1)] as never }), "array of UDim2");
		expectError(() => draggable(gui, { payload: "sword" as never }), "kind.of(value)");
		expectError(() => draggable(gui, { enabled: () => 1 as never }), "enabled");
		expectError(() => draggable(gui, { gamepadButton: Enum.KeyCode.ButtonB }), "cancels");
		expectError(() => draggable(gui, { gamepadButton: Enum.KeyCode.E }), "gamepadButton", "a gamepad's button");
		expectError(() => draggable(gui, { gamepadButton: Enum.KeyCode.Thumbstick1 }), "gamepadButton");
		expectError(() => dropZone(gui, { accepts: "item" as never }), "dragKind()");
		expectEqual(sim.connections(), before);
	});

	it("imports on the server, and refuses to run there", () => {
		const server = sim.server.import<typeof import("..")>("@rbxts/inlay-draggable");
		expectError(() => server.draggable(sim.server.create("Frame")), "client");
	});
};
