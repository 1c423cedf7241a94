import { readFileSync } from "node:fs";
import { join } from "node:path";

import { filesUnder } from "@inlay/sim-host/workspace";
import type { SiteConfig } from "vitepress";

/** Fails the build for a link to a heading that its page lacks. VitePress checks only that the page exists. */
export function checkAnchors({ outDir, site }: SiteConfig): void {
	const pages = new Map(
		filesUnder(outDir)
			.filter((file) => file.endsWith(".html"))
			.map((file) => [site.base + file, readFileSync(join(outDir, file), "utf8")]),
	);
	const dead = [...pages].flatMap(([path, html]) =>
		[...html.matchAll(/<a [^>]*?href="([^":]*#[^"]+)"/g)].flatMap(([, href]) => {
			const { pathname, hash } = new URL(href, `file://${path}`);
			const target = pages.get(pathname.replace(/\/$/, "/index.html"));
			return target?.includes(` id="${decodeURIComponent(hash.slice(1))}"`) ? [] : [`${path} links to ${href}`];
		}),
	);
	if (dead.length > 0) throw new Error(`These links lead to no heading:\n${[...new Set(dead)].join("\n")}`);
}
