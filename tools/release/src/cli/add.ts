// npm run add -- <the game's folder> <package>...
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

import { runCommand } from "@inlay/sim-host/cli/command";
import { build, ROOT } from "@inlay/sim-host/workspace";

import { addToGame, piecesFor, VENDOR } from "../add-to-game";
import { packAll } from "../tarballs";

await runCommand(async () => {
	const [folder, ...asked] = process.argv.slice(2) as [string?, ...string[]];
	if (folder === undefined) throw new Error("Name a game and its packages, as in: npm run add -- ../my-game spring");
	// npm runs a script from the root, wherever the command was typed.
	const game = resolve(process.env.INIT_CWD ?? "", folder);
	const pieces = piecesFor(game, asked);

	build(pieces.map((piece) => `packages/${piece}`));
	const tarballs = mkdtempSync(join(tmpdir(), "inlay-"));
	try {
		await packAll(tarballs, ROOT, pieces);
		await addToGame(game, pieces, tarballs);
	} finally {
		rmSync(tarballs, { recursive: true });
	}
	console.log(`Installed ${pieces.join(", ")}. Commit ${VENDOR} with the game.`);
	return true;
});
