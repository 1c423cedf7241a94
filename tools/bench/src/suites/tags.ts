import { state } from "@rbxts/inlay-reactive-state";
import { sim } from "@rbxts/inlay-sim";
import { switchTags } from "@rbxts/inlay-tag-visibility";
import { doNothing, verify } from "../types";
import type { Row, Trial } from "../types";

const TAGS = ["MouseKeyboardUI", "GamepadUI", "TouchUI"];
/** Keeps each list of children short, since the simulator searches it to remove one. */
const PANEL_SIZE = 100;

/** Starts on the first tag. Returns what switches to another by its index, and what stops. */
type Switcher = () => { readonly show: (mode: number) => void; readonly stop: () => void };

function tagTrial(size: number, start: Switcher): Trial {
	const screen = new Instance("ScreenGui");
	const elements: Frame[] = [];
	let panel!: Folder;
	for (const index of $range(0, size - 1)) {
		if (index % PANEL_SIZE === 0) panel = sim.create("Folder", screen);
		const element = sim.create("Frame", panel);
		element.AddTag(TAGS[index % 3]);
		element.Visible = index % 3 === 0;
		elements.push(element);
	}
	screen.Parent = sim.playerGui;
	const { show, stop } = start();
	return {
		step: (count) => {
			show(count % 3);
			sim.flush();
		},
		check: (steps) => elements.forEach(({ Visible }, index) => verify("Visible", Visible, index % 3 === steps % 3)),
		dispose: () => {
			stop();
			screen.Destroy();
		},
	};
}

const inlay: Switcher = () => {
	const mode = state(0);
	const stop = switchTags(mode, new Map(TAGS.map((tag, index) => [index, tag] as const)));
	return { show: (index) => mode.set(index), stop };
};

const byHand: Switcher = () => {
	const collections = game.GetService("CollectionService");
	let shown = TAGS[0];
	const show = (index: number): void => {
		for (const element of collections.GetTagged(shown)) (element as Frame).Visible = false;
		shown = TAGS[index];
		for (const element of collections.GetTagged(shown)) (element as Frame).Visible = true;
	};
	return { show, stop: doNothing };
};

/** A switch of layout beside the plainest loop that does the same. */
export const ROWS: Row[] = [
	{
		name: "Layout switch",
		work: "Switch between three tags on # elements",
		size: 10_000,
		steps: 4,
		target: 1 / 1.5,
		contenders: { Inlay: (size) => tagTrial(size, inlay), "By hand": (size) => tagTrial(size, byHand) },
	},
];
