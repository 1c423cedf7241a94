import { readFileSync } from "node:fs";

import type { EngineBundle } from "./engine-bundle";

/** Reads the engine that this package's build has bundled. */
export function readEngine(): EngineBundle {
	return JSON.parse(readFileSync(new URL("../../out/engine.json", import.meta.url), "utf8"));
}
