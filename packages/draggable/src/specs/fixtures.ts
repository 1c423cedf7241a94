import { sim } from "@rbxts/inlay-sim";
import { expectClose } from "@rbxts/inlay-spec-kit";

import type { DragEndInfo, DraggableOptions } from "..";

export const v = (x: number, y: number) => new Vector2(x, y);
export const px = (x: number, y: number) => UDim2.fromOffset(x, y);

export function make<Name extends keyof CreatableInstances>(
	className: Name,
	parent: Instance,
	props: Partial<WritableInstanceProperties<CreatableInstances[Name]>> = {},
) {
	const instance = new Instance(className);
	const target = instance as unknown as Record<string, unknown>;
	for (const [name, value] of props as unknown as Map<string, unknown>) target[name] = value;
	instance.Parent = parent;
	return instance;
}

export function screen() {
	return make("ScreenGui", sim.playerGui, { ZIndexBehavior: Enum.ZIndexBehavior.Sibling });
}

/** By default 100 by 100 at 100, 100, so its middle is at 150, 150. */
export function frame(parent: Instance = screen(), x = 100, y = 100, width = 100, height = 100) {
	return make("Frame", parent, { Position: px(x, y), Size: px(width, height) });
}

export function recorder() {
	const log = { starts: 0, deltas: new Array<Vector2>(), ends: new Array<DragEndInfo>() };
	const options: DraggableOptions = {
		onDragStart: () => (log.starts += 1),
		onDrag: (_, delta) => log.deltas.push(delta),
		onDragEnd: (_, __, info) => log.ends.push(info),
	};
	return { log, options };
}

export function hold(target: GuiObject | Vector2, x = 50, y = 0) {
	sim.mouseDown(target);
	sim.moveMouseBy(v(x, y));
}

export function dragBy(target: GuiObject | Vector2, x: number, y: number) {
	hold(target, x, y);
	sim.mouseUp();
}

/** Drags for ten frames at 600 pixels a second to the right, and keeps holding. */
export function swing(target: GuiObject) {
	sim.mouseDown(target);
	for (const _ of $range(1, 10)) {
		sim.moveMouseBy(v(10, 0));
		sim.step(1, 1 / 60);
	}
}

export function fling(target: GuiObject) {
	swing(target);
	sim.mouseUp();
}

export function expectNear(actual: Vector2, expected: Vector2, tolerance = 0.01) {
	expectClose(actual.sub(expected).Magnitude, 0, tolerance, `the distance from ${actual} to ${expected}`);
}

export function useTouch() {
	sim.setDevices({ touch: true });
}

/** A ScrollingFrame of 200 by 300 at 100, 100, with rows that are 50 high and named from "A" on. */
export function listOf(count: number, parent: Instance = screen()) {
	const list = make("ScrollingFrame", parent, {
		Position: px(100, 100),
		Size: px(200, 300),
		CanvasSize: px(0, 0),
		AutomaticCanvasSize: Enum.AutomaticSize.Y,
	});
	const layout = make("UIListLayout", list, { SortOrder: Enum.SortOrder.LayoutOrder });
	const rows: GuiObject[] = [];
	for (const index of $range(0, count - 1)) rows.push(rowIn(list, string.char(65 + index), index));
	return { list, layout, rows };
}

export function rowIn(list: Instance, Name: string, LayoutOrder: number) {
	return make("TextButton", list, { Name, LayoutOrder, Size: new UDim2(1, 0, 0, 50) });
}

/** The names of the visible children as they are read on screen, with "_" for a gap. One that is closing is a Frame, and is left out. */
export function orderOf(list: Instance) {
	const key = ({ AbsolutePosition: at }: GuiObject) => at.Y * 1e4 + at.X;
	return list
		.GetChildren()
		.filter((child): child is GuiObject => child.IsA("GuiObject") && child.Visible)
		.filter((child) => child.Archivable || !child.IsA("Frame"))
		.sort((a, b) => key(a) < key(b))
		.map((child) => (child.Archivable ? child.Name : "_"))
		.join("");
}
