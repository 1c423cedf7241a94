/// <reference types="@rbxts/testez/globals" />
import { draggable, dropZone } from "@rbxts/inlay-draggable";
import { create } from "@rbxts/inlay-hydrate";
import { state } from "@rbxts/inlay-reactive-state";
import { sim } from "@rbxts/inlay-sim";
import { expectEqual } from "@rbxts/inlay-spec-kit";
import { virtualList } from "@rbxts/inlay-virtual-list";

export = () => {
	for (const lift of [true, "ghost"] as const) {
		it(`keeps a row that is dragged while its list scrolls it away, with lift: ${lift}`, () => {
			const list = create("ScrollingFrame", { Size: UDim2.fromOffset(200, 200) });
			const bin = create("Frame", { Position: UDim2.fromOffset(400, 0), Size: UDim2.fromOffset(100, 100) });
			create("ScreenGui", { Parent: sim.playerGui, children: [list, bin] });
			const dropped: string[] = [];
			dropZone(bin, { onDrop: (_, row) => dropped.push(row.Name) });
			virtualList(list, {
				items: new Array<number>(500, 0).map((_, index) => index),
				keyOf: (item) => item,
				itemSize: 40,
				render: (item) =>
					create("TextButton", { Name: `Row${item.get()}`, use: [(row) => draggable(row, { lift })] }),
			});
			const row = list.FindFirstChild("Row1") as TextButton;

			sim.mouseDown(row);
			sim.hover(new Vector2(100, 195));
			sim.advance(1.5);
			expectEqual([list.FindFirstChild("Row2"), row.IsDescendantOf(game)], [undefined, true]);
			sim.mouseUp(bin);
			sim.step();
			expectEqual([dropped, row.IsDescendantOf(game)], [["Row1"], false]);
			list.CanvasPosition = Vector2.zero;
			sim.step();
			expectEqual((list.FindFirstChild("Row1") as TextButton).AbsolutePosition.Y, 40);
		});
	}

	it("leaves a button and its list off if their bindings turned them off during a finger's drag", () => {
		sim.setDevices({ touch: true });
		const isUsable = state(true);
		const button = create("TextButton", {
			Size: UDim2.fromOffset(80, 80),
			Interactable: isUsable,
			use: [draggable],
		});
		const list = create("ScrollingFrame", {
			Size: UDim2.fromOffset(300, 300),
			ScrollingEnabled: isUsable,
			children: [button],
		});
		create("ScreenGui", { Parent: sim.playerGui, children: [list] });
		const finger = sim.touch(button);
		finger.moveBy(new Vector2(50, 0));
		expectEqual(button.Position.X.Offset, 50);
		isUsable.set(false);
		finger.lift();
		expectEqual([button.Interactable, list.ScrollingEnabled], [false, false]);
	});
};
