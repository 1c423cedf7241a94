/** Tunings to start from. Pass one as the options, or spread it into them. */
export const presets = table.freeze({
	/** The default: no overshoot. */
	smooth: table.freeze({ speed: 10, damping: 1 }),
	/** Quick, for hovers and presses. */
	snappy: table.freeze({ speed: 25, damping: 0.85 }),
	/** Overshoots by about a quarter. */
	bouncy: table.freeze({ speed: 16, damping: 0.4 }),
	/** Slow, for large or ambient things. */
	gentle: table.freeze({ speed: 5, damping: 1 }),
});
