import { mainAxisOf } from "../gui/arrangement";
import { Pair, pairOf, perAxis, vectorOf, ZERO } from "../gui/box";
import { canvasOf, clampScroll } from "../gui/layout";
import { pageLayoutIn, turnBy } from "../gui/page-classes";
import { isA, Node } from "../instances/node";
import { propertyOf, store } from "../instances/properties";

/** How far a finger goes before it scrolls. */
const START_DISTANCE = 8;
/** How far it goes to turn a page. */
const SWIPE_DISTANCE = 40;

/** What one finger does to the ScrollingFrames and UIPageLayouts under it. */
export interface TouchScroll {
	/** The frames and layouts that it went down in, from front to back. */
	readonly candidates: Node[];
	/** Its movement that has not been scrolled yet. */
	pending: Pair;
	/** The candidate that it has begun to move. */
	frame?: Node;
}

/** Starts with the objects that a touch reached. A button does not keep it from the list that the button is in. */
export function beginTouchScroll(reached: Node[]): TouchScroll {
	const candidates: Node[] = [];
	for (const object of reached) {
		for (let node: Node | undefined = object; node; node = node.parent) {
			const candidate = pageLayoutIn(node, "Touch") ?? (isA(node, "ScrollingFrame") ? node : undefined);
			if (candidate && !candidates.includes(candidate)) candidates.push(candidate);
		}
	}
	return { candidates, pending: ZERO };
}

function movesAlong(candidate: Node, axis: number): boolean {
	return isA(candidate, "UIPageLayout") ? mainAxisOf(candidate) === axis : canvasOf(candidate).scrolls[axis];
}

/** Follows a move of the finger, and returns whether that is scrolling a frame. */
export function moveTouchScroll(scroll: TouchScroll, delta: Pair): boolean {
	const moved = perAxis((axis) => scroll.pending[axis] + delta[axis]);
	const mainAxis = math.abs(moved[0]) > math.abs(moved[1]) ? 0 : 1;
	scroll.pending = moved;
	if (!scroll.frame && math.abs(moved[mainAxis]) < START_DISTANCE) return false;
	scroll.pending = ZERO;
	const frame = (scroll.frame ??= scroll.candidates.find((candidate) => movesAlong(candidate, mainAxis)));
	if (!frame) return false;
	if (isA(frame, "UIPageLayout")) {
		scroll.pending = moved;
		return true;
	}

	const { scrolls } = canvasOf(frame);
	const from = pairOf(propertyOf(frame, "CanvasPosition"));
	const to = perAxis((axis) => from[axis] - (scrolls[axis] ? moved[axis] : 0));
	store(frame, "CanvasPosition", vectorOf(clampScroll(frame, to)));
	return true;
}

/** Turns a page, if the finger that has lifted swiped far enough across a UIPageLayout. */
export function endTouchScroll({ frame, pending }: TouchScroll): void {
	if (!frame || !isA(frame, "UIPageLayout")) return;
	const distance = pending[mainAxisOf(frame)];
	if (math.abs(distance) >= SWIPE_DISTANCE) turnBy(frame, -math.sign(distance));
}
