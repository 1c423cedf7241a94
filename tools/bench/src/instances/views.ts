/** An entry of the keyed list. */
export interface Item {
	readonly id: number;
	readonly text: string;
}

/** Labels that each show a value of their own. */
export interface Labels {
	/** Sets each value, in a batch if the library has them. */
	readonly setAll: (text: string) => void;
	readonly dispose: () => void;
}

/** Labels that follow a list, with each one's place in it as its LayoutOrder, counting from 0 or 1. */
export interface List {
	readonly set: (items: ReadonlyArray<Item>) => void;
	readonly dispose: () => void;
}

/** How a library puts a Frame of labels in `parent`. Disposing destroys the Frame and the labels. */
export interface ViewLibrary {
	/** With `isWatched`, each text is a function of its value, and each label watches for being destroyed. */
	readonly labels: (parent: Instance, count: number, isWatched?: boolean) => Labels;
	readonly list: (parent: Instance, items: ReadonlyArray<Item>) => List;
}

/** The text that a bound label starts with. */
export const FIRST_TEXT = "0";
/** The size of every label. */
export const SIZE = new UDim2(1, 0, 0, 20);

/** The list's first items. */
export function itemsOf(count: number): Item[] {
	return new Array<number>(count, 0).map((_, index) => ({ id: index + 1, text: `Item ${index + 1}` }));
}
