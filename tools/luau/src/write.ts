import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

import { buildBundle, bundleVersion } from "./bundle";
import { toModelFile } from "./model";
import { toWallyFiles } from "./wally";

/** Writes `Inlay.rbxm` and `wally` into a folder, and returns their paths. The packages must have been built. */
export function writeBundle(folder: string, wallyScope = "inlay"): { model: string; wally: string } {
	const modules = buildBundle();
	const wallyFiles = toWallyFiles(modules, wallyScope, bundleVersion());
	const [model, wally] = [join(folder, "Inlay.rbxm"), join(folder, "wally")];

	rmSync(wally, { recursive: true, force: true });
	for (const [path, text] of wallyFiles) {
		mkdirSync(dirname(join(wally, path)), { recursive: true });
		writeFileSync(join(wally, path), text);
	}
	writeFileSync(model, toModelFile(modules));
	return { model, wally };
}
