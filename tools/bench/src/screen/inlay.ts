import { create } from "@rbxts/inlay-hydrate";
import { batch, root, state, type State } from "@rbxts/inlay-reactive-state";
import { spring } from "@rbxts/inlay-spring";
import { colorFor, FULL, sizeFor, textFor, TUNING, type CardLibrary } from "./cards";

function Card(health: State<number>, index: number): Frame {
	return create("Frame", {
		LayoutOrder: index,
		BackgroundColor3: () => colorFor(health.get()),
		children: [
			create("TextLabel", { Name: "Label", Text: () => textFor(health.get()) }),
			create("Frame", { Name: "Bar", Size: spring(() => sizeFor(health.get()), TUNING) }),
		],
	});
}

/** The cards in Inlay. */
export const inlayCards: CardLibrary = (parent, count) => {
	const healths = new Array<number>(count, FULL).map((health) => state(health));
	const dispose = root(() => create("Frame", { children: healths.map(Card), Parent: parent }));
	return {
		set: (changes) =>
			batch(() => {
				for (const [index, health] of changes) healths[index].set(health);
			}),
		dispose,
	};
};
