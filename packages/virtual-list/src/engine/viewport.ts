//!optimize 2
import { onCleanup, readStyled, state } from "@rbxts/inlay-core";

import type { Axes } from "./axes";

/** Long enough that a rounded AbsoluteSize still gives the scale for millions of pixels. */
const RULER_LENGTH = 2 ** 20;
const NO_LENGTH = new UDim();

/** The frame's size and how far it has scrolled, in pixels before any UIScale. */
export class Viewport {
	/** Both are 0 until the frame has been laid out. */
	readonly length = state(0);
	readonly breadth = state(0);
	/** Where the view should be. The engine may round CanvasPosition, or hold it back while the GUI is hidden. */
	offset = 0;

	/** Its AbsoluteSize gives the product of every UIScale, styled or not, and signals a change of it. */
	private readonly ruler = new Instance("Frame");
	private scale = 0;
	private size?: Vector2;
	private canvasLength?: number;
	/** The CanvasPosition that `offset` accounts for. */
	private position = 0;
	private isWriting = false;

	constructor(
		private readonly frame: ScrollingFrame,
		private readonly axes: Axes,
		folder: Folder,
	) {
		const { ruler } = this;
		ruler.Name = "Ruler";
		ruler.BackgroundTransparency = 1;
		ruler.Size = UDim2.fromOffset(RULER_LENGTH, 0);
		ruler.Parent = folder;
		this.measure();
	}

	/** Calls `changed` after the frame has been scrolled or resized, until the current scope ends. */
	watch(changed: () => void): void {
		const { frame, ruler } = this;
		const onMoved = (): void => {
			if (!this.isWriting) changed();
		};
		onCleanup(frame.GetPropertyChangedSignal("CanvasPosition").Connect(onMoved));
		onCleanup(frame.GetPropertyChangedSignal("AbsoluteSize").Connect(onMoved));
		onCleanup(frame.GetPropertyChangedSignal("AbsoluteCanvasSize").Connect(onMoved));
		onCleanup(ruler.GetPropertyChangedSignal("AbsoluteSize").Connect(onMoved));
	}

	/** The product of the UIScales as it is now, or 0 until the frame has been laid out. */
	readScale(): number {
		return this.ruler.AbsoluteSize.X / RULER_LENGTH;
	}

	/** Catches up with the frame, whose signals may still be on their way. */
	measure(): void {
		const { frame, axes } = this;
		const scale = this.readScale();
		if (scale <= 0) return;
		const position = frame.CanvasPosition[axes.along];
		const isRescaled = this.scale !== 0 && scale !== this.scale;
		// A new scale can move CanvasPosition without the player having scrolled.
		if (position !== this.position && !isRescaled) this.offset = position / scale;
		this.position = position;

		const size = frame.AbsoluteSize;
		if (size === this.size && scale === this.scale) return;
		this.size = size;
		this.scale = scale;
		// Room is left for a bar that comes and goes, or a grid that just fits would never settle.
		const bar = readStyled(frame, "ScrollBarThickness");
		const beside = readStyled(frame, axes.barInset) === Enum.ScrollBarInset.None ? 0 : bar;
		const after = readStyled(frame, axes.otherBarInset) === Enum.ScrollBarInset.Always ? bar : 0;
		this.length.set(math.max(math.round(size[axes.along] / scale) - after, 0));
		this.breadth.set(math.max(math.round(size[axes.across] / scale) - beside, 0));
	}

	/** Sizes the canvas and scrolls it, writing only what differs. */
	show(canvasLength: number, offset: number): void {
		const { frame, axes, scale } = this;
		this.isWriting = true;
		if (canvasLength !== this.canvasLength) frame.CanvasSize = axes.toUDim2(new UDim(0, canvasLength), NO_LENGTH);
		const isResized = canvasLength !== this.canvasLength;
		this.canvasLength = canvasLength;
		const furthest = math.max(canvasLength - this.length.peek(), 0);
		// Where the player has scrolled to is never corrected, since a finger can pull the view past an end.
		const isPlayers = !isResized && offset === this.offset && this.isAt(offset);
		this.offset = isPlayers ? offset : math.clamp(offset, 0, furthest);
		if (scale > 0 && !this.isAt(this.offset)) frame.CanvasPosition = axes.toVector2(this.offset * scale);
		this.position = frame.CanvasPosition[axes.along];
		this.isWriting = false;
	}

	private isAt(offset: number): boolean {
		return math.abs(offset * this.scale - this.position) < 0.5;
	}
}
