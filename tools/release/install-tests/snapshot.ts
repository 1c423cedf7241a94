import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";

import { ROOT } from "@inlay/sim-host/workspace";

import { run } from "../src/run";

/** Makes a repository whose one commit is the checkout as it stands, with any changes that are not committed yet. */
export async function snapshot(folder: string): Promise<void> {
	const listed = await run(ROOT, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard");
	for (const file of listed.split("\0")) {
		if (file !== "" && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(folder, file));
	}
	const settings = ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgSign=false"];
	await run(folder, "git", "init", "--initial-branch=main");
	await run(folder, "git", "add", "--all");
	await run(folder, "git", ...settings, "commit", "--message=Snapshot");
}
