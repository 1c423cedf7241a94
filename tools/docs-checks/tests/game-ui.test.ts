import { join } from "node:path";
import { test } from "node:test";

import { ROOT } from "@inlay/sim-host/workspace";

import { expectSpecsToPass } from "./inlay-test";

test("game-ui passes its specs under inlay test", () => {
	expectSpecsToPass(join(ROOT, "docs/examples"), "game-ui.project.json", "--no-compile");
});
