import { clean, effect, spawnTracked } from "@rbxts/inlay-core";
import type { Dispose, Readable } from "@rbxts/inlay-core";
import { PACKAGE, refuse } from "../checks";
import { startTimer } from "../threads";
import type { Dialog, View } from "../types";

/** The seconds that a view may take to bring a dialog in, and again to take it out. */
const PATIENCE = 5;

/** What a view's run tells the stage. */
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

function withStack(problem: unknown): string {
	return debug.traceback(tostring(problem), 2);
}

/** One call of a view, from its entrance to its exit. Whatever the view does, the run ends. */
export class ViewRun {
	private phase: "new" | "entering" | "showing" | "leaving" | "stopped" = "new";
	private isParked = false;
	private stopTimer?: Dispose;
	private thread!: thread;
	private readonly endScope: Dispose;

	constructor(
		view: View,
		dialog: Readable<Dialog>,
		private readonly events: ViewEvents,
	) {
		// A scope cannot be ended while its body yields, but an effect can. The view starts after the thread's first
		// yield, so the effect owns what the view makes and depends on nothing that it reads.
		this.endScope = effect(() => {
			this.thread = spawnTracked(() => {
				coroutine.yield();
				const [succeeded, problem] = xpcall(() => this.perform(view, dialog), withStack);
				this.finish();
				if (!succeeded) error(problem, 0);
			});
		});
	}

	/** Calls the view. */
	enter(): void {
		if (this.phase !== "new") return;
		this.phase = "entering";
		this.stopTimer = startTimer(PATIENCE, () => this.markEntered());
		task.spawn(this.thread);
	}

	/** Has the view take its dialog out, once it has finished bringing it in. */
	leave(): void {
		if (this.phase === "new" || this.phase === "stopped") return this.finish();
		this.phase = "leaving";
		this.stopTimer?.();
		this.stopTimer = startTimer(PATIENCE, () => {
			warn(`[${PACKAGE}] view: still busy ${PATIENCE} seconds after its dialog closed. Make it return sooner.`);
			this.finish();
		});
		if (this.isParked) task.spawn(this.thread);
	}

	/** Ends the view where it is. */
	stop(): void {
		this.phase = "stopped";
		this.stopTimer?.();
		clean(this.thread);
		this.endScope();
	}

	private perform(view: View, dialog: Readable<Dialog>): void {
		const exit = waitFor(view(dialog));
		if (exit !== undefined && !typeIs(exit, "function")) refuse("view, its result", "a function or nothing", exit);
		this.markEntered();
		if (this.phase === "showing") {
			this.isParked = true;
			coroutine.yield();
			this.isParked = false;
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
