import { mkdirSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";

import { ROOT } from "@inlay/sim-host/workspace";

import { run } from "./run";

/** Where the release tools write. */
export const DIST = join(ROOT, "dist");

/** A package's tarball in a folder that `packAll` filled. */
export function tarballOf(name: string, folder = DIST): string {
	const file = readdirSync(folder).find((candidate) => new RegExp(`^(rbxts-)?inlay-${name}-\\d`).test(candidate));
	if (file === undefined) throw new Error(`${folder} has no tarball of ${name}`);
	return join(folder, file);
}

/** Replaces the tarballs in a folder with one for each package of a checkout, or for those named. */
export async function packAll(folder = DIST, checkout = ROOT, names = ["*"]): Promise<void> {
	mkdirSync(folder, { recursive: true });
	for (const file of readdirSync(folder)) if (file.endsWith(".tgz")) rmSync(join(folder, file));
	// pnpm, unlike npm, turns `workspace:` and `catalog:` into version ranges.
	await run(
		checkout,
		"pnpm",
		...names.map((name) => `--filter=./packages/${name}`),
		"pack",
		"--pack-destination",
		folder,
	);
}
