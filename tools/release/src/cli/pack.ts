// npm run pack [-- --wally-scope <name>]
import { relative } from "node:path";
import { parseArgs } from "node:util";

import { writeBundle } from "@inlay/luau/write";
import { runCommand } from "@inlay/sim-host/cli/command";
import { ROOT } from "@inlay/sim-host/workspace";

import { buildPackages, PUBLISHED } from "../packages";
import { DIST, packAll, tarballOf } from "../tarballs";

await runCommand(async () => {
	const { values } = parseArgs({ options: { "wally-scope": { type: "string" } } });
	buildPackages(PUBLISHED);
	await packAll();
	const { model, wally } = writeBundle(DIST, values["wally-scope"]);
	for (const path of [...PUBLISHED.map((name) => tarballOf(name)), model, wally]) console.log(relative(ROOT, path));
	return true;
});
