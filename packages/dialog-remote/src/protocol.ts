import type { DialogContent, Unanswered } from "./types";

/**
 * Whoever sends a dialog keeps it until it has closed. A client announces itself with a new session number, and the
 * server then sends all that is open, marked with that number. So nothing is fired before there is a listener, and a
 * client that starts again neither misses a dialog nor takes up one that was on its way to the last client.
 */
export const enum ToServer {
	/** With the session. */
	Ready = 1,
	Stopped,
	/** With the id of the dialog whose turn has come. */
	Began,
	/** With the id and a Reply. */
	Closed,
}

/** Each is followed by the session, then the arguments of the Recipient's method. */
export const enum ToClient {
	Open = 1,
	Close,
}

/** Why a client closed a dialog: the index of the choice, or the status. */
export type Reply = number | Unanswered;

/** Where dialogs go. */
export interface Recipient {
	/** `timeout` is the seconds that remain, and `replacedId` names the dialog that had the same key. */
	open(id: number, content: DialogContent, timeout: number, replacedId?: number): void;
	close(id: number, status: Unanswered): void;
}

/** Where dialogs come from, and what it is told of them. */
export interface Sender {
	began(id: number): void;
	closed(id: number, reply: Reply): void;
}

/** The name of a channel's RemoteEvent in ReplicatedStorage. */
export function remoteName(channel: string): string {
	return `InlayDialogs_${channel}`;
}
