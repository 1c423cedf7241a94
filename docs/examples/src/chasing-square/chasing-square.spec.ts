/// <reference types="@rbxts/testez/globals" />
import { scope } from "@rbxts/inlay-core";
import { sim } from "@rbxts/inlay-sim";
import { expectClose, expectEqual } from "@rbxts/inlay-spec-kit";

import { launch } from "../launcher/playback";
import { start } from "./client";

function launchSquare() {
	launch("chasing-square");
	return sim.playerGui.WaitForChild("Chase").WaitForChild("Square") as Frame;
}

export = () => {
	it("overshoots the mouse, and comes to rest centred on it", () => {
		const square = launchSquare();
		sim.hover(new Vector2(200, 200));
		sim.advance(5);
		sim.hover(new Vector2(800, 400));
		let farthest = 0;
		for (const _ of $range(1, 300)) {
			sim.step();
			farthest = math.max(farthest, sim.centerOf(square).X);
		}
		// A damping of 0.5 overshoots by 16.3%.
		expectClose(farthest, 800 + 600 * 0.163, 1);
		expectEqual(sim.centerOf(square), new Vector2(800, 400));
		expectEqual(square.AbsoluteSize, new Vector2(50, 50));

		const writes = sim.writes(square);
		sim.advance(1);
		expectEqual(sim.writes(square), writes);
	});

	it("sets off in the frame in which the mouse moved, also after a respawn", () => {
		const square = launchSquare();
		sim.respawn();
		sim.advance(5);
		const before = square.Position;
		sim.moveMouseBy(new Vector2(500, 0));
		sim.step();
		expect(square.Position.X.Offset > before.X.Offset).to.equal(true);
	});

	it("leaves nothing behind when its scope ends in mid-flight", () => {
		const before = sim.connections();
		const stop = scope(start);
		sim.hover(new Vector2(800, 400));
		sim.step(5);
		stop();
		sim.flush();
		expectEqual(sim.connections(), before);
		expectEqual(sim.playerGui.FindFirstChild("Chase"), undefined);
	});
};
