/** Cards that each show a player's health: as a text, as a colour, and as a bar that springs to its length. */
export interface Cards {
	/** Gives the cards at those places new health, in a batch if the library has them. */
	readonly set: (healths: ReadonlyMap<number, number>) => void;
	readonly dispose: () => void;
}

/** How a library puts a Frame of cards in `parent`. A card is a Frame with its place as LayoutOrder, a `Label` and a `Bar`. */
export type CardLibrary = (parent: Instance, count: number) => Cards;

/** The health that a card starts with, and the most that it can have. */
export const FULL = 100;
/** The tuning of every bar. Its speed is in radians a second. */
export const TUNING = { speed: 12, damping: 0.8 };
/** The same speed in turns a second. */
export const FREQUENCY = TUNING.speed / (2 * math.pi);

const [HEALTHY, HURT] = [new Color3(0.2, 0.7, 0.3), new Color3(0.8, 0.2, 0.2)];

/** What a card's label says. */
export function textFor(health: number): string {
	return `${health} HP`;
}

/** A card's colour, which many changes of health leave as it is. */
export function colorFor(health: number): Color3 {
	return health > 30 ? HEALTHY : HURT;
}

/** The goal of a card's bar. */
export function sizeFor(health: number): UDim2 {
	return UDim2.fromScale(health / FULL, 1);
}
