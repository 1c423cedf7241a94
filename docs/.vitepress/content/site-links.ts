import { existsSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";

import { ROOT } from "@inlay/sim-host/workspace";

import { exampleNames } from "../demos/examples";
import { type Excerpt, parseInclude, readExcerpt } from "./excerpts";
import { DOCS, pageFiles } from "./pages";

/** A heading's anchor as GitHub makes it, so that one link works in a README and on the site. */
export function slugOf(heading: string): string {
	return heading
		.toLowerCase()
		.replace(/&\w+;|[^\p{L}\p{N} _-]/gu, "")
		.replaceAll(" ", "-");
}

function holds(excerpt: Excerpt, anchor: string | undefined): boolean {
	if (anchor === undefined) return excerpt.from === undefined;
	return [...readExcerpt(excerpt).matchAll(/^#+ (.+)$/gm)].some(([, heading]) => slugOf(heading) === anchor);
}

/**
 * Makes a function that turns a relative link in a file of the checkout into one to the page that shows its target.
 * That function gives nothing for a file that no page shows, and throws for one that does not exist.
 */
export function linkTranslator(): (href: string, file: string) => string | undefined {
	const pages = pageFiles();
	const includes = pages.flatMap((page) =>
		readFileSync(join(DOCS, page), "utf8")
			.split("\n")
			.flatMap((line) => parseInclude(line) ?? [])
			.map((excerpt) => ({ page, excerpt })),
	);

	return (href, file) => {
		if (/^([a-z]+:|\/)/.test(href) || (href.startsWith("#") && pages.includes(file.replace("docs/", ""))))
			return href;
		const [path, anchor] = href.split("#") as [string, string?];
		const target = path === "" ? file : posix.join(posix.dirname(file), path).replace(/\/$/, "");
		const hash = anchor === undefined ? "" : `#${anchor}`;

		const page = pages.find((each) => [target, `${target}.md`].includes(`docs/${each}`));
		if (page !== undefined) return `/${page}${hash}`;
		if (!existsSync(join(ROOT, target))) throw new Error(`${file} links to ${href}, which does not exist.`);

		const example = exampleNames().find((name) => target === `docs/examples/src/${name}`);
		if (example !== undefined) return `/gallery.md#${example}`;
		const showing = includes.filter(({ excerpt }) => [target, `${target}/README.md`].includes(excerpt.file));
		const shown = showing.find(({ excerpt }) => holds(excerpt, anchor));
		if (shown) return `/${shown.page}${hash}`;
		if (anchor !== undefined && target.endsWith(".md") && !holds({ file: target }, anchor)) {
			throw new Error(`${file} links to ${href}, which has no such heading.`);
		}
		return undefined;
	};
}
