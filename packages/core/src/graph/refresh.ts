//!optimize 2
import { withStack } from "../errors";
import { abandon, failNode, isolate, onFreshStack } from "./isolate";
import { trimSources } from "./links";
import { context, refreshing, Status } from "./nodes";
import type { Derived, Reader } from "./nodes";

const enum Limit {
	/** Luau allows about 200 nested protected calls on a stack, so a longer chain moves on to another worker. */
	DepthPerWorker = 40,
	Depth = 20_000,
	Attempts = 100,
}

function refreshOnNextWorker(node: Derived): void {
	if (context.depth >= Limit.Depth) {
		return abandon(
			node,
			`[core] computed: over ${Limit.Depth} are nested. Look for one that keeps making another.`,
		);
	}
	onFreshStack(() => {
		const failure = isolate(refresh, node, "computed");
		if (failure) abandon(node, failure.problem);
	});
}

/**
 * Brings a reader's sources up to date, in the order they were read, and stops at the first that has changed.
 * `update` is for those that are known to be dirty.
 */
export function sourcesChanged(reader: Reader, update: (node: Derived) => void): boolean {
	for (const source of reader.sources) {
		const status = source.status;
		if (status === Status.Dirty) {
			update(source as Derived);
		} else if (status !== Status.Clean && status !== Status.Plain) {
			// A running source is a cycle, which running the reader turns into an error.
			if (status === Status.Running) return true;
			refresh(source as Derived);
		}
		if (source.changedAt > reader.checkedAt) return true;
	}
	return false;
}

/**
 * Brings a computed that is not `Clean` up to date, on the current worker. It is one function because each call here
 * is paid for every computed.
 */
export function refresh(node: Derived): void {
	const current = context;
	let status = node.status;
	let startedAt = current.clock;
	if (status === Status.Idle && node.checkedAt === startedAt) return;
	const outerDepth = current.depth;
	const depth = outerDepth + 1;
	if (depth > Limit.DepthPerWorker && depth - current.baseDepth > Limit.DepthPerWorker) {
		return refreshOnNextWorker(node);
	}
	const stack = refreshing;
	stack[depth - 1] = node;
	current.depth = depth;
	node.status = Status.Running;

	let attempts = 0;
	for (;;) {
		if (status === Status.Dirty || status === Status.Forced || sourcesChanged(node, refresh)) {
			const { reader, cursor } = current;
			current.reader = node;
			current.cursor = 0;
			const [succeeded, result] = xpcall(node.fn, withStack);
			const count = current.cursor;
			current.reader = reader;
			current.cursor = cursor;
			if (node.sources.size() > count) trimSources(node, count);

			const previous = node.value;
			if (!succeeded) {
				failNode(node, result);
			} else if (previous !== result && (result === result || previous === previous)) {
				node.value = result;
				node.changedAt = current.clock;
			}
		}
		node.checkedAt = startedAt;
		if (current.clock === startedAt) break;

		// Something was written meanwhile, and it may have been one of the node's own sources.
		startedAt = current.clock;
		status = Status.Check;
		attempts += 1;
		if (attempts === Limit.Attempts) {
			failNode(node, "[core] computed: it keeps changing a state that it reads. Move the write into an effect.");
			break;
		}
	}

	stack[depth - 1] = false;
	current.depth = outerDepth;
	node.status = node.observers ? Status.Clean : Status.Idle;
}

/**
 * `refresh` for a dirty computed that the scheduler runs itself. No user code is waiting below it, so it saves no
 * context and catches nothing: an error ends the worker, and the scheduler recovers.
 */
export function recompute(node: Derived): void {
	const current = context;
	const startedAt = current.clock;
	refreshing[0] = node;
	node.status = Status.Running;
	node.checkedAt = startedAt;
	current.depth = 1;
	current.reader = node;
	current.cursor = 0;
	const result = node.fn();
	current.reader = false;
	if (node.sources.size() > current.cursor) trimSources(node, current.cursor);

	const previous = node.value;
	const now = current.clock;
	if (previous !== result && (result === result || previous === previous)) {
		node.value = result;
		node.changedAt = now;
	}
	refreshing[0] = false;
	current.depth = 0;
	// After a write, the node is still `Running`, which `refresh` takes as a reason to check its sources.
	if (now !== startedAt) refresh(node);
	else node.status = node.observers ? Status.Clean : Status.Idle;
}
