import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";

import { readManifest, ROOT } from "@inlay/sim-host/workspace";

const EXAMPLES = join(ROOT, "docs/examples");

test("the examples' packages.d.ts imports each of their dependencies", () => {
	const imports = readFileSync(join(EXAMPLES, "src/packages.d.ts"), "utf8");
	const missing = Object.keys(readManifest(EXAMPLES).dependencies ?? {}).filter(
		(name) => !imports.includes(`import "${name}";`),
	);
	assert.deepEqual(missing, []);
});
