import { once } from "node:events";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";

import { build as buildPackages, ROOT } from "@inlay/sim-host/workspace";
import sirv from "sirv";
import { build } from "vitepress";

import { EXAMPLES } from "../demos/examples";

const HOST = "127.0.0.1";

/** A site that is being served. */
export interface ServedSite {
	/** The address of the home page, which ends in a slash. */
	url: string;
	server: Server;
}

/** Compiles the examples, and builds the site into a folder for serving under `base`. */
export async function buildSite(folder: string, base: string): Promise<void> {
	buildPackages([EXAMPLES]);
	process.env.DOCS_BASE = base;
	await build(join(ROOT, "docs"), { outDir: folder });
}

/** Serves a built site to this machine alone, on the port given or else on a free one. */
export async function serveSite(folder: string, base: string, port = 0): Promise<ServedSite> {
	const serveFile = sirv(folder, { dev: true });
	const server = createServer((request, response) => {
		if (!request.url?.startsWith(base)) return void response.writeHead(404).end("Not found");
		request.url = request.url.slice(base.length - 1);
		serveFile(request, response);
	});
	try {
		await once(server.listen(port, HOST), "listening");
	} catch (problem) {
		if ((problem as NodeJS.ErrnoException).code !== "EADDRINUSE") throw problem;
		await once(server.listen(0, HOST), "listening");
	}
	return { url: `http://${HOST}:${(server.address() as AddressInfo).port}${base}`, server };
}
