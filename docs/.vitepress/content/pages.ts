import { readdirSync } from "node:fs";
import { join } from "node:path";

import { filesUnder, ROOT } from "@inlay/sim-host/workspace";

/** The site's folder. */
export const DOCS = join(ROOT, "docs");

const WITHOUT_PAGES = /^(\.|node_modules$|examples$|browser-tests$|README\.md$)/;

/** The Markdown file of every page, from `docs`. */
export function pageFiles(): string[] {
	return readdirSync(DOCS, { withFileTypes: true })
		.filter(({ name }) => !WITHOUT_PAGES.test(name))
		.flatMap((entry) =>
			entry.isDirectory()
				? filesUnder(join(DOCS, entry.name)).map((file) => `${entry.name}/${file}`)
				: [entry.name],
		)
		.filter((file) => file.endsWith(".md"));
}
