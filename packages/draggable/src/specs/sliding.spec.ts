/// <reference types="@rbxts/testez/globals" />
import { sim } from "@rbxts/inlay-sim";
import { expectEqual } from "@rbxts/inlay-spec-kit";

import { sortable } from "..";
import { hold, make, px, screen, v } from "./fixtures";

/** A centred bar of four slots that are 60 wide and 8 apart, which fits its content. */
function hotbar(sortOrder: Enum.SortOrder = Enum.SortOrder.LayoutOrder) {
	const bar = make("Frame", screen(), {
		Position: px(600, 300),
		AnchorPoint: v(0.5, 0),
		Size: px(0, 60),
		AutomaticSize: Enum.AutomaticSize.X,
	});
	const FillDirection = Enum.FillDirection.Horizontal;
	make("UIListLayout", bar, { FillDirection, Padding: new UDim(0, 8), SortOrder: sortOrder });
	const slots = [0, 1, 2, 3].map((LayoutOrder) =>
		make("TextButton", bar, { Name: `Slot${LayoutOrder}`, LayoutOrder, Size: px(60, 60) }),
	);
	const moves: number[][] = [];
	sortable(bar, { onReorder: (from, to) => moves.push([from, to, bar.GetChildren().size()]) });
	const leftOf = (index: number) => slots[index].AbsolutePosition.X - bar.AbsolutePosition.X;
	return { bar, slots, moves, leftOf };
}

export = () => {
	for (const sortOrder of [Enum.SortOrder.LayoutOrder, Enum.SortOrder.Name]) {
		it(`slides a neighbour to its place by ${sortOrder.Name}, and moves nothing else`, () => {
			const { bar, slots, leftOf } = hotbar(sortOrder);
			const writes = sim.writes(slots[1]);
			hold(slots[0], 68, 0);
			const path = [68];
			for (const _ of $range(1, 20)) {
				sim.step();
				expect(leftOf(1) <= path[path.size() - 1]).to.equal(true);
				if (!path.includes(leftOf(1))) path.push(leftOf(1));
				expectEqual([leftOf(2), leftOf(3), bar.AbsoluteSize.X], [136, 204, 264]);
			}
			expect(path.size() > 6).to.equal(true);
			expectEqual([path.pop(), bar.GetChildren().size(), sim.writes(slots[1])], [0, 5, writes]);
		});
	}

	it("turns back in mid-slide without a jump, and drops by the places at rest", () => {
		const { slots, moves, leftOf } = hotbar();
		hold(slots[0], 204, 0);
		sim.step(3);
		const before = leftOf(3);
		sim.moveMouseBy(v(-100, 0));
		sim.step();
		expect(before > 136 && before < 204 && math.abs(leftOf(3) - before) < 20).to.equal(true);
		sim.mouseUp();
		expectEqual(moves, [[0, 2, 5]]);
	});

	it("moves neighbours at once with Reduced Motion", () => {
		sim.setReducedMotion(true);
		const { slots, leftOf } = hotbar();
		hold(slots[0], 68, 0);
		sim.step();
		expectEqual(leftOf(1), 0);
	});
};
