/// <reference types="@rbxts/testez/globals" />
import { sortable } from "@rbxts/inlay-draggable";
import { create } from "@rbxts/inlay-hydrate";
import { glide } from "@rbxts/inlay-presence";
import { sim } from "@rbxts/inlay-sim";
import { expectEqual } from "@rbxts/inlay-spec-kit";

export = () => {
	it("has the neighbours in a sortable grid glide aside", () => {
		const icons = [0, 1, 2].map(() => create("Frame", { Size: UDim2.fromScale(1, 1) }));
		const cells = icons.map((icon, LayoutOrder) =>
			create("Frame", { BackgroundTransparency: 1, LayoutOrder, children: [icon] }),
		);
		const layout = create("UIGridLayout", { CellPadding: new UDim2(), SortOrder: Enum.SortOrder.LayoutOrder });
		const grid = create("Frame", { Size: UDim2.fromOffset(300, 300), children: [layout, cells], use: [glide] });
		create("ScreenGui", { Parent: sim.playerGui, children: [grid] });
		sortable(grid, { onReorder: () => {} });
		sim.step(2);

		sim.mouseDown(cells[0]);
		sim.moveMouseBy(new Vector2(100, 0));
		sim.step(4);
		const midway = icons[1].AbsolutePosition.X;
		sim.advance(1);
		expectEqual([midway > 0 && midway < 100, icons[1].AbsolutePosition.X], [true, 0]);
	});
};
