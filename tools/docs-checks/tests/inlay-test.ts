import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { join } from "node:path";

import { ROOT } from "@inlay/sim-host/workspace";

/** Runs the built `inlay test` in a game's folder. Throws unless specs ran, and all passed without a warning. */
export function expectSpecsToPass(game: string, ...options: string[]): void {
	const command = [join(ROOT, "packages/cli/out/inlay.js"), "test", "--strict", "--timeout", "120", ...options];
	const { status, stdout, stderr } = spawnSync(process.execPath, command, { cwd: game, encoding: "utf8" });
	assert.equal(status, 0, stdout + stderr);
	assert.match(stdout, /^[1-9]\d* passed, 0 failed/m);
}
