import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after } from "node:test";

import { writeBundle } from "@inlay/luau/write";

/** Packs the bundle into `dist` of a temporary folder, as `npm run pack` does in the checkout. */
export function packModel(): { folder: string; model: string } {
	const folder = mkdtempSync(join(tmpdir(), "inlay-docs-"));
	after(() => rmSync(folder, { recursive: true }));
	return { folder, model: writeBundle(join(folder, "dist")).model };
}
