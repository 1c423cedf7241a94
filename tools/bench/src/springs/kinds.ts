/** The types that the rows move. */
export type Moved = number | UDim2 | Color3;

/** A move of one type of value. */
export interface Kind {
	readonly from: Moved;
	readonly goal: Moved;
	/** How far along a value is, from 0 to 1. */
	readonly progress: (value: Moved) => number;
	/** How far that may be from the exact solution. Solvers differ, and so do colour spaces. */
	readonly tolerance: number;
	/** For Flipper, which moves only numbers. */
	readonly channels?: { from: number[]; goal: number[]; join: (channels: number[]) => Moved };
}

/** The moves, by the name of their type. */
export const KINDS = {
	number: { from: 0, goal: 100, progress: (value) => (value as number) / 100, tolerance: 0.03 },
	UDim2: {
		from: new UDim2(0, 0, 0, 0),
		goal: new UDim2(1, 400, 0.5, 200),
		progress: (value) => (value as UDim2).X.Scale,
		tolerance: 0.03,
		channels: { from: [0, 0, 0, 0], goal: [1, 400, 0.5, 200], join: ([a, b, c, d]) => new UDim2(a, b, c, d) },
	},
	Color3: {
		from: new Color3(0.3, 0.4, 0.8),
		goal: new Color3(0.8, 0.6, 0.3),
		progress: (value) => ((value as Color3).R - 0.3) / 0.5,
		tolerance: 0.08,
		channels: { from: [0.3, 0.4, 0.8], goal: [0.8, 0.6, 0.3], join: ([r, g, b]) => new Color3(r, g, b) },
	},
} satisfies Record<string, Kind>;
