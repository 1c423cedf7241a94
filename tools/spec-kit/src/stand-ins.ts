interface Watchable<T> {
	peek(): T;
	subscribe(listener: () => void): unknown;
}

interface Outside<T> {
	readonly read: () => T;
	readonly connect: (changed: () => void) => () => void;
}

/** Describes a state as outside state, for core's `external`, and counts the connections to it. */
export function probeOf<T>(input: Watchable<T>): [Outside<T>, { connected: number; connects: number }] {
	const counts = { connected: 0, connects: 0 };
	let notify: (() => void) | undefined;
	input.subscribe(() => notify?.());
	const connect = (changed: () => void): (() => void) => {
		notify = changed;
		counts.connected++;
		counts.connects++;
		return () => counts.connected--;
	};
	return [{ read: () => input.peek(), connect }, counts];
}

/** An object that throws when it is asked for any member, as strict modules do. */
export function strictObject(): object {
	return setmetatable({}, { __index: (_, key) => error(`${key} is not a member`) });
}
