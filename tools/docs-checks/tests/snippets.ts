import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

import { ROOT } from "@inlay/sim-host/workspace";

const GENERATED = /(^|\/)(\.[^/]*|node_modules|out|dist|include|CHANGELOG\.md)$|^(docs|tools\/release)\/api$/;
const FENCE = /^([ \t]*)```(\w*)(.*)\r?\n([\s\S]*?)^\1```/gm;
const EXTENSIONS: Record<string, string> = { ts: "ts", typescript: "ts", tsx: "tsx", lua: "luau", luau: "luau" };

/** A TypeScript or Luau block of a Markdown file. `line` is that of its opening fence. */
export interface Snippet {
	file: string;
	line: number;
	extension: string;
	code: string;
	/** The word after the language on its fence, by which specs know a Luau block. */
	name?: string;
	/** Whether a Luau block comes straight after it, which the site shows as a second tab. */
	hasLuauTwin?: boolean;
}

function markdownUnder(folder: string): string[] {
	return readdirSync(join(ROOT, folder), { withFileTypes: true }).flatMap((entry) => {
		const path = folder === "" ? entry.name : `${folder}/${entry.name}`;
		if (GENERATED.test(path)) return [];
		return entry.isDirectory() ? markdownUnder(path) : path.endsWith(".md") ? [path] : [];
	});
}

/** The TypeScript and Luau blocks of one Markdown file, given by its path from the root. */
export function snippetsIn(file: string): Snippet[] {
	const text = readFileSync(join(ROOT, file), "utf8");
	return [...text.matchAll(FENCE)]
		.filter(({ 2: language }) => language in EXTENSIONS)
		.map(({ 0: block, 2: language, 3: words, 4: code, index }) => ({
			file,
			line: text.slice(0, index).split("\n").length,
			extension: EXTENSIONS[language],
			code,
			name: / ([\w-]+)/.exec(words)?.[1],
			hasLuauTwin: /^\s*```luau?\b/.test(text.slice(index + block.length)),
		}));
}

/** Every TypeScript block in the checkout's Markdown. */
export function typeScriptSnippets(): Snippet[] {
	return markdownUnder("")
		.flatMap(snippetsIn)
		.filter(({ extension }) => extension !== "luau");
}

/** Every Luau block in the checkout's Markdown. */
export function luauSnippets(): Snippet[] {
	return markdownUnder("")
		.flatMap(snippetsIn)
		.filter(({ extension }) => extension === "luau");
}
