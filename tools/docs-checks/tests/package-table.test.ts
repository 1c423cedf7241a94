import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";

import { ROOT, workspaceFolders } from "@inlay/sim-host/workspace";

import { packageGroups } from "../../../docs/.vitepress/content/package-groups";

const PACKAGES = workspaceFolders()
	.flatMap((folder) => /^packages\/(.+)/.exec(folder)?.[1] ?? [])
	.sort();

test(`each package leads one row of the README's "I want to…" table`, () => {
	const listed = packageGroups().flatMap(({ packages }) => packages);
	assert.deepEqual(listed.sort(), PACKAGES);
});

test("each package has a page on the site", () => {
	const pages = readdirSync(join(ROOT, "docs/packages")).map((file) => file.replace(/\.md$/, ""));
	assert.deepEqual(pages.sort(), [...PACKAGES, "index"].sort());
});
