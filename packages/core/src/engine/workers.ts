//!optimize 2
import { reportFrom } from "../errors";
import { lastingThread } from "./threads";

const MAX_IDLE_WORKERS = 32;

/** Workers waiting for a job, up to `idleCount`. */
const idle: thread[] = [];
let idleCount = 0;

// A job goes in and its end comes out through these, since passing values through a resume costs more.
let nextJob: Callback | false = false;
let nextArgument: unknown;
let finished: thread | false = false;

function performNext(): void {
	const job = nextJob as Callback;
	const argument = nextArgument;
	nextJob = false;
	nextArgument = undefined;
	job(argument);
}

function work(): void {
	const worker = coroutine.running();
	for (;;) {
		performNext();
		finished = worker;
		coroutine.yield();
	}
}

/** Returns a thread for `runWorker`. */
export function takeWorker(): thread {
	while (idleCount > 0) {
		idleCount -= 1;
		const worker = idle[idleCount];
		// A job may have kept its thread, and cancelled it since.
		if (coroutine.status(worker) === "suspended") return worker;
	}
	return lastingThread(work);
}

/** How a worker stopped: `true` if its job ended, `false` if the job yielded, or what the job threw. */
export type Outcome = boolean | { readonly problem: unknown };

/**
 * Runs `job(argument)` on a worker, or with no job lets it go on. A worker is reused only if it finishes here: one
 * that is left yielding may have been scheduled by whatever it waits for.
 */
export function runWorker(worker: thread, job: Callback | false, argument?: unknown): Outcome {
	nextJob = job;
	nextArgument = argument;
	const [resumed, problem] = coroutine.resume(worker);
	if (finished !== worker) return resumed ? false : { problem };
	finished = false;
	const count = idleCount;
	if (count < MAX_IDLE_WORKERS) {
		idle[count] = worker;
		idleCount = count + 1;
	}
	return true;
}

/** Like `task.spawn` with one argument, without the cost of a new thread. */
export function runDetached<T>(job: (argument: T) => void, argument: T): void {
	const worker = takeWorker();
	const outcome = runWorker(worker, job, argument);
	if (typeIs(outcome, "table")) reportFrom(worker, outcome.problem);
}

/** Connects on a worker, so that the connection does not end with the calling script. */
export function connectDetached<T extends Callback>(signal: RBXScriptSignal<T>, handler: T): RBXScriptConnection {
	let connection!: RBXScriptConnection;
	runDetached(() => (connection = signal.Connect(handler)), undefined);
	return connection;
}
