/// <reference types="@rbxts/testez/globals" />
import { sim } from "@rbxts/inlay-sim";
import { expectEqual, expectError } from "@rbxts/inlay-spec-kit";
import { at, expectBox, make, record, screen } from "./gui-fixtures";

function row(widths: number[], properties: Partial<WritableInstanceProperties<UIListLayout>>) {
	const parent = make("Frame", screen(), at(0, 0, 300, 100));
	make("UIListLayout", parent, { FillDirection: Enum.FillDirection.Horizontal, ...properties });
	return { parent, items: widths.map((width) => make("Frame", parent, at(0, 0, width, 20))) };
}

function book(properties: Partial<WritableInstanceProperties<UIPageLayout>>) {
	const parent = make("Frame", screen(), at(0, 0, 100, 50));
	const pages = [1, 2, 3].map(() => make("Frame", parent, { Size: UDim2.fromScale(1, 1) }));
	return { pages, layout: make("UIPageLayout", parent, properties) };
}

export = () => {
	describe("everyday layouts", () => {
		it("wrap, and grow an automatic parent", () => {
			const { parent, items } = row([145, 145, 50], { Wraps: true, Padding: new UDim(0, 10) });
			parent.Size = UDim2.fromOffset(300, 0);
			parent.AutomaticSize = Enum.AutomaticSize.Y;
			expectBox(items[1], 155, 0, 145, 20);
			expectBox(items[2], 0, 30, 50, 20);
			expectBox(parent, 0, 0, 300, 50);
		});

		it("share out free space", () => {
			const { SpaceBetween, SpaceAround, SpaceEvenly, Fill } = Enum.UIFlexAlignment;
			expectBox(row([60, 60], { HorizontalFlex: SpaceBetween }).items[1], 240, 0, 60, 20);
			expectBox(row([60, 60], { HorizontalFlex: SpaceAround }).items[1], 195, 0, 60, 20);
			expectBox(row([60, 60], { HorizontalFlex: SpaceEvenly }).items[1], 180, 0, 60, 20);
			expectBox(row([60, 60], { HorizontalFlex: Fill, VerticalFlex: Fill }).items[1], 150, 0, 150, 100);
		});

		it("flex single items, within their constraints", () => {
			const { items } = row([50, 50, 50], {});
			for (const item of [items[1], items[2]]) make("UIFlexItem", item, { FlexMode: Enum.UIFlexMode.Fill });
			make("UISizeConstraint", items[1], { MaxSize: new Vector2(70, 100) });
			expectBox(items[2], 120, 0, 180, 20);
			items[0].Size = UDim2.fromOffset(260, 40);
			items[2].FindFirstChildOfClass("UIFlexItem")!.ItemLineAlignment = Enum.ItemLineAlignment.End;
			expectBox(items[2], 280, 20, 20, 20);
		});

		it("slide from page to page", () => {
			const { pages, layout } = book({ EasingStyle: Enum.EasingStyle.Linear });
			const heard = record(layout, "PageEnter", "PageLeave", "Stopped");
			layout.Previous();
			expectEqual(layout.CurrentPage, pages[0]);
			layout.Next();
			sim.advance(0.5);
			expectBox(pages[1], 50, 0, 100, 50);
			sim.advance(0.5);
			expectBox(pages[1], 0, 0, 100, 50);
			expectEqual(heard, ["PageEnter", "PageLeave", "Stopped"]);
		});

		for (const enabled of [true, false]) {
			it(`turn pages by wheel, swipe and gamepad ${enabled ? "when" : "only if"} each is enabled`, () => {
				const { pages, layout } = book({
					Animated: false,
					GamepadInputEnabled: enabled,
					ScrollWheelInputEnabled: enabled,
					TouchInputEnabled: enabled,
				});
				const expectPage = (index: number) => expectEqual(layout.CurrentPage, pages[enabled ? index : 0]);
				sim.hover(pages[0]);
				sim.wheel(-2);
				expectPage(2);
				sim.setDevices({ touch: true });
				const finger = sim.touch(new Vector2(10, 25));
				finger.moveBy(new Vector2(70, 0));
				finger.lift();
				expectPage(1);
				const gamepad = sim.connectGamepad();
				gamepad.press(Enum.KeyCode.ButtonL1);
				expectPage(0);
				sim.select(pages[0]);
				gamepad.press(Enum.KeyCode.DPadRight);
				expectPage(1);
			});
		}

		it("jump to pages, and go round", () => {
			const { pages, layout } = book({ Animated: false, Circular: true });
			layout.Previous();
			expectEqual(layout.CurrentPage, pages[2]);
			expectBox(pages[0], 100, 0, 100, 50);
			layout.JumpToIndex(4);
			expectEqual(layout.CurrentPage, pages[1]);
			expectError(() => layout.JumpTo(new Instance("Frame")), "not a page");
		});
	});
};
