// npm start [-- --port <number>]
import { join } from "node:path";
import { parseArgs } from "node:util";

import { runCommand } from "@inlay/sim-host/cli/command";
import { ROOT } from "@inlay/sim-host/workspace";

import { buildSite, serveSite } from "./site";

const FOLDER = join(ROOT, "docs/.vitepress/dist");

await runCommand(async () => {
	const { values } = parseArgs({ options: { port: { type: "string" } } });
	const port = Number(values.port ?? process.env.PORT ?? 4173);
	if (!Number.isInteger(port) || port < 0 || port > 65535) throw new Error("The port is a number from 0 to 65535.");

	console.log("Compiling the packages and building the site. The first time takes a minute or two.");
	await buildSite(FOLDER, "/");
	const { url } = await serveSite(FOLDER, "/", port);
	console.log(`\nThe Inlay docs are at ${url}\nPress Ctrl+C to stop.`);
	return true;
});
