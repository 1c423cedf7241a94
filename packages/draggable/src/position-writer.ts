//!optimize 2
import { checkType, external, readStyled, saveProperty, state, takeProperty } from "@rbxts/inlay-core";
import type { Dispose, Readable, State } from "@rbxts/inlay-core";
import { watchStyled, ZERO } from "@rbxts/inlay-core/out/gui";
import type { Point } from "@rbxts/inlay-core/out/gui";

import { callWithoutYield } from "./call-without-yield";
import { positionAt } from "./engine/convert";
import { describeLayout } from "./engine/modifiers";
import { takeSnapshot } from "./engine/snapshot";
import type { Snapshot } from "./engine/snapshot";
import { constrain } from "./logic/constraints";
import { PACKAGE } from "./package-name";
import type { DraggableOptions } from "./types";

const CORNER = new UDim2();
/** Writing the default Position lets a StyleSheet's show again. This is drawn in the same place, and does not. */
const ALMOST_CORNER = UDim2.fromScale(1e-9, 0);

/** Turns points into one object's Position, and is the only part of this package that writes it. */
export class PositionWriter {
	readonly position: Readable<UDim2>;
	/** A Position on the line that the `axis` option keeps the object on. */
	axisOrigin: UDim2;
	lastWritten: UDim2;
	/** The scale part of the start Position, which every Position keeps. */
	private scale = ZERO;
	/** Is written in place of the property under `move: false` or `lift`. */
	private readonly reportedOnly?: State<UDim2>;
	private notifyObservers?: () => void;
	private hasWarned = false;

	constructor(
		private readonly gui: GuiObject,
		private readonly options: DraggableOptions,
	) {
		this.lastWritten = this.read();
		this.axisOrigin = this.lastWritten;
		if (options.move === false || options.lift) this.reportedOnly = state(this.lastWritten);
		this.position =
			this.reportedOnly ?? external({ read: () => this.read(), connect: (changed) => this.watch(changed) });
	}

	/** The Position that the player sees. */
	read(): UDim2 {
		const position = readStyled(this.gui, "Position");
		return position === ALMOST_CORNER ? CORNER : position;
	}

	/** Takes the present Position as the start of a movement, and returns it. */
	noteStart(): UDim2 {
		const start = this.read();
		this.axisOrigin = start;
		this.scale = { x: start.X.Scale, y: start.Y.Scale };
		return start;
	}

	/** Takes a snapshot, which may follow on from one of the same movement. Returns nothing if a user's Source failed. */
	measure(previous?: Snapshot, home = this.gui): Snapshot | undefined {
		const { gui, options, axisOrigin } = this;
		return callWithoutYield(gui, "an option", () => takeSnapshot(gui, home, options, axisOrigin, previous));
	}

	/** The Position for an anchor that is pulled to `point`. Returns nothing if the user's `constrain` failed. */
	positionFor(snapshot: Snapshot, point: Point): UDim2 | undefined {
		const position = positionAt(snapshot.space, this.scale, constrain(snapshot, point));
		const custom = this.options.constrain;
		if (!custom) return position;
		return callWithoutYield(this.gui, "constrain", () => {
			const result = custom(position, this.gui);
			checkType(PACKAGE, "the result of constrain", result, "UDim2");
			return result;
		});
	}

	write(position: UDim2): void {
		const { gui } = this;
		this.lastWritten = position;
		if (this.reportedOnly) return this.reportedOnly.set(position);
		gui.Position = position;
		if (position === CORNER && this.read() !== CORNER) gui.Position = ALMOST_CORNER;
		this.notifyObservers?.();
	}

	/** Counts the present Position as written, whoever set it. */
	catchUp(): void {
		this.lastWritten = this.read();
		this.reportedOnly?.set(this.lastWritten);
	}

	/** Returns a function that puts the present Position back, or hands it back to the StyleSheet that it is from. */
	save(): () => void {
		const saved = this.read();
		if (this.reportedOnly) return () => this.write(saved);
		const restore = saveProperty(this.gui, "Position");
		return () => {
			restore();
			this.catchUp();
			this.notifyObservers?.();
		};
	}

	/** Stops any animation of Position. `onTaken` is called if another begins before the result is called. */
	take(onTaken: () => void): Dispose {
		return this.reportedOnly ? (): void => {} : takeProperty(this.gui, "Position", onTaken);
	}

	/** Whether other code has written Position since the latest `write`. */
	wasMovedByOthers(): boolean {
		return !this.reportedOnly && this.read() !== this.lastWritten;
	}

	/** Warns, once, if a layout will ignore what is written. */
	warnOfLayout(): void {
		const layout = this.reportedOnly || this.hasWarned ? undefined : describeLayout(this.gui);
		if (layout === undefined) return;
		this.hasWarned = true;
		warn(
			`[draggable] ${this.gui.GetFullName()}: its Position is controlled by the ${layout}, so it will not move. Pass lift: true, use sortable, or wrap it in a Frame.`,
		);
	}

	private watch(changed: () => void): Dispose {
		const stop = watchStyled(this.gui, "Position", changed);
		// The signal may be deferred, and observers should not have to wait for the drag's own writes.
		this.notifyObservers = changed;
		return () => {
			stop();
			if (this.notifyObservers === changed) this.notifyObservers = undefined;
		};
	}
}
