/// <reference types="@rbxts/testez/globals" />
import { scope } from "@rbxts/inlay-core";
import { sim } from "@rbxts/inlay-sim";
import { addStyle, expectEqual } from "@rbxts/inlay-spec-kit";
import { virtualList } from "..";
import { make, makeFrame, numbers, open, viewOf } from "./fixtures";

function fill(frame: ScrollingFrame, template: GuiObject) {
	const list = virtualList(frame, {
		items: numbers(0, 999),
		keyOf: (item) => item,
		template,
		render: (item, _, row) => (row.Name = `${item.get()}`),
	});
	return { ...viewOf(frame), list };
}

export = () => {
	it("takes a list's look from its template, layout and padding", () => {
		const frame = makeFrame();
		make("UIListLayout", frame, { Padding: new UDim(0, 5), HorizontalAlignment: Enum.HorizontalAlignment.Center });
		make("UIPadding", frame, { PaddingTop: new UDim(0.02, 0) });
		// Scales count against the canvas, which starts as twice the frame's height.
		const template = make("Frame", frame, { Size: new UDim2(0.9, 0, 0, 30), AnchorPoint: new Vector2(0.5, 0.5) });
		const { box, find } = fill(frame, template);
		expectEqual([box(1), find(1)!.Visible, template.Visible], [[15, 43, 270, 30], true, false]);
	});

	it("puts cells where the frame's UIGridLayout had them", () => {
		const frame = makeFrame();
		const grid = make("UIGridLayout", frame, {
			CellSize: UDim2.fromScale(0.2, 0.5),
			CellPadding: UDim2.fromOffset(10, 4),
			FillDirectionMaxCells: 3,
			HorizontalAlignment: Enum.HorizontalAlignment.Right,
		});
		const template = make("Frame", undefined);
		make("UIAspectRatioConstraint", grid, { AspectRatio: 2 });
		expectEqual(fill(frame, template).box(4), [170, 34, 60, 30]);
	});

	it("scrolls the way that the layout fills", () => {
		const frame = makeFrame();
		make("UIListLayout", frame, { FillDirection: Enum.FillDirection.Horizontal });
		expectEqual(fill(frame, make("Frame", frame, { Size: UDim2.fromOffset(50, 60) })).box(2), [100, 0, 50, 60]);
	});

	it("destroys the layout that it took out when the frame is destroyed", () => {
		const frame = makeFrame();
		const connection = make("UIListLayout", frame)
			.GetPropertyChangedSignal("Padding")
			.Connect(() => {});
		open(100, {}, frame);
		frame.Parent!.Destroy();
		sim.step();
		expectEqual(connection.Connected, false);
	});

	it("takes over a layout and padding that arrive late", () => {
		const { frame, box, scroll } = open(100);
		make("UIListLayout", frame, { Padding: new UDim(0, 10) });
		make("UIPadding", frame, { PaddingTop: new UDim(0, 3) });
		sim.step();
		scroll(1000);
		expectEqual(box(20)[1], 3);
	});

	it("works with a layout and a scale from a StyleSheet", () => {
		const frame = makeFrame();
		addStyle(frame.Parent!, "ScrollingFrame::UIListLayout", { Padding: new UDim(0, 10) });
		addStyle(frame.Parent!, "ScrollingFrame::UIScale", { Scale: 2 });
		const { list, box } = open(100, {}, frame);
		list.scrollTo(50);
		expectEqual(box(51), [0, 100, 600, 80]);
	});

	for (const ending of ["destroy", "owner", "another list"]) {
		it(`puts the frame back as it was, when ended by ${ending}`, () => {
			const frame = makeFrame();
			frame.AutomaticCanvasSize = Enum.AutomaticSize.Y;
			frame.CanvasPosition = new Vector2(0, 30);
			make("UIListLayout", frame);
			const template = make("Frame", frame, { Size: new UDim2(1, 0, 0, 30) });
			const describeFrame = () => [
				frame
					.GetChildren()
					.map(({ Name }) => Name)
					.sort(),
				[frame.CanvasSize, frame.CanvasPosition, frame.AutomaticCanvasSize, frame.ScrollingDirection],
				[template.Visible, sim.connections()],
			];
			const before = describeFrame();
			let view!: ReturnType<typeof fill>;
			const stop = scope(() => (view = fill(frame, template)));
			view.scroll(5000);
			if (ending === "destroy") view.list.Destroy();
			else if (ending === "owner") stop();
			else fill(frame, template).list.destroy();
			sim.step();
			expectEqual([describeFrame(), view.list.scrollTo(5)], [before, false]);
		});
	}

	it("ends with its frame", () => {
		const frame = makeFrame();
		make("UIListLayout", frame);
		const connections = sim.connections();
		const { items } = open(100, {}, frame);
		frame.Parent!.Destroy();
		sim.step();
		const instances = sim.instances();
		items.set(numbers(200, 300));
		expectEqual([sim.connections(), sim.instances()], [connections, instances]);
	});

	it("follows changes to the layout, the padding and the template, and then rests", () => {
		const frame = makeFrame();
		const grid = make("UIGridLayout", frame, { CellSize: UDim2.fromOffset(100, 50), CellPadding: new UDim2() });
		const padding = make("UIPadding", frame);
		const template = make("Frame", frame, { Size: new UDim2(1, 0, 0, 30) });
		const { box } = fill(frame, template);
		const after = (change: () => unknown) => {
			change();
			sim.step();
			return box(2);
		};
		expectEqual(
			after(() => (grid.CellSize = UDim2.fromOffset(150, 60))),
			[0, 60, 150, 60],
		);
		expectEqual(
			after(() => (padding.PaddingTop = new UDim(0.01, 0))),
			[0, 64, 150, 60],
		);
		expectEqual(
			after(() => make("UIListLayout", frame)),
			[0, 64, 300, 30],
		);
		expectEqual(after(() => (template.Size = new UDim2(1, 0, 0, 45)))[3], 45);
		sim.step();
		const calls = sim.engineCalls();
		sim.step(5);
		expectEqual(sim.engineCalls(), calls);
	});
};
