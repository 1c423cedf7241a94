import { onCleanup } from "@rbxts/inlay-core";
import { Players, StarterGui } from "@rbxts/services";

import { exampleFolder, followChosenExample, startSide } from "./examples";

followChosenExample((name) => {
	for (const template of exampleFolder(name).FindFirstChild("starter-gui")?.GetChildren() ?? []) {
		const gui = template.Clone();
		gui.Parent = StarterGui;
		onCleanup(gui);
	}
	startSide(name, "server");
	// Players get their copies of StarterGui when they spawn.
	for (const player of Players.GetPlayers()) task.defer(() => player.LoadCharacterAsync());
});
