// The least that the screen can cost: the same engine calls, with nothing tracked, owned or checked.
import { SIZE, type Item, type ViewLibrary } from "../instances/views";
import { colorFor, FULL, sizeFor, textFor, TUNING, type CardLibrary } from "./cards";

function add<Name extends keyof CreatableInstances>(className: Name, parent: Instance): CreatableInstances[Name] {
	const instance = new Instance(className);
	instance.Parent = parent;
	return instance;
}

/** The cards, written by hand. */
export const plainCards: CardLibrary = (parent, count) => {
	const top = add("Frame", parent);
	const cards = new Array<number>(count, FULL).map((health, index) => {
		const frame = add("Frame", top);
		const [label, bar] = [add("TextLabel", frame), add("Frame", frame)];
		frame.LayoutOrder = index;
		frame.BackgroundColor3 = colorFor(health);
		label.Name = "Label";
		label.Text = textFor(health);
		bar.Name = "Bar";
		bar.Size = sizeFor(health);
		return { frame, label, bar, health, shown: health, rate: 0 };
	});
	const { speed, damping } = TUNING;
	const connection = game.GetService("RunService").PreRender.Connect((deltaTime) => {
		const half = deltaTime / 2;
		for (const card of cards) {
			for (const _ of $range(1, 2)) {
				card.rate += (speed * (card.health - card.shown) - 2 * damping * card.rate) * speed * half;
				card.shown += card.rate * half;
			}
			card.bar.Size = sizeFor(card.shown);
		}
	});
	return {
		set: (changes) => {
			for (const [index, health] of changes) {
				const card = cards[index];
				if (colorFor(health) !== colorFor(card.health)) card.frame.BackgroundColor3 = colorFor(health);
				card.label.Text = textFor(health);
				card.health = health;
			}
		},
		dispose: () => {
			connection.Disconnect();
			top.Destroy();
		},
	};
};

/** The list, written by hand. */
export const plainList: ViewLibrary["list"] = (parent, initial) => {
	const top = add("Frame", parent);
	const rows = new Map<number, { label: TextLabel; item?: Item; place?: number; listed?: object }>();
	const set = (items: ReadonlyArray<Item>): void => {
		items.forEach((item, place) => {
			let row = rows.get(item.id);
			if (!row) {
				rows.set(item.id, (row = { label: add("TextLabel", top) }));
				row.label.Size = SIZE;
			}
			if (row.item !== item) row.label.Text = (row.item = item).text;
			if (row.place !== place) row.label.LayoutOrder = row.place = place;
			row.listed = items;
		});
		for (const [id, { label, listed }] of rows) {
			if (listed === items) continue;
			rows.delete(id);
			label.Destroy();
		}
	};
	set(initial);
	return { set, dispose: () => top.Destroy() };
};
