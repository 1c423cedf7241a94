import ts from "typescript";

/** How TypeScript's words read in Luau. */
const REWORDINGS: readonly [RegExp, string][] = [
	[/\bundefined\b/g, "nil"],
	[/===/g, "=="],
	[/`(\w+): (true|false|"\w+")`/g, "`$1 = $2`"],
];

/** A declaration's doc comment for Luau users. Its tags are left out, since the examples are TypeScript. */
export function commentOf(node: ts.Node): string | undefined {
	const text = ts.getTextOfJSDocComment(ts.getJSDocCommentsAndTags(node).find(ts.isJSDoc)?.comment);
	return text && REWORDINGS.reduce((result, [from, to]) => result.replace(from, to), text.replaceAll("\r", ""));
}
