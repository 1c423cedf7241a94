/** The hotbar has one place for each of these, and a purchase replaces what is in it. */
export const SLOTS = ["Blade", "Bow", "Staff", "Guard", "Potion", "Charm"] as const;
export type Slot = (typeof SLOTS)[number];

export const TABS = ["All", "Weapons", "Armour", "Magic"] as const;
export type Tab = (typeof TABS)[number];

export interface Item {
	readonly id: number;
	readonly name: string;
	readonly kind: { readonly name: string; readonly slot: Slot; readonly tab: Tab; readonly lore: string };
	readonly rarity: { readonly name: string; readonly color: Color3 };
	readonly icon: string;
	readonly tint: Color3;
	readonly power: number;
	readonly price: number;
}

const KINDS: ReadonlyArray<Item["kind"]> = [
	{ name: "Sword", slot: "Blade", tab: "Weapons", lore: "One careful owner, who is missed." },
	{ name: "Axe", slot: "Blade", tab: "Weapons", lore: "Opens doors, chests and arguments." },
	{ name: "Bow", slot: "Bow", tab: "Weapons", lore: "Hums when a storm is near." },
	{ name: "Staff", slot: "Staff", tab: "Weapons", lore: "Point the bright end away from you." },
	{ name: "Shield", slot: "Guard", tab: "Armour", lore: "Every dent was meant for someone." },
	{ name: "Helm", slot: "Guard", tab: "Armour", lore: "Doubles as a soup pot." },
	{ name: "Elixir", slot: "Potion", tab: "Magic", lore: "Tastes of thunder and pears." },
	{ name: "Tome", slot: "Staff", tab: "Magic", lore: "It reads you back." },
	{ name: "Ring", slot: "Charm", tab: "Magic", lore: "Always a little warm." },
	{ name: "Amulet", slot: "Charm", tab: "Magic", lore: "Whispers the way home." },
];

const RARITIES = [
	{ name: "Common", color: Color3.fromHex("#b9c2d6"), worth: 1, of: "Oak,the Hare,the Mill,the Road" },
	{ name: "Uncommon", color: Color3.fromHex("#62dd8b"), worth: 2, of: "the Fox,Thorns,the Owl,Tides" },
	{ name: "Rare", color: Color3.fromHex("#5cb8ff"), worth: 4, of: "the Wolf,Echoes,the Deep,Dawn" },
	{ name: "Epic", color: Color3.fromHex("#cf8bff"), worth: 7, of: "the Wyrm,Ruin,the Void,Omens" },
	{ name: "Legendary", color: Color3.fromHex("#ffab3d"), worth: 12, of: "Kings,the Titan,Eternity,Legends" },
];

/** In the order of their hues, from red round to red. */
const MATERIALS = [
	...["Ruby", "Ember", "Copper", "Amber", "Sunlit", "Wild", "Mossy", "Venom", "Jade", "Verdant", "Misty", "Coral"],
	...["Frost", "Glacial", "Storm", "Azure", "Moonlit", "Astral", "Dusk", "Runic", "Arcane", "Fey", "Rose", "Cursed"],
	"Crimson",
];

/** The address of a picture that the docs site draws. A real game has the ids of its own uploaded images. */
export function artOf(name: string): string {
	return `rbxasset://inlay/${name.lower()}.png`;
}

function makeItems(): Item[] {
	const items: Item[] = [];
	const count = KINDS.size() * MATERIALS.size() * RARITIES.size() * 4;
	const tints = MATERIALS.map((_, index) => Color3.fromHSV(index / MATERIALS.size(), 0.3, 1));
	const endings = RARITIES.map((rarity) => rarity.of.split(","));
	const icons = KINDS.map((kind) => artOf(kind.name));
	for (const id of $range(0, count - 1)) {
		// A stride that shares no factor with the count visits each combination once, in a mixed order.
		const mix = (id * 1373 + 4120) % count;
		const [kind, material, grade] = [mix % 10, mix.idiv(10) % 25, mix.idiv(1000)];
		const rarity = RARITIES[grade];
		const power = rarity.worth * (5 + (material % 4)) + (kind % 3);
		items.push({
			id,
			name: `${MATERIALS[material]} ${KINDS[kind].name} of ${endings[grade][mix.idiv(250) % 4]}`,
			kind: KINDS[kind],
			rarity,
			icon: icons[kind],
			tint: tints[material],
			power,
			price: power * (10 + grade * 5),
		});
	}
	return items;
}

/** All 5,000 items, by id. The server and the client make the same list. */
export const ITEMS: ReadonlyArray<Item> = makeItems();

/** A whole number with commas, as in 12,500. */
export function withCommas(amount: number): string {
	return amount < 1000 ? `${amount}` : `${withCommas(amount.idiv(1000))},${"%03d".format(amount % 1000)}`;
}
