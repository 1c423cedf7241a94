import Fusion from "@rbxts/fusion";
import { colorFor, FULL, sizeFor, textFor, TUNING, type CardLibrary } from "./cards";

const { Children, Computed, New, Spring, Value } = Fusion;

/** The cards in Fusion. */
export const fusionCards: CardLibrary = (parent, count) => {
	const healths = new Array<number>(count, FULL).map((health) => Value(health));
	const sizes: Array<Fusion.Spring<UDim2>> = [];

	function Card(health: Fusion.Value<number>, index: number): Frame {
		const size = Spring(
			Computed(() => sizeFor(health.get())),
			TUNING.speed,
			TUNING.damping,
		);
		sizes.push(size);
		return New("Frame")({
			LayoutOrder: index,
			BackgroundColor3: Computed(() => colorFor(health.get())),
			[Children]: [
				New("TextLabel")({ Name: "Label", Text: Computed(() => textFor(health.get())) }),
				New("Frame")({ Name: "Bar", Size: size }),
			],
		});
	}

	const frame = New("Frame")({ [Children]: healths.map(Card), Parent: parent });
	return {
		set: (changes) => {
			for (const [index, health] of changes) healths[index].set(health);
		},
		dispose: () => {
			sizes.forEach((size, index) => {
				size.setPosition(sizeFor(healths[index].get()));
				size.setVelocity(new UDim2());
			});
			frame.Destroy();
		},
	};
};
