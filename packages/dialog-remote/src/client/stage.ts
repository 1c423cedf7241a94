import { batch, state } from "@rbxts/inlay-core";
import type { Dispose, State } from "@rbxts/inlay-core";
import Signal from "@rbxts/signal";
import { insertRanked, removeRanked } from "../ranking";
import { deferLasting, startTimer } from "../threads";
import type { Dialog, Outcome, View } from "../types";
import { ViewRun } from "./view-run";

/** The priority of a dialog that has inherited the turn of the one on screen. No other is infinite. */
const NEXT = math.huge;

/** A dialog's place in the queue. */
export interface Ticket {
	dialog: Dialog;
	priority: number;
	arrival: number;
	/** When its duration began, on `os.clock`. */
	shownAt?: number;
	readonly onBegan: () => void;
	readonly onClosed: (outcome: Outcome) => void;
}

/** The time that one dialog has the screen for, which lasts until its view has left. */
interface Turn {
	readonly ticket: Ticket;
	readonly dialog: State<Dialog>;
	readonly run: ViewRun;
	isClosed: boolean;
	stopTimer?: Dispose;
}

/** A client's queue, and the one dialog that is on screen. */
export class Stage {
	readonly current = state<Dialog>();
	readonly queue = state<ReadonlyArray<Dialog>>([]);
	readonly shown = new Signal<(dialog: Dialog) => void>();
	readonly closed = new Signal<(dialog: Dialog, outcome: Outcome) => void>();
	private readonly waiting = new Array<Ticket>();
	private turn?: Turn;
	private isNextDue = false;
	private arrivals = 0;

	constructor(private readonly view: View) {}

	/** Queues a dialog, in the place of `replaced` if there is one. */
	add(ticket: Ticket, replaced?: Ticket): void {
		ticket.arrival = replaced?.arrival ?? ++this.arrivals;
		const inheritsTurn = replaced !== undefined && (replaced === this.turn?.ticket || replaced.priority === NEXT);
		ticket.priority = inheritsTurn ? NEXT : ticket.dialog.priority;
		insertRanked(this.waiting, ticket);
		if (!this.turn && !this.isNextDue) {
			this.isNextDue = true;
			// Dialogs that arrive together are ranked before any of them is shown.
			deferLasting(() => this.beginNext());
		}
		if (replaced) this.close(replaced, { status: "replaced" });
		else this.publish();
	}

	/** Gives an open dialog new content, and starts its duration again. */
	update(ticket: Ticket, dialog: Dialog): void {
		ticket.dialog = dialog;
		if (ticket.priority !== NEXT) ticket.priority = dialog.priority;
		if (removeRanked(this.waiting, ticket)) insertRanked(this.waiting, ticket);
		// The sender ignored the first word of its turn if that crossed this update.
		else ticket.onBegan();
		if (ticket.shownAt !== undefined) this.startDuration(this.turn!);
		this.publish();
	}

	/** Ends a dialog, unless it has ended. */
	close(ticket: Ticket, outcome: Outcome): void {
		const turn = this.turn?.ticket === ticket ? this.turn : undefined;
		if (turn ? turn.isClosed : !removeRanked(this.waiting, ticket)) return;
		if (turn) {
			turn.isClosed = true;
			turn.stopTimer?.();
		}
		// One batch, so that no listener runs before the sender knows.
		batch(() => {
			this.publish();
			ticket.onClosed(outcome);
		});
		this.closed.Fire(ticket.dialog, outcome);
		turn?.run.leave();
	}

	/** Ends the view without waiting for its exit. Close every dialog first. */
	destroy(): void {
		this.turn?.run.stop();
		this.turn = undefined;
		this.shown.Destroy();
		this.closed.Destroy();
	}

	private beginNext(): void {
		this.isNextDue = false;
		const ticket = this.waiting.shift();
		if (!ticket) return;
		const dialog = state(ticket.dialog);
		const run = new ViewRun(this.view, dialog, {
			entered: () => {
				if (turn.isClosed) return;
				this.startDuration(turn);
				this.shown.Fire(ticket.dialog);
			},
			ended: () => this.endTurn(ticket),
		});
		const turn: Turn = { ticket, dialog, run, isClosed: false };
		this.turn = turn;
		ticket.onBegan();
		this.publish();
		run.enter();
	}

	private endTurn(ticket: Ticket): void {
		// It is still open if its view threw.
		this.close(ticket, { status: "dismissed" });
		this.turn = undefined;
		if (this.waiting.isEmpty()) return;
		this.isNextDue = true;
		// A frame apart, so that a run of dialogs that close at once cannot nest events past the engine's limit.
		startTimer(0, () => this.beginNext());
	}

	private startDuration(turn: Turn): void {
		const { ticket } = turn;
		const { duration } = ticket.dialog;
		ticket.shownAt = os.clock();
		turn.stopTimer?.();
		if (duration < math.huge)
			turn.stopTimer = startTimer(duration, () => this.close(ticket, { status: "timedOut" }));
	}

	private publish(): void {
		const { turn, waiting } = this;
		batch(() => {
			turn?.dialog.set(turn.ticket.dialog);
			this.current.set(turn && !turn.isClosed ? turn.ticket.dialog : undefined);
			const before = this.queue.peek();
			if (before.size() === waiting.size() && waiting.every(({ dialog }, index) => dialog === before[index]))
				return;
			this.queue.set(waiting.map(({ dialog }) => dialog));
		});
	}
}
