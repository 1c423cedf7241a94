//!optimize 2
import { withStack } from "../errors";
import { abandon, DELEGATE, isolate } from "./isolate";
import type { Failure } from "./isolate";
import { trimSources } from "./links";
import { context, FAILED, refreshing, Status } from "./nodes";
import type { Derived, Reader } from "./nodes";

const enum Limit {
	/** Luau allows about 200 nested protected calls on a stack, so a longer chain moves on to another worker. */
	DepthPerWorker = 40,
	Depth = 20_000,
	Reruns = 100,
}

/** Brings a reader's sources up to date, in the order they were read, and stops at the first that has changed. */
export function sourcesChanged(reader: Reader): boolean {
	const checkedAt = reader.checkedAt;
	for (const source of reader.sources) {
		const status = source.status;
		if (status !== Status.Clean) {
			// A cycle. Running the reader raises the error.
			if (status === Status.Running) return true;
			refresh(source as Derived);
		}
		if (source.changedAt > checkedAt) return true;
	}
	return false;
}

function failNode(node: Derived, problem: unknown): void {
	node.value = FAILED;
	node.problem = problem;
	node.changedAt = context.clock;
}

function recompute(node: Derived): void {
	const { reader, cursor } = context;
	context.reader = node;
	context.cursor = 0;
	const [succeeded, result] = xpcall(node.fn, withStack);
	const count = context.cursor;
	context.reader = reader;
	context.cursor = cursor;
	if (node.sources.size() > count) trimSources(node, count);

	const previous = node.value;
	if (!succeeded) {
		failNode(node, result);
	} else if (previous !== result && (result === result || previous === previous)) {
		node.value = result;
		node.changedAt = context.clock;
	}
}

/** Something was written while the node ran, and it may have been one of the node's own sources. */
function stabilize(node: Derived): void {
	for (const _ of $range(1, Limit.Reruns)) {
		const startedAt = context.clock;
		if (sourcesChanged(node)) recompute(node);
		node.checkedAt = startedAt;
		if (context.clock === startedAt) return;
	}
	node.checkedAt = context.clock;
	failNode(node, "[core] computed: it keeps changing a state that it reads. Move the write into an effect.");
}

function refreshOnNextWorker(node: Derived): void {
	if (context.depth >= Limit.Depth) {
		return abandon(
			node,
			`[core] computed: over ${Limit.Depth} are nested. Look for one that keeps making another.`,
		);
	}
	const failure = coroutine.isyieldable()
		? (coroutine.yield(DELEGATE, refresh, node)[0] as Failure | undefined)
		: isolate(refresh, node, "computed");
	if (failure) abandon(node, failure.problem);
}

/** Brings a computed that is not `Clean` up to date. Runs on the current worker. */
export function refresh(node: Derived): void {
	const status = node.status;
	const startedAt = context.clock;
	if (status >= Status.Idle) {
		if (status === Status.Polling) context.polls += 1;
		else if (node.checkedAt >= context.validFrom) return;
		if (node.checkedAt === startedAt) return;
	}
	const depth = context.depth;
	if (depth - context.baseDepth >= Limit.DepthPerWorker) return refreshOnNextWorker(node);

	const polls = context.polls;
	refreshing[depth] = node;
	context.depth = depth + 1;
	node.status = Status.Running;
	if (status === Status.Dirty || status === Status.Forced || sourcesChanged(node)) recompute(node);
	node.checkedAt = startedAt;
	if (context.clock !== startedAt) stabilize(node);
	refreshing[depth] = false;
	context.depth = depth;

	if (node.observer || node.observers) node.status = Status.Clean;
	else node.status = context.polls === polls ? Status.Idle : Status.Polling;
}
