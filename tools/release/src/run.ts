import { ROOT } from "@inlay/sim-host/workspace";
import { execa } from "execa";

/** Runs a program in a folder, preferring the checkout's own tools, and returns its output. Throws that if it fails. */
export async function run(folder: string, program: string, ...args: string[]): Promise<string> {
	const { all } = await execa(program, args, {
		cwd: folder,
		all: true,
		stdin: "ignore",
		preferLocal: true,
		localDir: ROOT,
		// `npm run -s` would otherwise silence the errors of the commands below it.
		env: { npm_config_loglevel: "warn" },
	});
	return all;
}
