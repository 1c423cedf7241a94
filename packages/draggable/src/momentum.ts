import { onFrame, root } from "@rbxts/inlay-core";
import type { Dispose, Writable } from "@rbxts/inlay-core";

import { toVector } from "./engine/convert";
import { isShown } from "./engine/hit-test";
import type { Stage } from "./engine/stage";
import { restingPlace } from "./logic/constraints";
import { rotate, times } from "./logic/geometry";
import type { Point } from "./logic/geometry";
import { Glide } from "./logic/glide";
import type { Placement } from "./placement";

interface Run {
	readonly glide: Glide;
	readonly parent?: Instance;
	readonly disconnect: Dispose;
	stage: Stage;
}

/** Moves an object after its release: inertia, the return from an elastic edge, and the way to a snap point. */
export class Momentum {
	private run?: Run;

	constructor(
		private readonly gui: GuiObject,
		private readonly placement: Placement,
		private readonly velocity: Writable<Vector2>,
	) {}

	/** Lets go at a point in the parent's space, with a velocity on screen. */
	launch(stage: Stage, from: Point, velocity: Point): void {
		const { rotation, scale } = stage.space;
		const glide = new Glide(stage, from, times(rotate(velocity, -rotation), 1 / scale), stage.coastSeconds);
		if (stage.reducedMotion || glide.isAtRest()) return this.land(stage, glide.rest);
		const disconnect = root(() => onFrame((deltaTime) => this.step(run, deltaTime), "sample"));
		const run: Run = { glide, parent: this.gui.Parent, disconnect, stage };
		this.run = run;
	}

	/** Stops dead, and returns the point that it had reached if it was moving. */
	interrupt(): Point | undefined {
		const { run } = this;
		if (!run) return undefined;
		this.run = undefined;
		run.disconnect();
		this.velocity.set(Vector2.zero);
		return run.glide.point;
	}

	/** Stops at the nearest place where the object may rest. */
	settle(): void {
		const { run } = this;
		if (!run) return;
		this.interrupt();
		if (this.gui.Parent === run.parent) this.land(run.stage, restingPlace(run.stage, run.glide.point));
	}

	private land(stage: Stage, point: Point): void {
		const { placement } = this;
		const position = placement.wasOverruled() ? undefined : placement.resolve(stage, point);
		if (position && position !== placement.latest) placement.put(position);
		this.velocity.set(Vector2.zero);
	}

	private step(run: Run, deltaTime: number): void {
		const { gui, placement } = this;
		const { glide } = run;
		const isFree = gui.Parent === run.parent && isShown(gui) && !placement.wasOverruled();
		const stage = isFree ? placement.measure() : undefined;
		if (!stage) return this.settle();

		run.stage = stage;
		glide.step(stage, deltaTime);
		if (glide.isAtRest() || stage.reducedMotion) {
			glide.point = glide.rest;
			return this.settle();
		}
		const position = placement.resolve(stage, glide.point);
		if (this.run !== run) return;
		if (!position) {
			this.interrupt();
			return;
		}
		this.velocity.set(toVector(rotate(times(glide.velocity, stage.space.scale), stage.space.rotation)));
		placement.put(position);
	}
}
