// How a gamepad turns the pages of a UIPageLayout.
import { mainAxisOf } from "../gui/arrangement";
import { drawnWhere, isOnScreen, playerGuiOf } from "../gui/draw-order";
import { pageLayoutIn, turnBy } from "../gui/page-classes";
import { findAncestor, Node } from "../instances/node";
import type { Machine } from "../world/machine";
import { Direction, navigate, setSelected } from "./selection";

const DIRECTIONS: ReadonlyArray<ReadonlyArray<Direction>> = [
	["Left", "Right"],
	["Up", "Down"],
];

function holdsPages(node: Node): boolean {
	return pageLayoutIn(node, "Gamepad") !== undefined;
}

/** Moves the selection one step. From a page, a step along its layout leads to the next page. */
export function navigateOrTurn(selected: Node, direction: Direction): void {
	const layout = selected.parent && pageLayoutIn(selected.parent, "Gamepad");
	const side = layout ? DIRECTIONS[mainAxisOf(layout)].indexOf(direction) : -1;
	if (!layout || side === -1) navigate(selected, direction);
	else turnBy(layout, side === 0 ? -1 : 1, (page) => setSelected(page.machine, page));
}

/** Turns the pages that hold the selection, or else those in front. */
export function turnByBumper(machine: Machine, selected: Node | undefined, step: number): void {
	const holder =
		(selected && findAncestor(selected, holdsPages)) ??
		drawnWhere(playerGuiOf(machine), (drawn) => holdsPages(drawn.node) && isOnScreen(drawn))[0]?.node;
	if (holder) turnBy(pageLayoutIn(holder, "Gamepad")!, step);
}
