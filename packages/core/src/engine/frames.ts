//!optimize 2
import { checkType, describeValue, fail } from "../errors";
import { hold, release } from "../graph/writes";
import { connectDetached, runDetached } from "./workers";
import { own } from "../ownership/scope";
import type { Dispose } from "../types";

/** `"sample"` reads the world, and its changes settle before `"update"` acts on them in the same frame. */
export type FramePhase = "sample" | "update";

interface Entry {
	callback?: (deltaTime: number) => void;
}

const phases: Record<FramePhase, Entry[]> = { sample: [], update: [] };
let liveCount = 0;
let connection: RBXScriptConnection | undefined;

/** Entries that are added meanwhile wait for the next frame, and those that have stopped are dropped. */
function runPhase(entries: Entry[], deltaTime: number, label: string): void {
	const count = entries.size();
	if (count === 0) return;
	debug.profilebegin(label);
	hold();
	for (const position of $range(1, count)) {
		const callback = entries[position - 1].callback;
		if (callback) runDetached(callback, deltaTime);
	}
	let kept = 0;
	for (const position of $range(1, entries.size())) {
		const entry = entries[position - 1];
		delete entries[position - 1];
		if (!entry.callback) continue;
		entries[kept] = entry;
		kept += 1;
	}
	debug.profileend();
	debug.profilebegin("Inlay: bindings");
	release();
	debug.profileend();
}

function runFrame(deltaTime: number): void {
	runPhase(phases.sample, deltaTime, "Inlay: sample");
	runPhase(phases.update, deltaTime, "Inlay: update");
}

/**
 * Calls `callback` each frame: before rendering on a client, on Heartbeat on a server. The callbacks of a phase run
 * in one batch, in the order they were added, and one that throws or yields does not disturb the others.
 */
export function onFrame(callback: (deltaTime: number) => void, phase: FramePhase = "update"): Dispose {
	checkType("core", "onFrame", callback, "function");
	if (phase !== "sample" && phase !== "update") {
		fail("core", `onFrame: ${describeValue(phase)} is not a phase. Pass "sample" or "update".`);
	}
	if (!connection) {
		const runService = game.GetService("RunService");
		const signal = runService.IsClient() ? runService.PreRender : runService.Heartbeat;
		// Made on a worker, so that it does not end with the script that happened to ask first.
		connection = connectDetached(signal, runFrame);
	}
	const entry: Entry = { callback };
	phases[phase].push(entry);
	liveCount += 1;

	return own(() => {
		entry.callback = undefined;
		liveCount -= 1;
		if (liveCount > 0) return;
		connection?.Disconnect();
		connection = undefined;
		phases.sample = [];
		phases.update = [];
	});
}
