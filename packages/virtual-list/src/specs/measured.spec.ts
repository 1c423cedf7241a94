/// <reference types="@rbxts/testez/globals" />
import { sim } from "@rbxts/inlay-sim";
import { expectEqual, forSeeds } from "@rbxts/inlay-spec-kit";
import { virtualList } from "..";
import { make, makeFrame, numbers, open, viewOf } from "./fixtures";

const heightOf = (item: number) => 20 + (item % 5) * 25;

/** A row that gets its height from what is in it. */
function render(item: { get(): number }) {
	const row = make("Frame", undefined, { Name: `${item.get()}`, AutomaticSize: Enum.AutomaticSize.Y });
	make("Frame", row, { Name: "Body", Size: UDim2.fromOffset(10, heightOf(item.get())) });
	return row;
}

const bodyOf = (row: Instance | undefined) => row!.FindFirstChild("Body") as Frame;

export = () => {
	it("leaves no gap or overlap and fills the view, wherever it scrolls and whatever changes", () => {
		forSeeds(4, (dice) => {
			const frame = makeFrame();
			const scale = dice.pick([1, 2]);
			make("UIScale", frame, { Scale: scale });
			const { items, made, box, scroll } = open(300, { itemSize: 20, render }, frame);
			for (const _ of $range(1, 8)) {
				if (dice.chance(0.4)) items.set(items.get().filter(() => dice.chance(0.9)));
				scroll(dice.integer(0, 3000));
				const boxes = made().map(box);
				expectEqual(
					boxes.map((each) => each[3]),
					made().map((item) => heightOf(item) * scale),
				);
				const ends = boxes.map(([, y, , height]) => y + height);
				for (const index of $range(1, boxes.size() - 1)) expectEqual(boxes[index][1], ends[index - 1]);
				expect(boxes[0][1] <= 0 && ends.pop()! >= 200 * scale).to.equal(true);
			}
			frame.Parent!.Destroy();
		});
	});

	it("lands on an item that has never been measured, at either edge", () => {
		const { list, box } = open(100_000, { itemSize: 20, render });
		list.scrollTo(99_999, "end");
		expectEqual(box(99_999), [0, 80, 300, 120]);
		list.scrollTo(502);
		sim.step();
		expectEqual(box(502)[1], 0);
	});

	it("holds the view still as rows above it are measured, and follows a row that grows or shrinks", () => {
		const { frame, list, box, find, scroll } = open(1000, { itemSize: 20, render });
		list.scrollTo(500);
		for (const step of $range(1, 3)) {
			scroll(frame.CanvasPosition.Y - 60);
			expectEqual(box(500)[1], step * 60);
		}
		for (const height of [90, 25]) {
			bodyOf(find(500)).Size = UDim2.fromOffset(10, height);
			sim.step(2);
			expectEqual([box(500)[1], box(501)[1]], [180, 180 + height]);
		}
	});

	it("takes a template of wrapped text with no height, and measures again at a new width", () => {
		const frame = makeFrame();
		const template = make("TextLabel", frame, {
			Size: UDim2.fromScale(1, 0),
			AutomaticSize: Enum.AutomaticSize.Y,
			AnchorPoint: new Vector2(0, 1),
			TextWrapped: true,
			TextSize: 20,
		});
		virtualList(frame, {
			items: numbers(0, 99),
			keyOf: (item) => item,
			template,
			render: (item, _, row) => {
				row.Name = `${item.get()}`;
				row.Text = item.get() === 0 ? "Hi" : "Who is up for a raid on the marsh tonight";
			},
		});
		const { box } = viewOf(frame);
		expectEqual([box(1), box(2)[1]], [[0, 20, 300, 40], 60]);
		frame.Size = UDim2.fromOffset(600, 200);
		sim.step(2);
		expectEqual(box(2), [0, 40, 600, 20]);
	});

	it("makes a line of a grid as high as its highest row", () => {
		const { box } = open(30, { itemSize: 20, columns: 3, render });
		expectEqual([box(3)[1], box(6)[1]], [70, 190]);
	});

	it("measures once a window that was disabled, and grows from nothing, has opened", () => {
		const frame = makeFrame();
		const screen = frame.Parent as ScreenGui;
		const scale = make("UIScale", frame, { Scale: 0 });
		screen.Enabled = false;
		const { list, box } = open(1000, { itemSize: 20, render }, frame);
		list.scrollTo(999, "end");
		sim.step();
		screen.Enabled = true;
		for (const factor of [0, 0.1, 0.6, 1.1, 1]) {
			scale.Scale = factor;
			sim.step();
		}
		expectEqual([box(998)[1], box(999)], [-15, [0, 80, 300, 120]]);
	});
};
