import { dragKind } from "@rbxts/inlay-draggable";
import { computed, fromAttribute } from "@rbxts/inlay-reactive-state";
import { Players, ReplicatedStorage } from "@rbxts/services";

import { FOODS, FULL_HEALTH, USE_FOOD, type Food } from "./rules";

// The server owns every number. These follow its attributes while something on screen reads them.
export const health = fromAttribute(Players.LocalPlayer, "Health", FULL_HEALTH);
export const coins = fromAttribute(Players.LocalPlayer, "Coins", 0);
const pantry = FOODS.map((food) => ({ food, count: fromAttribute(Players.LocalPlayer, food.name, 0) }));

/** The foods that the player has any of. */
export const carried = computed(() => pantry.filter(({ count }) => count.get() > 0));

/** What a tile of the hotbar carries while it is dragged. */
export const FoodKind = dragKind<Food>();

/** Asks the server to use a food. */
export function useFood(food: Food): void {
	(ReplicatedStorage.WaitForChild(USE_FOOD) as RemoteEvent).FireServer(food.name);
}
