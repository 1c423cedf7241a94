import Vide from "@rbxts/vide";
import { colorFor, FREQUENCY, FULL, sizeFor, textFor, TUNING, type CardLibrary } from "./cards";

const { batch, cleanup, create, root, source, spring, step } = Vide;

// This ends the connection that Vide makes as it loads, which would run in the other libraries' frames too.
step(0);

/** The cards in Vide. */
export const videCards: CardLibrary = (parent, count) => {
	const healths = new Array<number>(count, FULL).map((health) => source(health));
	const sizes: Array<(size: UDim2) => void> = [];

	function Card(health: Vide.Source<number>, index: number): Frame {
		const [size] = spring(() => sizeFor(health()), 1 / FREQUENCY, TUNING.damping);
		sizes.push(size);
		return create("Frame", {
			LayoutOrder: index,
			BackgroundColor3: () => colorFor(health()),
			[1]: create("TextLabel", { Name: "Label", Text: () => textFor(health()) }),
			[2]: create("Frame", { Name: "Bar", Size: size }),
		});
	}

	const [destroy] = root(() => cleanup(create("Frame", { [1]: healths.map(Card), Parent: parent })));
	const connection = game.GetService("RunService").Heartbeat.Connect(step);
	return {
		set: (changes) =>
			batch(() => {
				for (const [index, health] of changes) healths[index](health);
			}),
		dispose: () => {
			// Only a spring at rest leaves the scheduler before it is collected.
			sizes.forEach((size, index) => size(sizeFor(healths[index]())));
			destroy();
			step(0);
			connection.Disconnect();
		},
	};
};
