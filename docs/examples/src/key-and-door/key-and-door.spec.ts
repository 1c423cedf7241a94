/// <reference types="@rbxts/testez/globals" />
import { sim } from "@rbxts/inlay-sim";
import type { ClientDriver } from "@rbxts/inlay-sim";
import { expectClose, expectEqual } from "@rbxts/inlay-spec-kit";

import { launch, runAction } from "../launcher/playback";

const part = (name: string) => sim.server.game.Workspace.FindFirstChild(name) as Part;

/** The title, text and image of the banner, if it is at rest on the screen. */
function bannerOn({ playerGui }: ClientDriver) {
	const find = <T>(name: string) => playerGui.FindFirstChild(name, true) as T;
	if (find<Frame | undefined>("Banner")?.AbsolutePosition.Y !== 8) return undefined;
	return [find<TextLabel>("Title").Text, find<TextLabel>("Text").Text, find<ImageLabel>("Thumbnail").Image];
}

export = () => {
	it("opens the door once, and shows every player the key for 2 seconds", () => {
		launch("key-and-door");
		const friend = sim.join();
		sim.step(5);
		sim.touchPart(part("Gold key"));
		friend.touchPart(part("Gold key"));
		expectEqual([part("Gold door").CanCollide, part("Silver door").CanCollide], [false, true]);
		let seconds = 0;
		for (const frame of $range(1, 360)) {
			sim.step();
			if (bannerOn(sim)) seconds += 1 / 60;
			if (frame !== 60) continue;
			const expected = ["Gold key", "Key found, door unlocked", "rbxasset://inlay/key.png"];
			expectEqual([bannerOn(sim), bannerOn(friend)], [expected, expected]);
		}
		expectClose(seconds, 2, 0.1);
	});

	it("shows two keys one after the other", () => {
		launch("key-and-door");
		runAction("Find both at once");
		const titles = [1, 3, 3].map((seconds) => {
			sim.advance(seconds);
			return bannerOn(sim)?.[0] ?? "nothing";
		});
		expectEqual(titles, ["Gold key", "Silver key", "nothing"]);
	});
};
