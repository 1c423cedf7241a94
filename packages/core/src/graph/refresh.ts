//!optimize 2
import { withStack } from "../errors";
import { abandon, failNode, isolate, onFreshStack } from "./isolate";
import { trimSources } from "./links";
import { context, refreshing, Status } from "./nodes";
import type { Derived } from "./nodes";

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
 * Brings a computed that is not `Clean` up to date, on the current worker. Its sources are checked in the order they
 * were read, up to the first that has changed. It is one function because each call here is paid for every computed.
 */
export function refresh(node: Derived): void {
	const current = context;
	const { status, sources } = node;
	const depth = current.depth;
	let startedAt = current.clock;
	if (status === Status.Idle && node.checkedAt === startedAt) return;
	if (depth >= Limit.DepthPerWorker && depth - current.baseDepth >= Limit.DepthPerWorker) {
		return refreshOnNextWorker(node);
	}
	refreshing[depth] = node;
	current.depth = depth + 1;
	node.status = Status.Running;

	let stale = status === Status.Dirty || status === Status.Forced;
	let attempts = 0;
	for (;;) {
		if (!stale) {
			for (const position of $range(1, sources.size())) {
				const source = sources[position - 1];
				const sourceStatus = source.status;
				if (sourceStatus !== Status.Clean && sourceStatus !== Status.Running) refresh(source as Derived);
				// A running source is a cycle, which running this node turns into an error.
				if (sourceStatus === Status.Running || source.changedAt > node.checkedAt) {
					stale = true;
					break;
				}
			}
		}
		if (stale) {
			const { reader, cursor } = current;
			current.reader = node;
			current.cursor = 0;
			const [succeeded, result] = xpcall(node.fn, withStack);
			const count = current.cursor;
			current.reader = reader;
			current.cursor = cursor;
			if (sources.size() > count) trimSources(node, count);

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
		stale = false;
		attempts += 1;
		if (attempts === Limit.Attempts) {
			failNode(node, "[core] computed: it keeps changing a state that it reads. Move the write into an effect.");
			break;
		}
	}

	refreshing[depth] = false;
	current.depth = depth;
	node.status = node.observer || node.observers ? Status.Clean : Status.Idle;
}
