import type { Point } from "../logic/geometry";

/** What a device drives. */
export interface Driven {
	readonly pointer: Point;
	/** The nearest pointer position that the object can follow. */
	reachable(pointer: Point): Point;
	moveTo(pointer: Point): void;
	/** The coordinates moved by `offset` under a pointer that stood still. */
	shift(offset: Point): void;
	release(): void;
	cancel(): void;
}

/** One press of a mouse, a finger or a gamepad. */
export interface Device {
	readonly kind: "mouse" | "touch" | "gamepad";
	/** Where it was pressed. */
	readonly origin: Point;
	/** Reports the rest of the press, until the current scope ends. */
	readonly track: (driven: Driven) => void;
}
