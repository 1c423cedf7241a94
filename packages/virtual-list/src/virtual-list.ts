import { describeValue, fail, onCleanup, openScope, takeProperty } from "@rbxts/inlay-core";

import { AXES } from "./engine/axes";
import { borrowFrame } from "./engine/borrow-frame";
import { axesOf } from "./engine/design";
import { RowLengths } from "./engine/row-lengths";
import { Scroller } from "./engine/scroller";
import { Viewport } from "./engine/viewport";
import { checkArguments } from "./options";
import { PACKAGE } from "./package-name";
import type { ListOptions, Options, ScrollAlignment, TemplateListOptions, VirtualList } from "./types";

const ALIGNMENTS: ReadonlyArray<ScrollAlignment> = ["start", "center", "end", "nearest"];

/**
 * Shows a list or a grid in a ScrollingFrame, making only the rows in view, as copies of a template. It lasts until it is destroyed, its owner
 * ends, or the frame is destroyed or given another list.
 *
 * @example
 * virtualList(frame, { items, keyOf: (item) => item.id, template, render: (item, index, row) => fill(row, item) });
 */
export function virtualList<T extends defined, Row extends GuiObject, Key extends defined>(
	frame: ScrollingFrame,
	options: TemplateListOptions<T, Row, Key>,
): VirtualList<Key>;
/** The same, with each row made by `render`. */
export function virtualList<T extends defined, Key extends defined>(
	frame: ScrollingFrame,
	options: ListOptions<T, Key>,
): VirtualList<Key>;
export function virtualList<T extends defined>(frame: ScrollingFrame, options: Options<T>): VirtualList {
	checkArguments(frame, options);
	let scroller!: Scroller<T>;

	const dispose = openScope((stop) => {
		onCleanup(takeProperty(frame, "CanvasSize", stop));
		const axes = options.direction ? AXES[options.direction] : axesOf(frame);
		const borrowed = borrowFrame(frame, axes, options.template);
		const viewport = new Viewport(frame, axes, borrowed.folder);
		const rowLengths = new RowLengths(axes, viewport);
		scroller = new Scroller({ ...borrowed, frame, axes, viewport, rowLengths, options });
	}, frame);

	return {
		scrollTo(key, alignment = "start"): boolean {
			if (!ALIGNMENTS.includes(alignment)) {
				fail(PACKAGE, `scrollTo: ${describeValue(alignment)} is no alignment. Use ${ALIGNMENTS.join(", ")}.`);
			}
			return scroller.scrollTo(key, alignment);
		},
		destroy(): void {
			dispose();
		},
		Destroy(): void {
			dispose();
		},
	};
}
