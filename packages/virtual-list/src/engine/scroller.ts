//!optimize 2
import { batch, clean, effect, lastingThread, onCleanup, root, untrack } from "@rbxts/inlay-core";
import type { Dispose, Readable } from "@rbxts/inlay-core";

import { anchoredOffset } from "../logic/anchor";
import { offsetShowing, rangeAt } from "../logic/layout";
import type { Layout } from "../logic/layout";
import type { ScrollAlignment } from "../types";
import { followLayout } from "./follow-layout";
import type { Setting } from "./measures";
import { Rows } from "./rows";

const DEFAULT_MARGIN = 100;

interface Request {
	readonly key: defined;
	readonly alignment: ScrollAlignment;
}

/** Keeps the canvas, the view and the rows in step with the layout, until the current scope ends. */
export class Scroller<T> {
	private readonly latest: Readable<Layout<T>>;
	/** The one on screen, which stays while the latest cannot be worked out. */
	private layout: Layout<T>;
	private rows!: Rows<T>;
	/** A `scrollTo` that waits for the frame to have a size. */
	private request?: Request;
	/** The last `scrollTo`, which is done again as rows are measured, until the view or the items change. */
	private fulfilled?: { readonly request: Request; readonly items: ReadonlyArray<T> };
	private reselection?: thread;
	private hasEnded = false;

	constructor(private readonly setting: Setting<T>) {
		this.latest = followLayout(setting);
		this.layout = this.latest.peek();
		let endRows: Dispose | undefined;
		onCleanup(() => endRows?.());
		effect(() => {
			this.latest.get();
			// Made inside this effect, the rows' own effects wait for it. So one whose item has gone never looks for it.
			endRows ??= root(() => (this.rows = new Rows(setting)));
			untrack(() => this.update());
		});
		setting.viewport.watch(() => this.update());
		onCleanup(() => {
			this.hasEnded = true;
			if (this.reselection) clean(this.reselection);
		});
	}

	scrollTo(key: defined, alignment: ScrollAlignment): boolean {
		if (this.hasEnded || !this.latestValid().indexOf.has(key)) return false;
		this.request = { key, alignment };
		this.setting.frame.ResetScrollVelocity();
		this.update();
		return true;
	}

	/** Its error reaches the output through the effect. */
	private latestValid(): Layout<T> {
		const [isValid, latest] = pcall(() => this.latest.peek());
		return isValid ? latest : this.layout;
	}

	private update(): void {
		if (this.hasEnded) return;
		const { viewport, options } = this.setting;
		batch(() => {
			const shownOffset = viewport.offset;
			viewport.measure();
			const layout = this.latestValid();
			if (viewport.offset !== shownOffset || layout.items !== this.fulfilled?.items) this.fulfilled = undefined;
			if (layout.measured !== this.layout.measured) this.request ??= this.fulfilled?.request;
			const offset = layout === this.layout ? viewport.offset : this.offsetAfterChange(this.layout, layout);
			this.layout = layout;
			viewport.show(layout.canvasLength, this.takeRequest(offset));
			// Rows that are sized by Scale are tiny while a window grows from nothing.
			const margin = options.margin ?? math.min(DEFAULT_MARGIN, layout.viewLength);
			const [first, last] = rangeAt(layout, viewport.offset, margin);
			this.rows.show(layout, first, last);
		});
	}

	private takeRequest(offset: number): number {
		const { request, layout } = this;
		if (!request || layout.viewLength === 0) return offset;
		this.request = undefined;
		this.fulfilled = { request, items: layout.items };
		const index = layout.indexOf.get(request.key);
		return index === undefined ? offset : offsetShowing(layout, index, request.alignment, offset);
	}

	/** Holds the view still, except to keep the selection in it: the engine may drop one that is off screen. */
	private offsetAfterChange(before: Layout<T>, after: Layout<T>): number {
		const oldOffset = this.setting.viewport.offset;
		const offset = anchoredOffset(before, after, oldOffset);
		const key = this.rows.selectedKey();
		const oldIndex = key === undefined ? undefined : before.indexOf.get(key);
		const [first, last] = rangeAt(before, oldOffset);
		if (oldIndex === undefined || oldIndex < first || oldIndex > last || after.keys.isEmpty()) return offset;

		const newIndex = after.indexOf.get(key!);
		if (newIndex !== undefined) return offsetShowing(after, newIndex, "nearest", offset);
		// Its item has gone, so the row that now has its place in the view is selected, once that has been made.
		const successor = math.min(rangeAt(after, offset)[0] + oldIndex - first, after.keys.size() - 1);
		if (this.reselection) clean(this.reselection);
		this.reselection = task.defer(lastingThread(() => this.rows.offerSelection(after.keys[successor])));
		return offset;
	}
}
