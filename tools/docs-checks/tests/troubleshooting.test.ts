import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";

import { filesUnder, ROOT } from "@inlay/sim-host/workspace";

const PAGE = readFileSync(join(ROOT, "docs/guides/troubleshooting.md"), "utf8");

function sourceOf(section: string) {
	if (section === "roblox-ts") {
		return readFileSync(join(ROOT, "node_modules/roblox-ts/out/Shared/diagnostics.js"), "utf8");
	}
	const folder = join(ROOT, section === "luau" ? "tools" : "packages", section, "src");
	return filesUnder(folder)
		.filter((file) => /\.(ts|luau)$/.test(file) && !file.startsWith("specs"))
		.map((file) => readFileSync(join(folder, file), "utf8"))
		.join("\n");
}

/** Matches a line of source that is no comment and has the message, with anything in place of each `…`. */
function patternOf(message: string) {
	const parts = message.split("…").map((part) => part.replace(/\W/g, "\\$&"));
	return new RegExp(`^(?!\\s*(/?\\*|//)).*${parts.join(".+")}`, "m");
}

test("every message that the troubleshooting page quotes is in the source of its section's package", () => {
	const quotes = PAGE.split(/^## /m).flatMap((text) =>
		[...text.matchAll(/^### `(.+)`$/gm)].map(([, message]) => ({ section: text.split("\n")[0], message })),
	);
	assert.ok(quotes.length > 0);
	assert.deepEqual(
		quotes.filter(({ section, message }) => !patternOf(message).test(sourceOf(section))),
		[],
	);
});
