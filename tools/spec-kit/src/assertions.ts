function show(value: unknown): string {
	if (typeIs(value, "string")) return "%q".format(value);
	if (!typeIs(value, "table") || getmetatable(value) !== undefined) return tostring(value);
	const entries: string[] = [];
	for (const [key, item] of value as Map<unknown, unknown>) {
		entries.push(key === entries.size() + 1 ? show(item) : `${tostring(key)}: ${show(item)}`);
	}
	return `{ ${entries.join(", ")} }`;
}

function same(actual: unknown, expected: unknown): boolean {
	if (actual === expected || (actual !== actual && expected !== expected)) return true;
	if (!typeIs(actual, "table") || !typeIs(expected, "table")) return false;
	const left = actual as Map<unknown, unknown>;
	const right = expected as Map<unknown, unknown>;
	for (const [key, item] of left) if (!same(item, right.get(key))) return false;
	for (const [key] of right) if (!left.has(key)) return false;
	return true;
}

/** Fails unless the values are equal. Tables are compared by content, and NaN equals NaN. */
export function expectEqual<T>(actual: T, expected: NoInfer<T>, what = "value"): void {
	if (!same(actual, expected)) error(`Expected ${what} to be ${show(expected)}, got ${show(actual)}`, 2);
}

/** Fails unless `actual` is within `tolerance` of `expected`. NaN is close to nothing. */
export function expectClose(actual: number, expected: number, tolerance = 1e-6, what = "value"): void {
	if (math.abs(actual - expected) <= tolerance) return;
	error(`Expected ${what} to be within ${tolerance} of ${expected}, got ${actual}`, 2);
}

/** Fails unless `action` throws a message that holds every fragment as plain text. Returns the message. */
export function expectError(action: () => unknown, ...fragments: string[]): string {
	const [succeeded, problem] = pcall(action);
	if (succeeded) error("Expected an error, but none was thrown", 2);
	const message = tostring(problem);
	for (const fragment of fragments) {
		if (message.find(fragment, 1, true)[0] === undefined) {
			error(`Expected the error to contain ${show(fragment)}, got ${show(message)}`, 2);
		}
	}
	return message;
}
