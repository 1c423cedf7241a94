//!optimize 2
import { onFrame, root } from "@rbxts/inlay-core";
import type { Dispose } from "@rbxts/inlay-core";

import { ask, attempt } from "./attempt";
import { Drag } from "./drag";
import { positionAt, toVector } from "./engine/convert";
import { isShown, lineageOf, takesInput } from "./engine/hit-test";
import { layoutOver } from "./engine/measure";
import { suspend } from "./engine/suspend";
import { watchInterruptions, watchSpace } from "./engine/watch";
import type { Grab } from "./grab";
import type { Device, Driven } from "./input/device";
import { add, distance, ZERO } from "./logic/geometry";
import type { Point } from "./logic/geometry";
import { VelocityTracker } from "./logic/velocity";
import { readOption } from "./options";
import type { Parts } from "./parts";
import type { Parcel } from "./payload";

/** A press that has caught hold of a draggable. */
export interface Press {
	readonly device: Device;
	readonly handle: GuiObject;
	readonly grab: Grab;
	readonly threshold: number;
	/** Called once the gesture has made its last callback. */
	readonly onOver: () => void;
}

/** Keeps the release from clicking a button, and a finger from scrolling what it drags in. */
function suspendRivals({ handle, device }: Press): void {
	const lineage = lineageOf(handle);
	const pressed = lineage.find((object) => object.IsA("GuiButton") || takesInput(object));
	if (pressed?.IsA("GuiButton")) suspend(pressed, "Interactable");
	if (device.kind !== "touch") return;
	for (const object of lineage) if (object.IsA("ScrollingFrame")) suspend(object, "ScrollingEnabled");
}

/** One press from start to end. It becomes a Drag if it passes the threshold. */
export class Gesture implements Driven {
	pointer: Point;
	private origin: Point;
	private drag?: Drag;
	/** While `"starting"`, the user's code is being told of the start, and an end has to wait for that. */
	private phase: "live" | "starting" | "doomed" | "over" = "live";
	private isStale = false;
	/** Where this press stopped the object's momentum, if it did. */
	private caughtAt?: Point;
	/** The parent in which the placement's rail means something. */
	private railParent?: Instance;
	private tracker: VelocityTracker;
	private readonly scopes: Dispose[] = [];

	constructor(
		private readonly parts: Parts,
		private readonly press: Press,
	) {
		this.origin = press.device.origin;
		this.pointer = this.origin;
		this.tracker = new VelocityTracker(this.origin);
		if (!layoutOver(parts.gui)) this.railParent = parts.gui.Parent;
	}

	begin(): void {
		const { parts, press } = this;
		this.during(() => {
			press.device.track(this);
			watchInterruptions(parts.gui, () => this.cancel());
			watchSpace(parts.gui, () => (this.isStale = true));
			onFrame((deltaTime) => this.onFrame(deltaTime), "sample");
		});
		this.caughtAt = parts.momentum.interrupt();
		this.moveTo(this.origin);
	}

	reachable(pointer: Point): Point {
		return this.press.grab.reachable(pointer);
	}

	moveTo(pointer: Point): void {
		if (this.phase !== "live") return;
		this.pointer = pointer;
		if (!this.drag && distance(pointer, this.origin) >= this.press.threshold) this.start();
		const { drag } = this;
		if (!drag) return;
		const isMeasured = !this.isStale || this.restage();
		if (!isMeasured || !drag.follow(pointer)) this.cancel();
	}

	shift(offset: Point): void {
		this.origin = add(this.origin, offset);
		this.pointer = add(this.pointer, offset);
		this.tracker = new VelocityTracker(this.pointer);
		if (this.drag) this.drag.reported = this.pointer;
	}

	release(): void {
		this.refresh();
		const { drag, press } = this;
		if (!drag) return this.cancel();
		this.close();
		drag.drop(this.tracker.velocity, press.device.kind !== "gamepad");
		press.onOver();
	}

	cancel(): void {
		if (this.phase === "starting") this.phase = "doomed";
		if (this.phase !== "live") return;
		const { drag, parts, press, caughtAt } = this;
		this.close();
		// An object that was caught past an edge, or short of a snap point, must not stay there.
		const resume = (): void => caughtAt && parts.momentum.launch(press.grab.stage, caughtAt, ZERO);
		if (drag) drag.cancel(resume);
		else resume();
		press.onOver();
	}

	private start(): void {
		const { parts, press, origin } = this;
		const { gui, options, placement } = parts;
		this.phase = "starting";
		placement.setHome();
		const { home } = placement;
		const cargo = ask(gui, "payload", () => ({
			parcel: readOption(gui, options, "payload") as Parcel | undefined,
		}));
		const answer = cargo && options.onDragStart && attempt(options.onDragStart, gui, home, toVector(origin));

		if (cargo && answer?.value !== false) {
			this.drag = new Drag(parts, press.grab, cargo.parcel, origin);
			this.isStale = true;
			this.during(() => suspendRivals(press));
			placement.put(gui.Position);
			parts.dragging.set(true);
			parts.started.fire(gui, home, toVector(origin));
			placement.warnOfLayout();
		}
		const goesOn = this.drag !== undefined && this.phase === "starting" && answer?.outcome !== "threw";
		this.phase = "live";
		if (!goesOn) this.cancel();
	}

	private restage(): boolean {
		const { gui, placement } = this.parts;
		const { grab } = this.press;
		const stage = isShown(gui) && placement.measure();
		if (!stage) return false;
		grab.restage(stage);
		this.isStale = false;
		if (gui.Parent === this.railParent) return true;
		// The start Position says nothing of where it was pressed, under a layout or in another parent.
		this.railParent = gui.Parent;
		placement.rail = positionAt(stage.space, ZERO, grab.anchorFor(this.origin));
		return this.restage();
	}

	/** Not every change to the surroundings has a signal, and the signals may be late. */
	private refresh(): void {
		this.isStale = true;
		this.moveTo(this.pointer);
	}

	private onFrame(deltaTime: number): void {
		this.tracker.sample(this.pointer, deltaTime);
		if (this.drag) this.parts.velocity.set(toVector(this.tracker.velocity));
		this.refresh();
	}

	/** Keeps what `setUp` makes until the gesture is over. */
	private during(setUp: () => void): void {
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
