import { draggable } from "@rbxts/inlay-draggable";
import { hydrate } from "@rbxts/inlay-hydrate";
import { mapKeyed, type Readable } from "@rbxts/inlay-reactive-state";
import { spring } from "@rbxts/inlay-spring";

import { Label, Panel } from "../../look/parts";
import { carried, FoodKind } from "./model";
import type { Food } from "./rules";

function Tile(food: Food, count: Readable<number>, index: Readable<number>): Frame {
	const home = index.map((slot) => UDim2.fromOffset(12 + 78 * slot, 64));
	const tile = Panel({
		Name: food.name,
		Active: true,
		Selectable: true,
		Position: home.get(),
		Size: UDim2.fromOffset(70, 64),
		BackgroundColor3: food.color,
		children: Label({ Name: "Caption", TextSize: 17, Text: () => `${food.name}\n× ${count.get()}` }),
	});

	const { dragging, position } = draggable(tile, { move: false, payload: FoodKind.of(food) });
	const motion = spring(() => (dragging.get() ? position.get() : home.get()), {
		duration: () => (dragging.get() ? 0 : 0.35),
		bounce: 0.3,
	});
	hydrate(tile, { Position: motion, ZIndex: () => (dragging.get() ? 3 : 2) });
	return tile;
}

/** A tile for each food that is carried. When one runs out, the rest slide into its place. */
export function Hotbar(): Readable<ReadonlyArray<Frame>> {
	return mapKeyed(
		carried,
		({ food }) => food.name,
		(stack, index) => Tile(stack.get().food, stack.get().count, index),
	);
}
