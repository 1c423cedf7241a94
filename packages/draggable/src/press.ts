//!optimize 2
import { attempt, markInUse, onCleanup, onFrame, root } from "@rbxts/inlay-core";
import type { Dispose } from "@rbxts/inlay-core";
import {
	add,
	blockClickUntilRelease,
	buttonAround,
	distance,
	isShown,
	isWithin,
	rotate,
	subtract,
	takePress,
	turnOff,
	watchHiding,
	ZERO,
} from "@rbxts/inlay-core/out/gui";
import type { Point } from "@rbxts/inlay-core/out/gui";

import { callWithoutYield } from "./call-without-yield";
import { Drag } from "./drag";
import type { DraggableState } from "./draggable-state";
import { keepParentFromShrinking } from "./engine/automatic-size";
import { positionAt, toVector } from "./engine/convert";
import { hasLayout } from "./engine/modifiers";
import { TouchedLists } from "./engine/scrolling";
import { watchSpace } from "./engine/watch";
import type { HeldPoint } from "./held-point";
import type { Device, DeviceListener } from "./input/device";
import { Lift } from "./lift";
import { mainAxisOf } from "./logic/geometry";
import { VelocityTracker } from "./logic/velocity";
import { readOption } from "./options";
import type { PayloadValue } from "./payload";

/** What makes a press a drag: going `threshold` pixels, or if there is a `holdDelay`, resting within them that long. */
export interface Trigger {
	readonly threshold: number;
	readonly holdDelay: number;
}

/** What is known of a press as it begins. */
export interface PressOptions extends Trigger {
	readonly device: Device;
	readonly handle: GuiObject;
	readonly held: HeldPoint;
	/** Called once the press has made its last callback. */
	readonly onOver: () => void;
}

/** One press on a handle, from start to end. It starts a Drag if it passes the threshold. */
export class Press implements DeviceListener {
	pointer: Point;
	private origin: Point;
	private drag?: Drag;
	/** While `"starting"`, the user's code is being told of the start, and a cancel has to wait for that. */
	private phase: "active" | "starting" | "cancelAfterStart" | "over" = "active";
	private needsMeasuring = false;
	private restedSeconds = 0;
	private endUse?: Dispose;
	/** Where this press stopped the object's momentum, if it did. */
	private stoppedAt?: Point;
	/** Whether this press has taken Position, and no animation has taken it since. */
	private ownsPosition = false;
	private restorePosition?: () => void;
	/** The parent in which the writer's `axisOrigin` is measured. */
	private axisParent?: Instance;
	private velocityTracker: VelocityTracker;
	/** The button that a release would click. */
	private readonly button?: GuiButton;
	private readonly lists?: TouchedLists;
	private readonly scopes: Dispose[] = [];

	constructor(
		private readonly state: DraggableState,
		private readonly options: PressOptions,
	) {
		const { device, handle } = options;
		this.origin = device.origin;
		this.pointer = this.origin;
		this.velocityTracker = new VelocityTracker(this.origin);
		this.button = buttonAround(handle);
		if (device.kind === "touch") this.lists = new TouchedLists(handle);
		if (!hasLayout(state.gui)) this.axisParent = state.gui.Parent;
	}

	begin(): void {
		const { gui, momentum } = this.state;
		this.untilOver(() => {
			this.options.device.track(this);
			onCleanup(game.GetService("UserInputService").WindowFocusReleased.Connect(() => this.cancel(true)));
			onCleanup(game.GetService("GuiService").MenuOpened.Connect(() => this.cancel()));
			watchHiding(gui, () => this.cancel());
			watchSpace(gui, () => (this.needsMeasuring = true));
			onFrame((deltaTime) => this.onFrame(deltaTime), "sample");
		});
		const endUse = root(() => markInUse(gui));
		if (this.phase === "over") return endUse();
		this.endUse = endUse;
		this.stoppedAt = momentum.stop();
		if (this.stoppedAt) this.takePosition();
		this.moveTo(this.origin);
	}

	nearestReachable(pointer: Point): Point {
		return this.options.held.nearestReachable(pointer);
	}

	moveTo(pointer: Point): void {
		if (this.phase !== "active") return;
		this.pointer = pointer;
		if (!this.drag && distance(pointer, this.origin) >= this.options.threshold) {
			if (this.options.holdDelay > 0 || this.isMeantToScroll()) this.cancel();
			else this.startDrag();
		}
		const { drag } = this;
		if (!drag) return;
		const isMeasured = !this.needsMeasuring || this.measure();
		if (!isMeasured || !drag.follow(pointer)) this.cancel();
	}

	step(direction: Point): boolean {
		const pointer = this.drag?.pointerAfterStep(direction);
		if (!pointer) return false;
		this.pointer = pointer;
		this.refresh();
		return true;
	}

	shiftCoordinates(offset: Point): void {
		this.origin = add(this.origin, offset);
		this.pointer = add(this.pointer, offset);
		this.velocityTracker = new VelocityTracker(this.pointer);
		if (this.drag) this.drag.lastPointer = this.pointer;
	}

