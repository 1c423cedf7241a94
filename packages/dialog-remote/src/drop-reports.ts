import { createEvent } from "@rbxts/inlay-core";
import { PACKAGE } from "./package-name";

/** Reports drops: each through a signal, and only the first in the output, which a client could otherwise flood. */
export class DropReports<Args extends unknown[]> {
	readonly event = createEvent<Args>();
	private hasWarned = false;

	constructor(
		private readonly channel: string,
		private readonly limit: number,
	) {}

	report(...args: Args): void {
		if (!this.hasWarned) {
			this.hasWarned = true;
			warn(
				`[${PACKAGE}] channel "${this.channel}": a queue is full at ${this.limit}, so a dialog was dropped. ` +
					"Give repeats a key, or raise queueLimit. Only the dropped signal reports further drops.",
			);
		}
		this.event.fire(...args);
	}
}
