import { external, state } from "@rbxts/inlay-core";

/** A state, and a Readable of it that tells whether anything is subscribed. */
export function probe<T>(initial: T) {
	const input = state(initial);
	const counts = { connected: 0, connects: 0 };
	let notify: (() => void) | undefined;
	input.subscribe(() => notify?.());
	const readable = external({
		read: () => input.peek(),
		connect: (changed) => {
			notify = changed;
			counts.connected++;
			counts.connects++;
			return () => counts.connected--;
		},
	});
	return { input, readable, counts };
}

/** An object that throws when it is asked for any member, as strict modules do. */
export function strictObject(): object {
	return setmetatable({}, { __index: (_, key) => error(`${key} is not a member`) });
}
