//!optimize 2
import { checkType, external, state } from "@rbxts/inlay-core";
import type { Readable, State } from "@rbxts/inlay-core";

import { ask } from "./attempt";
import { positionAt } from "./engine/convert";
import { layoutOver } from "./engine/measure";
import { readStage } from "./engine/stage";
import type { Stage } from "./engine/stage";
import { constrain } from "./logic/constraints";
import { ZERO } from "./logic/geometry";
import type { Point } from "./logic/geometry";
import type { DraggableOptions } from "./types";

/** Turns points into one object's Position, and is the only writer of it. */
export class Placement {
	readonly position: Readable<UDim2>;
	/** The Position that the latest drag started from. */
	home: UDim2;
	/** A Position on the line that the `axis` option keeps it on. */
	rail: UDim2;
	/** The latest Position that was put. */
	latest: UDim2;
	/** The scale part of `home`, which every Position keeps. */
	private scale = ZERO;
	/** Stands in for the property under `move: false`. */
	private readonly proposal?: State<UDim2>;
	private announce?: () => void;
	private hasWarned = false;

	constructor(
		private readonly gui: GuiObject,
		private readonly options: DraggableOptions,
	) {
		this.home = gui.Position;
		this.rail = this.home;
		this.latest = this.home;
		if (options.move === false) this.proposal = state(this.home);
		this.position =
			this.proposal ?? external({ read: () => gui.Position, connect: (changed) => this.watch(changed) });
	}

	/** Takes the object's present Position as the start of a drag. */
	setHome(): void {
		const home = this.gui.Position;
		this.home = home;
		this.rail = home;
		this.scale = { x: home.X.Scale, y: home.Y.Scale };
	}

	/** Returns nothing if one of the user's Sources failed. */
	measure(): Stage | undefined {
		return ask(this.gui, "an option", () => readStage(this.gui, this.options, this.rail));
	}

	/** The Position for an anchor that is pulled to `point`. Returns nothing if the user's `constrain` failed. */
	resolve(stage: Stage, point: Point): UDim2 | undefined {
		const position = positionAt(stage.space, this.scale, constrain(stage, point));
		const custom = this.options.constrain;
		if (!custom) return position;
		return ask(this.gui, "constrain", () => {
			const result = custom(position, this.gui);
			checkType("draggable", "the result of constrain", result, "UDim2");
			return result;
		});
	}

	put(position: UDim2): void {
		this.latest = position;
		if (this.proposal) return this.proposal.set(position);
		this.gui.Position = position;
		this.announce?.();
	}

	/** Whether other code has written Position since the latest `put`. */
	wasOverruled(): boolean {
		return !this.proposal && this.gui.Position !== this.latest;
	}

	/** Warns, once, if a layout will ignore what is put. */
	warnOfLayout(): void {
		const layout = this.proposal || this.hasWarned ? undefined : layoutOver(this.gui);
		if (!layout) return;
		this.hasWarned = true;
		warn(
			`[draggable] ${this.gui.GetFullName()}: its Position is controlled by the ${layout.ClassName} ${layout.GetFullName()}, so it will not move. Wrap it in a Frame, reparent it in onDragStart, or pass move: false.`,
		);
	}

	private watch(changed: () => void): () => void {
		const connection = this.gui.GetPropertyChangedSignal("Position").Connect(changed);
		// The signal may be deferred, and observers should not have to wait for the drag's own writes.
		this.announce = changed;
		return () => {
			connection.Disconnect();
			if (this.announce === changed) this.announce = undefined;
		};
	}
}
