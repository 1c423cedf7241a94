import { batch } from "@rbxts/inlay-core";
import { refuse } from "../checks";
import { isQuestion } from "../content";
import type { Recipient, Sender } from "../protocol";
import type { Dialog, DialogContent, Outcome, Unanswered } from "../types";
import type { Stage, Ticket } from "./stage";

interface Received extends Ticket {
	/** Changes with each update. */
	id: number;
}

/** Puts one sender's dialogs on the stage, and tells the sender what the player did with them. */
export class Inbox implements Recipient {
	private readonly tickets = new Map<number, Received>();

	constructor(
		private readonly stage: Stage,
		private readonly sender: Sender,
	) {}

	open(id: number, content: DialogContent, timeout: number, replacedId?: number): void {
		const replaced = replacedId === undefined ? undefined : this.take(replacedId);
		// A question never changes under the player's finger: the old one leaves, and the new one comes in.
		const isUpdate = replaced !== undefined && !isQuestion(replaced.dialog) && !isQuestion(content);
		const ticket = isUpdate ? replaced : this.createTicket();
		const dialog = this.createDialog(ticket, content, os.clock() + timeout);
		ticket.id = id;
		ticket.dialog = dialog;
		this.tickets.set(id, ticket);
		if (isUpdate) this.stage.update(ticket, dialog);
		else this.stage.add(ticket, replaced);
	}

	close(id: number, status: Unanswered): void {
		const ticket = this.take(id);
		if (ticket) this.stage.close(ticket, { status });
	}

	/** Takes every dialog off the stage, without telling the sender. */
	clear(): void {
		batch(() => {
			for (const [id] of table.clone(this.tickets)) this.close(id, "cancelled");
		});
	}

	private take(id: number): Received | undefined {
		const ticket = this.tickets.get(id);
		this.tickets.delete(id);
		return ticket;
	}

	private createTicket(): Received {
		const ticket = {
			onBegan: (): void => this.sender.began(ticket.id),
			onClosed: (outcome: Outcome): void => {
				if (!this.take(ticket.id)) return;
				const { choices } = ticket.dialog;
				const reply = outcome.status === "answered" ? choices.indexOf(outcome.choice) : outcome.status;
				this.sender.closed(ticket.id, reply);
			},
		} as Received;
		return ticket;
	}

	private createDialog(ticket: Received, content: DialogContent, deadline: number): Dialog {
		const { choices, duration } = content;
		return table.freeze({
			...content,
			answer: (choice: string): void => {
				if (!choices.includes(choice)) refuse("answer", `one of the choices (${choices.join(", ")})`, choice);
				this.stage.close(ticket, { status: "answered", choice });
			},
			dismiss: (): void => this.stage.close(ticket, { status: "dismissed" }),
			timeLeft: (): number => {
				const now = os.clock();
				return math.max(math.min(deadline, (ticket.shownAt ?? now) + duration) - now, 0);
			},
		});
	}
}
