/// <reference types="@rbxts/testez/globals" />
import { sim } from "@rbxts/inlay-sim";
import { expectEqual } from "@rbxts/inlay-spec-kit";

import { launch, runAction } from "../launcher/playback";
import { play } from "./playthrough";

function part(name: string) {
	return sim.playerGui.FindFirstChild(name, true) as TextButton | undefined;
}

function invite() {
	runAction("Send an invite");
	sim.advance(0.5);
}

export = () => {
	it("relabels an open question for a gamepad, and takes its shortcut", () => {
		launch("party-invite");
		const texts: string[] = [];
		play(() => texts.push((part("Join") ?? part("Message"))!.Text));
		expectEqual(texts, ["[Y] Join", "[Square] Join", "You joined the party"]);
	});

	it("has tall, plain buttons for a finger", () => {
		launch("party-invite");
		sim.setDevices({ touch: true });
		sim.tap(Vector2.zero);
		invite();
		const decline = part("Not now")!;
		expectEqual([decline.Text, decline.AbsoluteSize.Y], ["Not now", 60]);
		sim.tap(decline);
		sim.advance(0.5);
		expectEqual(part("Card"), undefined);
	});

	it("ends its shortcuts with the question", () => {
		launch("party-invite");
		sim.advance(0.5);
		const before = sim.connections();
		invite();
		sim.pressKey(Enum.KeyCode.N);
		sim.advance(0.5);
		expectEqual([part("Card"), sim.connections()], [undefined, before]);
	});
};
