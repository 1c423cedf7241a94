const DRILLS_PER_LEVEL = 4;

/** The level that a number of drills has earned. */
export function levelOf(drills: number): number {
	return math.floor(drills / DRILLS_PER_LEVEL) + 1;
}

/** The size of the bar that fills towards the next level. */
export function barSize(drills: number): UDim2 {
	return UDim2.fromScale(((drills % DRILLS_PER_LEVEL) + 1) / DRILLS_PER_LEVEL, 1);
}
