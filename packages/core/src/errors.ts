const STACK_HEADING = "\nStack:";
const LONGEST_QUOTE = 40;

/** Throws `[packageName] message`. Write the message as `place: problem. Fix.` */
export function fail(packageName: string, message: string): never {
	error(`[${packageName}] ${message}`, 0);
}

/** Names a value for an error message, such as `string "Buy"` or `Frame Shop.Footer`. Never throws. */
export function describeValue(value: unknown): string {
	if (value === undefined) return "undefined";
	if (typeIs(value, "Instance")) return `${value.ClassName} ${value.GetFullName()}`;
	if (typeIs(value, "string")) {
		const cut = utf8.len(value)[0] === undefined ? LONGEST_QUOTE : (utf8.offset(value, LONGEST_QUOTE + 1) ?? 0) - 1;
		return cut > 0 && cut < value.size() ? `string "${value.sub(1, cut)}..."` : `string "${value}"`;
	}
	const kind = typeOf(value);
	if (kind === "table" || kind === "function" || kind === "thread" || kind === "userdata") return `a ${kind}`;
	return `${kind} ${value}`;
}

/** Throws `[packageName] place: expected kind, got ...` unless `typeOf(value)` is `kind`. */
export function checkType(packageName: string, place: string, value: unknown, kind: keyof CheckableTypes): void {
	if (typeOf(value) === kind) return;
	const expected = `${kind.match("^[aeiouAEIO]")[0] === undefined ? "a" : "an"} ${kind}`;
	fail(packageName, `${place}: expected ${expected}, got ${describeValue(value)}. Pass ${expected}.`);
}

/** Adds the stack of `thread` to a message that has none yet. Thrown tables pass through as they are. */
export function withStackOf(thread: thread, problem: unknown): unknown {
	if (!typeIs(problem, "string") || problem.find(STACK_HEADING, 1, true)[0] !== undefined) return problem;
	return debug.traceback(thread, problem + STACK_HEADING);
}

/** The `xpcall` handler that keeps the stack of the code that threw. */
export function withStack(problem: unknown): unknown {
	return withStackOf(coroutine.running(), problem);
}

/** Sends an error to the output without disturbing the running thread. */
export function report(problem: unknown): void {
	task.spawn(() => error(problem, 0));
}

/** Reports the error that ended `thread`. */
export function reportFrom(thread: thread, problem: unknown): void {
	report(withStackOf(thread, tostring(problem)));
}
