import { readFileSync } from "node:fs";
import { join } from "node:path";

import { ROOT } from "@inlay/sim-host/workspace";

/** Part of a Markdown file of the checkout: from one heading, or from after its title, up to another or to its end. */
export interface Excerpt {
	file: string;
	from?: string;
	to?: string;
}

const TAG = /^<Include\s+file="([^"]+)"(?:\s+from="([^"]+)")?(?:\s+to="([^"]+)")?\s*\/>$/;

/** Reads an `<Include />` tag. Any other text gives nothing. */
export function parseInclude(text: string): Excerpt | undefined {
	if (!/^<Include\b/.test(text)) return undefined;
	const [, file, from, to] = TAG.exec(text.trim()) ?? [];
	if (file === undefined) {
		throw new Error(
			`Cannot read ${text}. Write <Include file="README.md" from="Install" to="Docs" /> on one line.`,
		);
	}
	return { file, from, to };
}

/** The text of an excerpt. `to="next"` stops at the next heading of the same level or above. */
export function readExcerpt({ file, from, to }: Excerpt): string {
	const lines = readFileSync(join(ROOT, file), "utf8").split(/\r?\n/);
	let isCode = false;
	const headings = lines.flatMap((text, line) => {
		if (text.trimStart().startsWith("```")) isCode = !isCode;
		const [, hashes, title] = /^(#+) (.+)$/.exec(text) ?? [];
		return isCode || title === undefined ? [] : [{ line, title, level: hashes.length }];
	});
	const find = (title: string): (typeof headings)[number] => {
		const heading = headings.find((each) => each.title === title);
		if (!heading) throw new Error(`${file} has no heading "${title}", which a page includes.`);
		return heading;
	};

	const first = from === undefined ? headings[0] : find(from);
	const next = headings.find(({ line, level }) => line > first.line && level <= first.level);
	const last = to === undefined ? undefined : to === "next" ? next : find(to);
	return lines.slice(from === undefined ? first.line + 1 : first.line, last?.line).join("\n");
}
