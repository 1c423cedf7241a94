import type { MarkdownRenderer } from "vitepress";

import { parseInclude, readExcerpt } from "./excerpts";
import { linkTranslator } from "./site-links";

/** Turns `<Include file="…" />` into that file's text, and points the checkout's relative links at the site's pages. */
export function expandIncludes(markdown: MarkdownRenderer): void {
	const translate = linkTranslator();

	markdown.core.ruler.after("block", "includes", (state) => {
		state.tokens = state.tokens.flatMap((token) => {
			const excerpt = token.type.startsWith("html_") ? parseInclude(token.content) : undefined;
			if (!excerpt) return [token];
			const tokens: typeof state.tokens = [];
			markdown.block.parse(`${readExcerpt(excerpt)}\n`, markdown, state.env, tokens);
			for (const each of tokens) each.meta = { ...each.meta, file: excerpt.file };
			return tokens;
		});
	});

	markdown.core.ruler.after("inline", "site-links", ({ tokens, env }) => {
		for (const { children, meta } of tokens) {
			children?.forEach((link, index) => {
				if (link.type !== "link_open") return;
				const href = translate(link.attrGet("href") ?? "", meta?.file ?? `docs/${env.relativePath}`);
				if (href !== undefined) return link.attrSet("href", href);
				// Only the checkout has this file, so its name stays as plain text.
				const close = children.slice(index).find(({ type }) => type === "link_close")!;
				for (const end of [link, close]) Object.assign(end, { type: "text", content: "", nesting: 0 });
			});
		}
	});
}
