const KEY = "@rbxts/inlay-core";

/** Warns if the game has loaded core from another place too. The two would be separate graphs. */
export function warnOfOtherCopy(copy: Instance): void {
	const registry = _G as unknown as Map<string, Instance>;
	const other = registry.get(KEY);
	registry.set(KEY, copy);
	// A story viewer or a hot reload loads the same module again, or replaces it.
	if (other === undefined || other === copy || other.Parent === undefined) return;
	warn(
		`[core] two copies of ${KEY} are loaded (${other.GetFullName()} and ${copy.GetFullName()}), ` +
			"and neither sees the other's state change. Install one copy (npm dedupe).",
	);
}
