/// <reference types="@rbxts/testez/globals" />
import { sim } from "@rbxts/inlay-sim";
import { expectEqual } from "@rbxts/inlay-spec-kit";

import { launch } from "../launcher/playback";
import { drag, find, play } from "./playthrough";

function expectIn(item: string, slot: string) {
	expectEqual(find(item).Position, find(slot).Position, `the position of ${item}`);
}

export = () => {
	it("equips, swaps, and refuses what does not fit", () => {
		launch("inventory");
		play(() => {});
		drag("Hammer", "Bag8");
		expectIn("Hammer", "WeaponSlot");
		expectIn("Sword", "Bag5");
		expectIn("Potion", "Bag3");
		expectIn("Gem", "Bag8");
	});

	it("follows a finger exactly, lights the slot under it, and springs home from anywhere else", () => {
		sim.setDevices({ touch: true });
		launch("inventory");
		const finger = sim.touch(find("Gem"));
		finger.moveTo(find("Bag6"));
		sim.advance(0.5);
		expectEqual(find("Bag6").BackgroundColor3.ToHex(), "4f46e5");
		finger.moveTo(new Vector2(100, 100));
		sim.step();
		expectEqual(sim.centerOf(find("Gem")), new Vector2(100, 100));
		finger.lift();
		sim.step(3);
		expect(find("Gem").Position).never.to.equal(find("Bag8").Position);
		sim.advance(1.5);
		expectIn("Gem", "Bag8");
	});

	it("equips with a gamepad", () => {
		launch("inventory");
		const pad = sim.connectGamepad();
		sim.select(find("Shield"));
		pad.press(Enum.KeyCode.ButtonA);
		pad.moveStick(0.7, 0.7);
		sim.step(7);
		pad.press(Enum.KeyCode.ButtonA);
		sim.advance(1.5);
		expectIn("Shield", "ArmorSlot");
	});
};
