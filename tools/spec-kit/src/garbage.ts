/** Allocates until the collector has run whole cycles, since scripts cannot start one. */
export function collectGarbage(): void {
	for (const _ of $range(1, 3)) {
		const witness = setmetatable([{}], { __mode: "v" });
		// The collector does one step for each allocation, so large ones would outrun it on a large heap.
		while (witness[0] !== undefined) table.create(64);
	}
}
