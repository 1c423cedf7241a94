/// <reference types="@rbxts/testez/globals" />
import { state } from "@rbxts/inlay-core";
import { sim } from "@rbxts/inlay-sim";
import { addStyle, expectEqual, expectError, forSeeds } from "@rbxts/inlay-spec-kit";

import { dragKind, dropZone, sortable } from "..";
import type { SortableOptions } from "..";
import { dragBy, frame, hold, listOf, make, orderOf, px, rowIn, screen, useTouch, v } from "./fixtures";

const { ButtonA, ButtonB, DPadDown, DPadLeft, DPadRight, DPadUp } = Enum.KeyCode;

/** `rows` is the game's state, and `apply` draws it. */
function scene(count = 4, extra: Partial<SortableOptions> = {}) {
	const layer = screen();
	const { list, layout, rows } = listOf(count, layer);
	const moves: string[] = [];
	const apply = () => rows.forEach((row, index) => (row.LayoutOrder = index));
	const sorter = sortable(list, {
		onReorder: (from, to, child) => {
			moves.push(`${child.Name} ${from} ${to}`);
			rows.insert(to, rows.remove(from)!);
			apply();
		},
		...extra,
	});
	return { layer, list, layout, rows, moves, apply, sorter };
}

/** Three to a line, each 60 by 60. */
function useGrid(layout: Instance) {
	const SortOrder = Enum.SortOrder.LayoutOrder;
	make("UIGridLayout", layout.Parent!, { CellSize: px(60, 60), CellPadding: px(0, 0), SortOrder });
	layout.Destroy();
}

