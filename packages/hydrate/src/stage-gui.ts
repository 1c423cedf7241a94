import { checkType, type Dispose } from "@rbxts/inlay-core";
import { failAt } from "./errors";
import { hydrate } from "./hydrate";
import { PACKAGE } from "./package-name";
import { whenChild } from "./when-child";

/**
 * A preset for `use`: puts a ScreenGui in the local player's PlayerGui, where it survives respawns and covers the
 * top bar's inset. Client only.
 *
 * @example
 * const screen = create("ScreenGui", { use: [stageGui] });
 */
export function stageGui(gui: ScreenGui): Dispose {
	checkType(PACKAGE, "stageGui(gui)", gui, "Instance");
	const player = game.GetService("Players").LocalPlayer as Player | undefined;
	if (!player) failAt(gui, ": stageGui needs a local player. Use it from a client script, or set Parent yourself.");
	const stage = (playerGui: Instance): Dispose =>
		hydrate(gui, { ResetOnSpawn: false, IgnoreGuiInset: true, Parent: playerGui });
	// Scripts in ReplicatedFirst can start before PlayerGui is there, and a behaviour may not wait.
	const playerGui = player.FindFirstChildOfClass("PlayerGui");
	return playerGui ? stage(playerGui) : whenChild(player, "PlayerGui", stage);
}
