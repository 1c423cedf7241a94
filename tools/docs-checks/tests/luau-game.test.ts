import { cpSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";

import { ROOT } from "@inlay/sim-host/workspace";

import { expectSpecsToPass } from "./inlay-test";
import { packModel } from "./packed-model";

const GAME = "docs/luau-game";

test("the game in Luau passes its specs under inlay test, on the packed model", () => {
	const game = join(packModel().folder, GAME);
	cpSync(join(ROOT, GAME), game, { recursive: true });
	expectSpecsToPass(game);
});
