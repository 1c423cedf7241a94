//!optimize 2
import { withStackOf } from "../errors";
import { trimSources } from "./links";
import { context, FAILED, refreshing, Status } from "./nodes";
import type { Derived } from "./nodes";
import { abandonScopes } from "./owners";
import { DONE, returnWorker, takeWorker } from "./workers";

/** Yielded with a job and its argument, to have the job run on a fresh stack and then be resumed. */
export const DELEGATE = {};

/** Why a job did not finish. */
export interface Failure {
	readonly problem: unknown;
	/** The thread that it ran on, which still holds the stack if the job threw. */
	readonly thread: thread;
}

function yieldError(place: string): string {
	return `[core] ${place}: the function yielded, which would stall every update. Move the waiting into task.spawn or a resource.`;
}

/** Fails a computed that could not run to its end. It runs again when a source changes. */
export function abandon(node: Derived, problem: unknown): void {
	node.value = FAILED;
	node.problem = problem;
	node.changedAt = context.clock;
	node.checkedAt = context.clock;
	node.status = node.observer || node.observers ? Status.Clean : Status.Polling;
}

/** Deals with a worker that threw or yielded. Returns nothing if it may go on by itself. */
function recover(worker: thread, yielded: boolean, thrown: unknown, place: string | undefined): Failure | undefined {
	if (yielded) {
		if (context.depth > context.baseDepth) place = "computed";
		else if (context.reader || context.paused) place = "effect";
		if (place === undefined) return undefined;
	}
	const problem = withStackOf(worker, yielded ? yieldError(place!) : thrown);
	// Also takes the thread off the schedule that task.wait put it on.
	if (yielded) task.cancel(worker);
	const reader = context.reader;
	context.reader = false;
	if (reader) trimSources(reader, context.cursor);
	for (const depth of $range(context.depth, context.baseDepth + 1, -1)) {
		abandon(refreshing[depth - 1] as Derived, problem);
		refreshing[depth - 1] = false;
	}
	abandonScopes(worker);
	return { problem, thread: worker };
}

/**
 * Runs `job(argument)` on a worker, so that neither an error nor a yield can leave the graph half updated. This is
 * paid once on the way into the graph, not once a node. The caller holds back watchers meanwhile.
 *
 * A yield fails the job, with an error about `place`. With no `place`, the job is left to finish on its own, unless it
 * yielded in an effect or a computed.
 */
export function isolate<T>(job: (argument: T) => void, argument: T, place?: string): Failure | undefined {
	const { thread, reader, cursor, paused, depth, baseDepth } = context;
	const worker = takeWorker();
	context.thread = worker;
	context.reader = false;
	context.paused = false;
	context.baseDepth = depth;

	let [resumed, signal, nextJob, nextArgument] = coroutine.resume(worker, job, argument);
	while (signal === DELEGATE) {
		const failure = isolate(nextJob as Callback, nextArgument, "computed");
		[resumed, signal, nextJob, nextArgument] = coroutine.resume(worker, failure);
	}
	let failure: Failure | undefined;
	if (signal === DONE) returnWorker(worker);
	else failure = recover(worker, resumed, signal, place);

	context.thread = thread;
	context.reader = reader;
	context.cursor = cursor;
	context.paused = paused;
	context.depth = depth;
	context.baseDepth = baseDepth;
	return failure;
}
