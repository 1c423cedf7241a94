//!optimize 2
import { reportFrom } from "../errors";

const MAX_IDLE_WORKERS = 32;

/** What a worker yields when its job is over. Any other yield came from the job. */
export const DONE = {};

const idle: thread[] = [];

function work(): void {
	for (;;) {
		const [job, argument] = coroutine.yield(DONE);
		(job as (argument: unknown) => void)(argument);
	}
}

// A thread belongs to the script whose thread made it, and so do its connections. Workers are shared, so they are all
// made by this module's thread rather than by whichever script needed one first.
const createWorker = coroutine.wrap(() => {
	for (;;) coroutine.yield(coroutine.create(work));
}) as unknown as () => thread;

/** Returns a thread that runs `job(argument)` when it is resumed with the two. */
export function takeWorker(): thread {
	const pooled = idle.pop();
	if (pooled) return pooled;
	const worker = createWorker();
	coroutine.resume(worker);
	return worker;
}

/** Keeps a worker that yielded `DONE`. One that yielded anything else may have been scheduled, and is never reused. */
export function returnWorker(worker: thread): void {
	if (idle.size() < MAX_IDLE_WORKERS) idle.push(worker);
}

/** Like `task.spawn` with one argument, without the cost of a new thread. */
export function runDetached<T>(job: (argument: T) => void, argument: T): void {
	const worker = takeWorker();
	const [succeeded, signal] = coroutine.resume(worker, job, argument);
	if (!succeeded) reportFrom(worker, signal);
	else if (signal === DONE) returnWorker(worker);
}

/**
 * Calls a user's callback now, on a thread of its own: it is untracked and unowned, it may yield, and an error goes
 * to the output with its stack instead of to the caller.
 */
export const callSafely: <Args extends unknown[]>(callback: (...args: Args) => unknown, ...args: Args) => void =
	task.spawn;
