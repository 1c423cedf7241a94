//!optimize 2
import { locate } from "./engine/convert";
import { boxOf, layoutOver } from "./engine/measure";
import type { Stage } from "./engine/stage";
import { add, anchorToCenter, anchorToSpot, spotAt, subtract, toLocal, toScreen } from "./logic/geometry";
import type { Point } from "./logic/geometry";
import { clamp } from "./logic/limits";

/** The spot by which an object is held. Each move is worked out from it afresh, so errors never add up. */
export class Grab {
	private readonly spot: Point;
	/** From the anchor point to the spot. */
	private arm: Point;

	constructor(
		gui: GuiObject,
		public stage: Stage,
		pointer: Point,
	) {
		const { space, body } = stage;
		// AbsolutePosition may be a frame behind Position, so it is used only where Position means nothing.
		const center = layoutOver(gui)
			? toLocal(space, boxOf(gui).center)
			: add(locate(space, gui.Position), anchorToCenter(body));
		this.spot = spotAt(body, subtract(toLocal(space, pointer), center));
		this.arm = anchorToSpot(body, this.spot);
	}

	/** Takes new measurements. */
	restage(stage: Stage): void {
		this.stage = stage;
		this.arm = anchorToSpot(stage.body, this.spot);
	}

	/** Where the anchor point has to be for the spot to lie under the pointer. */
	anchorFor(pointer: Point): Point {
		return subtract(toLocal(this.stage.space, pointer), this.arm);
	}

	/** The nearest pointer position that the spot can lie under. */
	reachable(pointer: Point): Point {
		const { space, limits } = this.stage;
		return toScreen(space, add(clamp(limits, this.anchorFor(pointer)), this.arm));
	}
}
