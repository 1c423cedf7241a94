/** The attributes that the server keeps on each Player, with their first values. */
export const STARTING_STATS = { Health: 60, Coins: 40, Apple: 3, Bread: 2, Potion: 1 };

export const FULL_HEALTH = 100;
export const QUEST_COINS = 200;

/** The RemoteEvent in ReplicatedStorage through which a client asks to use a food. */
export const USE_FOOD = "UseFood";

export interface Food {
	name: "Apple" | "Bread" | "Potion";
	heals: number;
	color: Color3;
}

export const FOODS: Food[] = [
	{ name: "Apple", heals: 10, color: Color3.fromHex("#be123c") },
	{ name: "Bread", heals: 20, color: Color3.fromHex("#b45309") },
	{ name: "Potion", heals: 50, color: Color3.fromHex("#7e22ce") },
];
