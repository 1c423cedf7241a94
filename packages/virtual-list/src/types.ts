import type { Readable, Source } from "@rbxts/inlay-core";

/**
 * A number is a row's height, or its width in a horizontal list. A Vector2 or a UDim2 is a grid's cell, whose Scale
 * counts against the frame. A function of the item gives each its own height.
 */
export type ItemSize<T> = Source<number | Vector2 | UDim2> | ((item: T, index: number) => number);

/** Where `scrollTo` puts a row. `"nearest"` scrolls as little as shows all of it. */
export type ScrollAlignment = "start" | "center" | "end" | "nearest";

/** The options of a list whose `render` makes the rows. Lengths are pixels before any UIScale, as an Offset is. */
export interface ListOptions<T, Key = defined> {
	readonly items: Source<ReadonlyArray<T>>;
	/** Tells items apart. A row stays with its key when its item changes or moves. */
	readonly keyOf: (item: T, index: number) => Key;
	/**
	 * By default the cell of the frame's UIGridLayout, or else the template's size. For a row with `AutomaticSize` it is
	 * the least, and the row is measured once it has been made.
	 */
	readonly itemSize?: ItemSize<T>;
	/** Makes a row, in a scope that ends when it leaves. The list parents, places, sizes and destroys it. */
	readonly render: (item: Readable<T>, index: Readable<number>) => GuiObject;
	/** The way that it scrolls. By default that of the frame or its layout, or else vertical. */
	readonly direction?: "vertical" | "horizontal";
	/** How many items are side by side, which in a horizontal list is one above another. By default all that fit. */
	readonly columns?: Source<number>;
	/** The space between items. By default the padding of the frame's layout. */
	readonly gap?: Source<number>;
	/** How far past each edge rows are made: 100 by default, and always at least one row. */
	readonly margin?: number;
}

/** The options of a list whose rows are copies of one that was drawn in Studio. */
export interface TemplateListOptions<T, Row extends GuiObject, Key = defined> extends Omit<
	ListOptions<T, Key>,
	"render"
> {
	/** The row to copy. If it is in the frame, it is hidden while the list lasts. */
	readonly template: Row;
	/** Fills in a copy of the template, in a scope that ends when it leaves. */
	readonly render: (item: Readable<T>, index: Readable<number>, row: Row) => unknown;
}

/** A running list. */
export interface VirtualList<Key = defined> {
	/** Scrolls to the item with this key, by default to the start of the view. Returns whether there is such an item. */
	scrollTo(key: Key, alignment?: ScrollAlignment): boolean;
	/** Destroys the rows, and puts the frame back as it was. */
	destroy(): void;
	/** The same as `destroy`, for Maid, Trove and Janitor. */
	Destroy(): void;
}

/** Either kind of options. */
export type Options<T> = Omit<TemplateListOptions<T, GuiObject>, "template"> & { readonly template?: GuiObject };
