import Fusion from "@rbxts/fusion";
import { FIRST_TEXT, SIZE } from "./views";
import type { Item, ViewLibrary } from "./views";

const { Children, Computed, ForValues, New, Value, cleanup, doNothing } = Fusion;

/** The views in Fusion. */
export const fusion: ViewLibrary = {
	labels: (parent, count) => {
		const texts: Array<Fusion.Value<string>> = [];
		const children: Instance[] = [];
		for (const _ of $range(1, count)) {
			const text = Value(FIRST_TEXT);
			texts.push(text);
			children.push(New("TextLabel")({ Size: SIZE, TextSize: 18, Text: text }));
		}
		const frame = New("Frame")({ [Children]: children, Parent: parent });
		return {
			setAll: (value) => {
				for (const text of texts) text.set(value);
			},
			dispose: () => frame.Destroy(),
		};
	},
	list: (parent, initial) => {
		const items = Value(initial as Item[]);
		// ForValues keeps a row when it moves, but does not tell it where it is.
		const places = Computed(
			() => {
				const found = new Map<Item, number>();
				items.get().forEach((item, index) => found.set(item, index + 1));
				return found;
			},
			doNothing as () => void,
		);
		// Reading `places` has it updated first, so that a new row does not start from the old one.
		const placed = Computed(() => places.get() && items.get(), doNothing as () => void);
		const children = ForValues(
			placed,
			(item: Item) =>
				New("TextLabel")({
					Size: SIZE,
					Text: item.text,
					LayoutOrder: Computed(() => places.get().get(item) ?? 0),
				}),
			cleanup,
		);
		const frame = New("Frame")({ [Children]: children, Parent: parent });
		return { set: (value) => items.set(value as Item[]), dispose: () => frame.Destroy() };
	},
};
