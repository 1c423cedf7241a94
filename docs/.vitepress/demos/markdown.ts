import { join, relative, sep } from "node:path";

import { ROOT } from "@inlay/sim-host/workspace";
import type { MarkdownRenderer } from "vitepress";

import { allDemos, readSettings, sourcePath } from "./examples";
import type { DemoSettings } from "./settings";

const DEMO_TAG = /^<Demo\s+name="([^"]+)"(?:\s+files="([^"]*)")?\s*\/>$/;

function sourceTabs({ name, files }: DemoSettings): string {
	const includes = files.map((file) => {
		const path = relative(join(ROOT, "docs"), sourcePath(name, file.split("#")[0])).replaceAll(sep, "/");
		const [label, region] = file.split("#");
		return `<<< @/${path}${region ? `#${region}` : ""} [${label}]`;
	});
	return includes.length > 0 ? ["::: code-group", ...includes, ":::"].join("\n\n") : "";
}

function expand(tag: string, escape: (text: string) => string): string | undefined {
	const demo = (settings: DemoSettings): string =>
		`<LiveDemo :settings="${escape(JSON.stringify(settings))}">\n\n${sourceTabs(settings)}\n\n</LiveDemo>`;

	if (/^<DemoGallery\s*\/>$/.test(tag)) {
		const entries = allDemos().map((entry) => {
			const formerAnchors = entry.replaces.map((name) => `<span id="${name}"></span>`).join("");
			return `## ${entry.title} {#${entry.name}}\n\n${entry.summary}${formerAnchors}\n\n${demo(entry)}`;
		});
		return entries.join("\n\n");
	}
	if (!/^<Demo\b/.test(tag)) return undefined;
	const [, name, files] = DEMO_TAG.exec(tag) ?? [];
	if (name === undefined) {
		throw new Error(`Cannot read ${tag}. Write <Demo name="shop" files="client.ts" /> as a paragraph of its own.`);
	}
	const settings = readSettings(name);
	return demo({ ...settings, files: files?.split(/\s+/).filter(Boolean) ?? settings.files });
}

/** Turns `<Demo name="…" />` and `<DemoGallery />` into live demos that hold the examples' own source files. */
export function expandDemos(markdown: MarkdownRenderer): void {
	markdown.core.ruler.after("block", "demos", (state) => {
		state.tokens = state.tokens.flatMap((token) => {
			const isHtml = token.type === "html_block" || token.type === "html_inline";
			const expanded = isHtml ? expand(token.content.trim(), markdown.utils.escapeHtml) : undefined;
			if (expanded === undefined) return [token];
			const tokens: typeof state.tokens = [];
			markdown.block.parse(`${expanded}\n`, markdown, state.env, tokens);
			return tokens;
		});
	});
}