export = () => {
	it("has neighbours make room, writes nothing to them, and reports the move on release", () => {
		const { list, rows, moves, sorter } = scene();
		const [first, second] = rows;
		const writes = sim.writes(second);
		hold(first, 0, 110);
		sim.step();
		expectEqual([orderOf(list), moves, sorter.dragging.get(), sim.writes(second)], ["BC_D", [], first, writes]);
		sim.mouseUp();
		expectEqual([orderOf(list), moves, sorter.dragging.get()], ["BCAD", ["A 0 2"], undefined]);
		dragBy(rows[3], 0, -400);
		expectEqual(orderOf(list), "DBCA");
	});

	it("ends quietly if the game changes the held row's order as the list is hidden or removed", () => {
		for (const property of ["Visible", "Parent"] as const) {
			for (const listensFirst of [true, false]) {
				const { layer, list, rows, sorter } = scene();
				const signal = property === "Visible" ? list.GetPropertyChangedSignal(property) : layer.AncestryChanged;
				const listen = () => (signal as RBXScriptSignal).Once(() => (rows[0].LayoutOrder = 9));
				if (listensFirst) listen();
				hold(rows[0], 0, 110);
				sim.step();
				if (!listensFirst) listen();
				if (property === "Visible") list.Visible = false;
				else layer.Parent = undefined;
				sim.step();
				expectEqual([sorter.dragging.get(), rows[0].Parent], [undefined, list]);
				sim.mouseUp();
				layer.Destroy();
			}
		}
	});

	it("goes back if the game does not apply the move, however its rows are ordered", () => {
		for (const sortOrder of [Enum.SortOrder.LayoutOrder, Enum.SortOrder.Name]) {
			const moves: number[] = [];
			const { layer, list, layout, rows } = scene(4, { onReorder: (from, to) => moves.push(from, to) });
			layout.SortOrder = sortOrder;
			for (const row of rows) row.LayoutOrder = 0;
			hold(rows[1], 0, 60);
			sim.step();
			expectEqual(orderOf(list), "AC_D");
			sim.moveMouseBy(v(0, -110));
			sim.step();
			expectEqual(orderOf(list), "_ACD");
			sim.mouseUp();
			expectEqual([orderOf(list), moves], ["ABCD", [1, 0]]);
			layer.Destroy();
		}
	});

	it("reports nothing for the same place, a drop away from the list, a cancel or being disabled", () => {
		const enabled = state(true);
		const { list, rows, moves, sorter } = scene(4, { enabled });
		dragBy(rows[0], 0, 20);
		dragBy(rows[0], 400, 110);
		for (const stop of [() => sorter.cancel(), () => enabled.set(false)]) {
			hold(rows[0], 0, 110);
			sim.step();
			stop();
			sim.mouseUp();
		}
		expectEqual([orderOf(list), moves], ["ABCD", []]);
	});

	it("sorts a grid under a UIScale, and takes the empty end of a line for its last place", () => {
		const { layer, list, layout, rows } = scene(5);
		useGrid(layout);
		make("UIScale", layer, { Scale: 1.5 });
		dragBy(rows[4], 0, -90);
		expectEqual(orderOf(list), "AEBCD");
		dragBy(rows[0], 180, 90);
		expectEqual(orderOf(list), "EBCDA");
	});

	it("sorts a row that a StyleSheet lays out", () => {
		const { layer, list, layout, rows } = scene(3);
		layout.Destroy();
		for (const row of rows) row.Size = px(50, 50);
		addStyle(layer, "ScrollingFrame::UIListLayout", {
			FillDirection: Enum.FillDirection.Horizontal,
			SortOrder: Enum.SortOrder.LayoutOrder,
		});
		dragBy(rows[0], 55, 0);
		expectEqual(orderOf(list), "BAC");
	});

	it("never flickers between rows of different heights", () => {
		const { list, rows } = scene(3);
		[rows[0].Size, rows[1].Size] = [px(200, 20), px(200, 180)];
		sim.mouseDown(rows[0]);
		const seen: string[] = [];
		for (const _ of $range(1, 24)) {
			sim.moveMouseBy(v(0, 10));
			for (const __ of $range(1, 2)) {
				sim.step();
				if (orderOf(list) !== seen[seen.size() - 1]) seen.push(orderOf(list));
			}
		}
		expectEqual(seen, ["_BC", "B_C", "BC_"]);
	});

	it("drags by handles, also ones that come late, and counts no heading or hidden child", () => {
		const { list, rows, moves } = scene(3, { handle: (child) => child.FindFirstChildOfClass("Frame") });
		const heading = rowIn(list, "H", -1);
		rowIn(list, "T", -2).Visible = false;
		const grips = rows.map((row) => frame(row, 0, 0, 30, 50));
		sim.flush();
		dragBy(heading, 0, 100);
		dragBy(rows[2], 0, -100);
		dragBy(grips[2], 0, -200);
		expectEqual([orderOf(list), moves], ["HCAB", ["C 2 0"]]);
	});

	it("gives its payload to a zone elsewhere, but still sorts inside one", () => {
		const Name = dragKind<string>();
		const { layer, list, rows, moves } = scene(4, { payload: (child) => Name.of(child.Name) });
		const binned: string[] = [];
		const bin = frame(layer, 100, 410);
		dropZone(bin, { accepts: Name, onDrop: (name) => binned.push(name) });
		dropZone(list);
		sim.mouseDown(rows[0]);
		sim.mouseUp(bin);
		dragBy(rows[0], 0, 50);
		expectEqual([binned, moves], [["A"], ["A 0 1"]]);
	});

	it("lets a finger scroll a long list, and carry a row to its end after a hold", () => {
		useTouch();
		const { list, rows, moves } = scene(12);
		const swipe = sim.touch(rows[3]);
		swipe.moveBy(v(0, -50));
		swipe.lift();
		expectEqual(list.CanvasPosition.Y, 50);
		const finger = sim.touch(rows[2]);
		sim.advance(0.35);
		finger.moveTo(v(200, 395));
		sim.advance(0.7);
		finger.lift();
		expectEqual([moves, list.CanvasPosition.Y], [["C 2 11"], 300]);
	});

	it("needs no hold in a list that cannot scroll, and follows one finger at a time", () => {
		useTouch();
		const { rows, moves } = scene();
		const fingers = [sim.touch(rows[0]), sim.touch(rows[2])];
		for (const finger of fingers) finger.moveBy(v(0, 50));
		for (const finger of fingers) finger.lift();
		expectEqual(moves, ["A 0 1"]);
	});

	it("moves a place for each press of the D-pad, keeps it in view, and keeps the selection", () => {
		const { list, rows, moves } = scene(12);
		const [first] = rows;
		const pad = sim.connectGamepad();
		sim.select(first);
		pad.press(ButtonA);
		for (const key of [DPadUp, DPadLeft, ...new Array<Enum.KeyCode>(9, DPadDown), DPadUp]) {
			pad.buttonDown(key);
			sim.step(4);
			pad.buttonUp(key);
		}
		expectEqual([first.AbsolutePosition.Y, list.CanvasPosition.Y], [300, 200]);
		pad.press(ButtonA);
		expectEqual([moves, game.GetService("GuiService").SelectedObject], [["A 0 8"], first]);
	});

	it("steps through a grid, follows the stick, and is cancelled by B", () => {
		const { list, layout, rows } = scene(6);
		useGrid(layout);
		const pad = sim.connectGamepad();
		sim.select(rows[0]);
		for (const key of [ButtonA, DPadDown, DPadRight]) pad.press(key);
		expectEqual(orderOf(list), "BCDE_F");
		pad.moveStick(1, 0);
		sim.step(4);
		expectEqual(orderOf(list), "BCDEF_");
		pad.press(ButtonB);
		expectEqual(orderOf(list), "ABCDEF");
	});

	it("lets go of children that leave, and of everything when it ends in a drag", () => {
		const layer = screen();
		const { list, rows } = listOf(3, layer);
		const before = [sim.connections(), layer.GetDescendants().size()];
		const sorter = sortable(list, { onReorder: () => error("reordered") });
		rows[2].Parent = layer;
		sim.flush();
		expectEqual(sim.connections(rows[2]), 0);
		rows[2].Parent = list;
		hold(rows[0], 0, 60);
		sim.step();
		sorter.destroy();
		sim.mouseUp();
		expectEqual([orderOf(list), [sim.connections(), layer.GetDescendants().size()]], ["ABC", before]);
	});

	it("says what is missing", () => {
		expectError(() => sortable(frame(), {} as never), "[draggable] sortable, onReorder");
		const { layout, rows } = scene(1);
		layout.Destroy();
		dragBy(rows[0], 0, 60);
		dragBy(rows[0], 0, 60);
		expectEqual(
			sim.takeWarnings().map((line) => line.find("no layout to sort")[0] !== undefined),
			[true],
		);
	});

	it("loses and doubles nothing in a list that changes during a drag, and drops where the gap is", () => {
		let reorders = 0;
		forSeeds(30, (dice) => {
			const { layer, list, layout, rows, moves, apply, sorter } = scene(5);
			if (dice.chance(0.5)) useGrid(layout);
			const names = () => rows.map((row) => row.Name).join("");
			let made = 0;
			const changes = [
				() => rows.insert(dice.integer(0, rows.size()), rowIn(list, string.char(97 + made++), 0)),
				() => rows.remove(dice.integer(0, rows.size() - 1))?.Destroy(),
				() => (rows.remove(dice.integer(0, rows.size() - 1))!.Parent = undefined),
				() => rows.push(rows.remove(dice.integer(0, rows.size() - 1))!),
			];
			const dragged = dice.pick(rows);
			hold(dragged, 10, 0);
			for (const _ of $range(1, 6)) {
				if (dice.chance(0.7)) dice.pick(rows.size() > 2 ? changes : [changes[0]])();
				apply();
				sim.hover(v(dice.integer(100, 300), dice.integer(100, 400)));
				if (dice.chance(0.3)) continue;
				sim.step();
				expectEqual(orderOf(list).gsub("_", "")[0], names().gsub(dragged.Name, "")[0]);
				expectEqual(sorter.dragging.get(), rows.includes(dragged) ? dragged : undefined);
			}
			const isSeen = dice.chance(0.5);
			if (isSeen) sim.step();
			const [shown] = orderOf(list).gsub("_", dragged.Name);
			const from = rows.indexOf(dragged);
			sim.mouseUp();
			expectEqual(orderOf(list), names());
			if (isSeen) expectEqual(names(), shown);
			const to = rows.indexOf(dragged);
			expectEqual(moves, from === to ? [] : [`${dragged.Name} ${from} ${to}`]);
			expectEqual(sim.playerGui.GetChildren(), [layer]);
			reorders += moves.size();
			layer.Destroy();
		});
		expect(reorders > 8).to.equal(true);
	});
};
