//!optimize 2
import {
	Cell,
	checkType,
	describeValue,
	fail,
	isLive,
	keepContext,
	onFrame,
	own,
	read,
	root,
	trackMotion,
} from "@rbxts/inlay-core";
import type { Dispose, Source } from "@rbxts/inlay-core";
import { blockInput, guiObjectsIn } from "./block-input";
import { PACKAGE } from "./package-name";
import type { Present } from "./types";

/** What one call of `render` made, from its entrance to its end. It is also the `present` that the call is given. */
export class Child<U = unknown> extends Cell<boolean> implements Present {
	/** What `render` returned. */
	result?: U;
	/** Whether its key has left the list. `present` follows after the row's stagger. */
	isLeaving = false;
	private isMoving!: () => boolean;
	private holds?: Set<() => boolean>;
	private included?: Set<{ readonly instance: Instance }>;
	private stopWaiting?: Dispose;
	private unblock?: Dispose;

	/** A listener runs outside the child otherwise, and an exit that it starts would not be waited for. */
	override subscribe(listener: (value: boolean, previous: boolean) => void): Dispose {
		checkType(PACKAGE, "subscribe", listener, "function");
		return super.subscribe(keepContext(listener));
	}

	hold(isBusy: Source<boolean> = true): Dispose {
		if (!typeIs(isBusy, "boolean") && !isLive(isBusy)) {
			fail(PACKAGE, `hold: isBusy is ${describeValue(isBusy)}. Pass a source of a boolean, or nothing.`);
		}
		const holds = (this.holds ??= new Set());
		const hold = (): boolean => read(isBusy);
		holds.add(hold);
		return own(() => holds.delete(hold));
	}

	include(instance: Instance): Dispose {
		checkType(PACKAGE, "include", instance, "Instance");
		const included = (this.included ??= new Set());
		const entry = { instance };
		included.add(entry);
		this.updateInput();
		return own(() => {
			included.delete(entry);
			this.updateInput();
		});
	}

	/** Calls `render`, and from then on counts what moves in it. */
	render(render: () => U): void {
		this.isMoving = trackMotion(() => (this.result = render()));
	}

	/** Turns `present` true after `delay` seconds, and calls off any exit. */
	enter(delay: number): void {
		this.isLeaving = false;
		this.turn(true, delay);
	}

	/** Turns `present` false after `delay` seconds, and calls `onGone` once nothing holds the child any more. */
	leave(delay: number, maxWait: number, onGone: () => void): void {
		this.isLeaving = true;
		this.turn(false, delay, () =>
			this.waitUntil((waited) => waited >= maxWait || !(this.isMoving() || this.isHeld()), onGone),
		);
	}

	/** The outermost GuiObjects of the child. */
	guiObjects(): GuiObject[] {
		const objects = guiObjectsIn(this.result);
		if (this.included) for (const { instance } of this.included) guiObjectsIn(instance, objects);
		return objects;
	}

	/** Blocks input if it is leaving, and otherwise lets input in. */
	updateInput(): void {
		this.unblock?.();
		this.unblock = this.isLeaving ? root(() => blockInput(this.guiObjects())) : undefined;
	}

	/** Stops waiting, and restores what it turned off: an Instance that `render` did not make lives on. */
	finish(): void {
		this.isLeaving = false;
		this.stopWaiting?.();
		this.unblock?.();
	}

	private isHeld(): boolean {
		if (this.holds) for (const hold of this.holds) if (hold()) return true;
		return false;
	}

	private turn(isPresent: boolean, delay: number, onTurned?: () => void): void {
		if (delay > 0 && this.value !== isPresent) {
			return this.waitUntil(
				(waited) => waited >= delay,
				() => this.turn(isPresent, 0, onTurned),
			);
		}
		this.stopWaiting?.();
		this.publish(isPresent);
		onTurned?.();
	}

	/** Asks in each frame from the next on, when all that a change set off has started. It replaces any earlier wait. */
	private waitUntil(isOver: (waited: number) => boolean, onOver: () => void): void {
		let waited = 0;
		const check = (deltaTime: number): void => {
			waited += deltaTime;
			if (!isOver(waited)) return;
			stop();
			onOver();
		};
		const stop = root(() => onFrame(check, "sample"));
		this.stopWaiting?.();
		this.stopWaiting = stop;
	}
}
