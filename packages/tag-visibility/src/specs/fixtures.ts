import { sim } from "@rbxts/inlay-sim";

export type Tab = "A" | "B" | "C";
export const TABS = { A: "TabA", B: "TabB", C: "TabC" };

export function screen(parent: Instance = sim.playerGui) {
	return sim.create("ScreenGui", parent);
}

export function frame(parent: Instance | undefined, tags: string[], visible = true) {
	const made = new Instance("Frame");
	made.Visible = visible;
	for (const tag of tags) made.AddTag(tag);
	made.Parent = parent;
	return made;
}

/** The visibility of each, once deferred handlers have run. */
export function visible(...frames: GuiObject[]) {
	sim.flush();
	return frames.map((each) => each.Visible);
}