	release(): void {
		this.refresh();
		const { drag, options } = this;
		if (!drag) return this.cancel();
		this.close();
		drag.drop(this.velocityTracker.finish(this.pointer), options.device.kind !== "gamepad");
		this.finish();
	}

	/** A window that has lost the focus never hears the release, so there is no click to wait for. */
	cancel(hasLostFocus = false): void {
		if (this.phase === "starting") this.phase = "cancelAfterStart";
		if (this.phase !== "active") return;
		const { drag, button, options } = this;
		if (drag && button && !hasLostFocus) blockClickUntilRelease(button, options.device.isDown);
		this.close();
		if (drag) drag.cancel(() => this.putBack());
		else this.putBack();
		this.finish();
	}

	private finish(): void {
		this.options.onOver();
		this.endUse?.();
	}

	private putBack(): void {
		const { stoppedAt } = this;
		if (!this.ownsPosition) return;
		this.restorePosition?.();
		// An object that was stopped past an edge, or short of a snap point, must not stay there.
		if (stoppedAt) this.state.momentum.start(this.options.held.snapshot, stoppedAt, ZERO);
	}

	/** Whether a finger has set off across the `axis`, in a direction that a list around the handle can scroll. */
	private isMeantToScroll(): boolean {
		const { axis, space } = this.options.held.snapshot;
		const moved = subtract(this.pointer, this.origin);
		if (axis === undefined || !this.lists || distance(moved, ZERO) === 0) return false;
		return mainAxisOf(rotate(moved, -space.rotation)) !== axis && this.lists.canScroll(mainAxisOf(moved));
	}

	private startDrag(): void {
		const { state, origin, button, lists } = this;
		const { gui, options, writer } = state;
		const { held } = this.options;
		this.phase = "starting";
		lists?.noteScrolling(distance(this.pointer, origin));
		const startPosition = writer.noteStart();
		const restorePosition = writer.save();
		const read = callWithoutYield(gui, "payload", () => ({
			payload: readOption(gui, options, "payload") as PayloadValue | undefined,
		}));
		const answer =
			read && options.onDragStart && attempt(options.onDragStart, gui, startPosition, toVector(origin));

		if (read && answer?.value !== false) {
			let lift: Lift | undefined;
			this.restorePosition = restorePosition;
			this.needsMeasuring = true;
			this.untilOver(() => {
				takePress(this.options.device.input);
				const isButtonLifted = options.lift === true && button !== undefined && isWithin(button, gui);
				if (button && !isButtonLifted) turnOff(button, "Interactable");
				lists?.holdStill();
				if (!options.lift) keepParentFromShrinking(gui);
				else if (isShown(gui)) lift = new Lift(gui, options.lift, () => this.cancel());
			});
			this.drag = new Drag(state, held, read.payload, lift, origin);
			// Not before now, or a click on an object that is being animated would leave it halfway.
			this.takePosition();
			if (!lift) state.boundsKeeper.noteDrag(held.snapshot);
			writer.catchUp();
			state.dragging.set(true);
			state.started.fire(gui, startPosition, toVector(origin));
			writer.warnOfLayout();
		}
		const goesOn = this.drag !== undefined && this.phase === "starting" && answer?.outcome !== "threw";
		this.phase = "active";
		if (!goesOn) this.cancel();
	}

	private takePosition(): void {
		if (this.ownsPosition) return;
		this.ownsPosition = true;
		const onTaken = (): void => {
			this.ownsPosition = false;
			this.stoppedAt = undefined;
			if (this.drag) this.cancel();
		};
		this.untilOver(() => onCleanup(this.state.writer.take(onTaken)));
	}

	private measure(): boolean {
		const { gui, writer } = this.state;
		const { held } = this.options;
		const lift = this.drag?.lift;
		const snapshot = isShown(gui) && lift?.isIntact() !== false && writer.measure(held.snapshot, lift?.home);
		if (!snapshot) return false;
		held.update(snapshot);
		this.needsMeasuring = false;
		if (snapshot.parent === this.axisParent) return true;
		// Under a layout or in another parent, the start Position does not say where the object was when pressed.
		this.axisParent = snapshot.parent;
		writer.axisOrigin = positionAt(snapshot.space, ZERO, held.anchorFor(this.origin));
		return this.measure();
	}

	/** Not every change to the surroundings has a signal, and the signals may be late. */
	private refresh(): void {
		this.needsMeasuring = true;
		this.moveTo(this.pointer);
		this.drag?.sort();
	}

	private onFrame(deltaTime: number): void {
		this.velocityTracker.sample(this.pointer, deltaTime);
		if (this.drag) this.state.velocity.set(toVector(this.velocityTracker.velocity));
		this.restedSeconds += deltaTime;
		const { holdDelay } = this.options;
		if (this.drag) this.drag.step(deltaTime);
		else if (holdDelay > 0 && this.restedSeconds >= holdDelay) this.startDrag();
		this.refresh();
	}

	/** Keeps what `setUp` makes until the press is over. */
	private untilOver(setUp: () => void): void {
		const stop = root(setUp);
		if (this.phase === "over") stop();
		else this.scopes.push(stop);
	}

	private close(): void {
		this.phase = "over";
		this.drag = undefined;
		while (!this.scopes.isEmpty()) this.scopes.pop()!();
	}
}
