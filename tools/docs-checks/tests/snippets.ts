import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

import { ROOT } from "@inlay/sim-host/workspace";

const GENERATED = /(^|\/)(\.[^/]*|node_modules|out|dist|include|CHANGELOG\.md)$|^(docs|tools\/release)\/api$/;
const FENCE = /^([ \t]*)```(ts|tsx|typescript)\b.*\n([\s\S]*?)^\1```/gm;

/** A TypeScript block of a Markdown file. `line` is that of its opening fence. */
export interface Snippet {
	file: string;
	line: number;
	extension: string;
	code: string;
}

function markdownUnder(folder: string): string[] {
	return readdirSync(join(ROOT, folder), { withFileTypes: true }).flatMap((entry) => {
		const path = folder === "" ? entry.name : `${folder}/${entry.name}`;
		if (GENERATED.test(path)) return [];
		return entry.isDirectory() ? markdownUnder(path) : path.endsWith(".md") ? [path] : [];
	});
}

/** Every TypeScript block in the checkout's Markdown. */
export function allSnippets(): Snippet[] {
	return markdownUnder("").flatMap((file) => {
		const text = readFileSync(join(ROOT, file), "utf8");
		return [...text.matchAll(FENCE)].map(({ 2: language, 3: code, index }) => ({
			file,
			line: text.slice(0, index).split("\n").length,
			extension: language === "tsx" ? "tsx" : "ts",
			code,
		}));
	});
}
