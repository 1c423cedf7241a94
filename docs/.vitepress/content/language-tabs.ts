import type { MarkdownRenderer } from "vitepress";

const TYPESCRIPT = /^(tsx?|typescript)\b/;
const LUAU = /^luau?\b/;

/** Shows a TypeScript block and the Luau block straight after it as two tabs. */
export function pairLanguages(markdown: MarkdownRenderer): void {
	markdown.core.ruler.push("language-tabs", (state) => {
		const isFence = (index: number, language: RegExp): boolean =>
			state.tokens[index]?.type === "fence" && language.test(state.tokens[index].info);
		const isPair = (index: number): boolean => isFence(index, TYPESCRIPT) && isFence(index + 1, LUAU);
		const html = (content: string): (typeof state.tokens)[number] =>
			Object.assign(new state.Token("html_block", "", 0), { content });

		state.tokens = state.tokens.flatMap((token, index) => {
			// Lua's grammar knows neither types nor interpolated strings.
			if (isFence(index, LUAU)) token.info = token.info.replace(LUAU, "luau");
			if (isPair(index)) return [html("<LanguageTabs>\n"), token];
			return isPair(index - 1) ? [token, html("</LanguageTabs>\n")] : [token];
		});
	});
}
