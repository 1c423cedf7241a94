import { onCleanup, readModifier, readStyled, state } from "@rbxts/inlay-core";

import { withMeasured } from "../logic/layout";
import type { Layout } from "../logic/layout";
import type { Axes } from "./axes";
import type { Viewport } from "./viewport";

/** Whether `AutomaticSize` lets the object grow the way that the list scrolls. */
export function sizesItself(object: GuiObject, { along }: Axes): boolean {
	const { Name } = readStyled(object, "AutomaticSize");
	return Name === along || Name === "XY";
}

/** The lengths of the rows that size themselves. Each is remembered after its row has gone, while its item stays. */
export class RowLengths {
	private readonly byKey = new Map<defined, number>();
	private readonly changes = state(0);

	constructor(
		private readonly axes: Axes,
		private readonly viewport: Viewport,
	) {}

	/** Measures a row now and whenever its size changes, until the current scope ends. */
	follow(key: defined, row: GuiObject): void {
		const holder = row.Parent;
		const measure = (): void => {
			// A row that pops in or grows under the mouse takes no more room for that.
			const scale = this.viewport.readScale() * (readModifier(row, "UIScale", "Scale") ?? 1);
			const pixels = row.AbsoluteSize[this.axes.along];
			if (scale > 0 && pixels > 0 && row.Parent === holder)
				this.set(key, math.max(math.round(pixels / scale), 1));
		};
		onCleanup(row.GetPropertyChangedSignal("AbsoluteSize").Connect(measure));
		measure();
	}

	/** Drops what an earlier row with this key measured. */
	forget(key: defined): void {
		this.set(key, undefined);
	}

	/** The layout with room for what has been measured. Tracked. */
	applyTo<T>(layout: Layout<T>): Layout<T> {
		const { byKey } = this;
		this.changes.get();
		for (const [key] of byKey) if (!layout.indexOf.has(key)) byKey.delete(key);
		return byKey.isEmpty() ? layout : withMeasured(layout, table.clone(byKey));
	}

	private set(key: defined, length: number | undefined): void {
		if (this.byKey.get(key) === length) return;
		this.byKey.set(key, length!);
		this.changes.increment();
	}
}
