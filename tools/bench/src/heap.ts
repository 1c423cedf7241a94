function allocate(kilobytes: number): void {
	buffer.create(kilobytes * 1024);
}

/**
 * The bytes in use once all garbage is gone. Scripts cannot start the collector, so a large allocation puts it in
 * debt, and calls that allocate nothing let it work the debt off. It takes up to two rounds to start a whole cycle.
 */
export function liveBytes(): number {
	let lowest = gcinfo();
	for (const _ of $range(1, 5)) {
		const kilobytes = lowest;
		pcall(allocate, kilobytes * 2);
		for (const _ of $range(1, kilobytes)) "".lower();
		lowest = math.min(lowest, gcinfo());
	}
	return lowest * 1024;
}
