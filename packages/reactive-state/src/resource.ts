import { batch, checkType, effect, onCleanup, scope, spawnTracked, state } from "@rbxts/inlay-core";
import type { Readable } from "@rbxts/inlay-core";
import { PACKAGE } from "./package-name";

/** The progress of async work. Its three values always change together. */
export interface Resource<T> {
	/** Whether a run is under way. */
	readonly loading: Readable<boolean>;
	/** The result of the last run that succeeded. It stays during later runs, and when they fail. */
	readonly value: Readable<T | undefined>;
	/** What the latest run threw or was rejected with. A new run clears it. */
	readonly error: Readable<unknown>;
	/** Runs the work again, although no input has changed. */
	refresh(): void;
	/** Cancels the run under way and stops following the inputs. */
	destroy(): void;
	/** The same as `destroy`, for Maid, Trove and Janitor. */
	Destroy(): void;
}

type Finish = (succeeded: boolean, result: unknown) => void;

const NO_REASON = `[${PACKAGE}] resource: the work failed or was cancelled, and gave no reason.`;

/** Starts one run, as part of the running effect. `finish` is never called once that effect has moved on. */
function startRun(load: () => unknown, finish: Finish): void {
	let stale = false;
	let promise: Promise<unknown> | undefined;
	const thread = spawnTracked(() => {
		let [succeeded, result]: [boolean, unknown] = pcall(load);
		if (succeeded && Promise.is(result)) {
			// Cancelling a link of its own reaches the Promise only if nothing else is chained to that.
			promise = result.then();
			if (stale) return promise.cancel();
			[succeeded, result] = promise.await();
		}
		if (!stale) finish(succeeded, result);
	});
	onCleanup(thread);
	onCleanup(() => {
		stale = true;
		promise?.cancel();
	});
}

/**
 * Runs `load`, which may yield or return a Promise, and runs it again when something changes that it read before it
 * first waited. The run before is then cancelled, and can never overwrite a newer one.
 */
export function resource<T>(load: () => T | Promise<T>): Resource<T> {
	checkType(PACKAGE, "resource", load, "function");
	const loading = state(false);
	const value = state<T>();
	const problem = state<unknown>();
	const requests = state(0);

	const finish: Finish = (succeeded, result) =>
		batch(() => {
			loading.set(false);
			if (succeeded) value.set(result as T);
			else problem.set(result ?? NO_REASON);
		});

	const stop = scope(() => {
		onCleanup(() => loading.set(false));
		effect(() => {
			requests.get();
			loading.set(true);
			problem.set(undefined);
			startRun(load, finish);
		});
	});

	return {
		loading,
		value,
		error: problem,
		refresh(): void {
			requests.increment();
		},
		destroy(): void {
			stop();
		},
		Destroy(): void {
			stop();
		},
	};
}
