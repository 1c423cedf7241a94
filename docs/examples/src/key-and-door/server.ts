import { dialogServer } from "@rbxts/inlay-dialog-remote";
import { Players } from "@rbxts/services";

import { offerActions } from "../launcher/actions";
import { buildLock, type Lock } from "./level";

/** Opens a door when a player touches its key, and tells everyone. */
export function start(): void {
	const dialogs = dialogServer();
	const gold = buildLock("Gold", Color3.fromHex("#facc15"), -8);
	const silver = buildLock("Silver", Color3.fromHex("#cbd5e1"), 8);

	function unlock({ key, door }: Lock): void {
		key.Transparency = 1;
		key.CanCollide = false;
		door.Transparency = 0.8;
		door.CanCollide = false;
		dialogs.show("everyone", { title: key.Name, text: "Key found, door unlocked", thumbnail: "Key", duration: 2 });
	}

	for (const lock of [gold, silver]) {
		lock.key.Touched.Connect((limb) => {
			const isLocked = lock.door.CanCollide;
			if (isLocked && Players.GetPlayerFromCharacter(limb.Parent)) unlock(lock);
		});
	}

	offerActions([
		["Find the gold key", () => unlock(gold)],
		["Find the silver key", () => unlock(silver)],
		["Find both at once", () => [gold, silver].forEach(unlock)],
	]);
}
