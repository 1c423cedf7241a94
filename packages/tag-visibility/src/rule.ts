import { observe, onCleanup, scope, whenDestroyed, type Dispose, type Source } from "@rbxts/inlay-core";
import type { Apply } from "./options";
import { Switchboard } from "./switchboard";

/** What a rule is made of. */
export interface RuleParts {
	readonly mode: Source<unknown>;
	readonly apply: Apply | undefined;
	/** The rule ends when all of these have been destroyed, if there are any. */
	readonly anchors: ReadonlyArray<Instance>;
	/** Starts putting elements on the board, calling `checkAlive` before each change. Returns what stops it, if need be. */
	readonly fill: (board: Switchboard, checkAlive: () => boolean) => Dispose | void;
}

let ruleCount = 0;

function whenAllDestroyed(instances: ReadonlyArray<Instance>, fn: () => void): void {
	let standing = instances.size();
	for (const instance of instances) {
		whenDestroyed(instance, () => {
			standing -= 1;
			if (standing === 0) fn();
		});
	}
}

/** Runs a rule until it is disposed, or its owner, its anchors or the script that made it end. */
export function startRule({ mode, apply, anchors, fill }: RuleParts): Dispose {
	// This connection dies with the calling script. Without it, a script in a GUI that resets would leave a rule behind
	// at each respawn, hiding the new GUI for good.
	const witness = game.GetService("CollectionService").Destroying.Connect(() => {});
	let stop: Dispose | undefined = undefined;
	let stopFilling: Dispose | void;
	let hasStarted = false;

	function checkAlive(): boolean {
		if (witness.Connected) return true;
		stop?.();
		return false;
	}

	const board = new Switchboard({ apply, serial: ++ruleCount, checkAlive });

	function release(): void {
		witness.Disconnect();
		if (stopFilling) stopFilling();
		board.clear();
	}

	function onMode(current: unknown): void {
		if (!checkAlive()) return;
		board.switchTo(current);
		if (hasStarted) return;
		hasStarted = true;
		// This is a thread of core's, so these connections outlive the script and can clean up after it.
		stopFilling = fill(board, checkAlive);
		// Showing an element runs other code, which may have ended the rule's owner.
		if (!witness.Connected) release();
	}

	stop = scope(() => {
		onCleanup(release);
		whenAllDestroyed(anchors, () => stop?.());
		observe(mode, onMode);
	});
	return stop;
}
