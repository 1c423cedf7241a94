import { clean, lastingThread, openScope } from "@rbxts/inlay-core";
import type { Dispose, Readable } from "@rbxts/inlay-core";
import { refuse } from "../checks";
import { PACKAGE } from "../package-name";
import { startTimer } from "../timer";
import type { Dialog, View } from "../types";

/** The seconds that a view may take to bring a dialog in, and again to take it out. */
const VIEW_SECONDS = 5;

/** What a view's run tells the queue. */
export interface ViewEvents {
	readonly entered: () => void;
	/** The view has left, thrown or run out of time. */
	readonly ended: () => void;
}

function waitFor(result: unknown): unknown {
	if (!Promise.is(result)) return result;
	if (result.getStatus() === Promise.Status.Started) {
		// `expect` alone would resume this thread even after the run has cancelled it.
		const thread = coroutine.running();
		const resume = (): void => {
			if (coroutine.status(thread) === "suspended") task.spawn(thread);
		};
		result.finally(resume).catch(() => {});
		coroutine.yield();
	}
	return result.expect();
}

/** One call of a view, from its entrance to its exit. Whatever the view does, the run ends. */
export class ViewRun {
	private phase: "new" | "entering" | "showing" | "leaving" | "stopped" = "new";
	private isWaitingToLeave = false;
	private stopTimer?: Dispose;
	private readonly thread: thread;
	private endScope?: Dispose;

	constructor(
		view: View,
		dialog: Readable<Dialog>,
		private readonly events: ViewEvents,
	) {
		this.thread = lastingThread(() => {
			const [succeeded, problem] = pcall(openScope, (endScope: Dispose) => {
				this.endScope = endScope;
				this.callView(view, dialog);
			});
			this.finish();
			if (!succeeded) error(problem, 0);
		});
	}

	/** Calls the view. */
	enter(): void {
		if (this.phase !== "new") return;
		this.phase = "entering";
		this.stopTimer = startTimer(VIEW_SECONDS, () => this.markEntered());
		task.spawn(this.thread);
	}

	/** Has the view take its dialog out, once it has finished bringing it in. */
	leave(): void {
		if (this.phase === "new" || this.phase === "stopped") return this.finish();
		this.phase = "leaving";
		this.stopTimer?.();
		this.stopTimer = startTimer(VIEW_SECONDS, () => {
			warn(
				`[${PACKAGE}] view: still busy ${VIEW_SECONDS} seconds after its dialog closed. Make it return sooner.`,
			);
			this.finish();
		});
		if (this.isWaitingToLeave) task.spawn(this.thread);
	}

	/** Ends the view where it is. */
	stop(): void {
		this.phase = "stopped";
		this.stopTimer?.();
		clean(this.thread);
		this.endScope?.();
	}

	private callView(view: View, dialog: Readable<Dialog>): void {
		const exit = waitFor(view(dialog));
		if (exit !== undefined && !typeIs(exit, "function")) refuse("view, its result", "a function or nothing", exit);
		this.markEntered();
		if (this.phase === "showing") {
			this.isWaitingToLeave = true;
			coroutine.yield();
			this.isWaitingToLeave = false;
		}
		if (exit) waitFor((exit as Callback)());
	}

	private markEntered(): void {
		if (this.phase !== "entering") return;
		this.phase = "showing";
		this.stopTimer?.();
		this.events.entered();
	}

	private finish(): void {
		if (this.phase === "stopped") return;
		this.stop();
		this.events.ended();
	}
}
