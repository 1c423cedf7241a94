import { sim } from "@rbxts/inlay-sim";
import type React from "@rbxts/react";
import ReactRoblox from "@rbxts/react-roblox";

/** Lets React's scheduler finish. */
export function settle() {
	sim.step(3);
}

/** Renders into a folder of its own, on a concurrent root unless `legacy`. */
export function render(element: React.ReactNode, legacy = false) {
	const folder = new Instance("Folder");
	const root = legacy ? ReactRoblox.createLegacyRoot(folder) : ReactRoblox.createRoot(folder);
	const update = (replacement?: React.ReactNode) => {
		root.render(replacement);
		settle();
	};
	update(element);
	return { root, update, texts: () => folder.GetChildren().map((label) => (label as TextLabel).Text) };
}
