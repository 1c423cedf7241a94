import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";

import { ROOT } from "@inlay/sim-host/workspace";

import { packModel } from "./packed-model";

const GAME = "docs/luau-game";

test("the game in Luau passes its specs under inlay test, on the packed model", () => {
	const game = join(packModel().folder, GAME);
	cpSync(join(ROOT, GAME), game, { recursive: true });

	const command = [join(ROOT, "packages/cli/out/inlay.js"), "test", "--strict", "--timeout", "120"];
	const { status, stdout, stderr } = spawnSync(process.execPath, command, { cwd: game, encoding: "utf8" });
	assert.equal(status, 0, stdout + stderr);
	assert.match(stdout, /^[1-9]\d* passed, 0 failed/m);
});
