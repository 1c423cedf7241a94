/// <reference types="@rbxts/testez/globals" />
import { create, mount, stageGui } from "@rbxts/inlay-hydrate";
import { sim } from "@rbxts/inlay-sim";
import { expectEqual } from "@rbxts/inlay-spec-kit";

import { launch } from "../launcher/playback";
import { LikeButton } from "./like-button";

function launchButton() {
	launch("like-button");
	return sim.playerGui.WaitForChild("Likes").WaitForChild("LikeButton") as TextButton;
}

export = () => {
	it("toggles the heart and the count with a mouse, a finger and a gamepad", () => {
		const button = launchButton();
		const texts = [button.Text];
		sim.click(button);
		texts.push(button.Text);
		sim.setDevices({ touch: true });
		sim.tap(button);
		texts.push(button.Text);
		sim.respawn();
		sim.select(button);
		sim.connectGamepad().press(Enum.KeyCode.ButtonA);
		expectEqual([...texts, button.Text], ["♡ 41", "♥ 42", "♡ 41", "♥ 42"]);
		expectEqual(sim.takePrints(), ["Liked: 42 likes", "Unliked: 41 likes", "Liked: 42 likes"]);
	});

	it("has a colour for each mix of liked and hovered", () => {
		const button = launchButton();
		const colors = [button.BackgroundColor3.ToHex()];
		for (const act of [() => sim.hover(button), () => sim.click(button), () => sim.hover(Vector2.zero)]) {
			act();
			colors.push(button.BackgroundColor3.ToHex());
		}
		expectEqual(colors, ["334155", "475569", "e11d48", "be123c"]);
	});

	it("leaves nothing behind after 1,000 mounts", () => {
		const screen = create("ScreenGui", { use: [stageGui] });
		const before = [sim.connections(), sim.instances()];
		for (const _ of $range(1, 1000)) {
			const unmount = mount(() => LikeButton({ initialLikes: 0, position: new UDim2() }), screen);
			expectEqual(screen.GetChildren().size(), 1);
			unmount();
		}
		sim.flush();
		expectEqual([sim.connections(), sim.instances()], before);
	});
};
