/** What the packages' messages say to a TypeScript user, and what the bundle says instead. */
const REWORDINGS: readonly [RegExp, string][] = [
	[/\bundefined\b/g, "nil"],
	[/call \.(\w+)\(\)/g, "call :$1()"],
	[/\bkind\.of\(/g, "kind:of("],
	[/\bnew ([A-Z]\w+)\(/g, "$1.new("],
	[/\b(Pass \w+): (true|false)\b/g, "$1 = $2"],
	[/\bnamed: \\\{ (\{\w+\}):/g, "named = \\{ $1 ="],
	[/(?<=^|[" ])\[(\w+(?:, \w+)+)\]/g, "\\{ $1 \\}"],
	[/\ban object (?=of|with (?:props|a ))/g, "a table "],
	[/\bplain object\b/g, "plain table"],
	[/\ba component's this\b/g, "a component's self"],
	// A place in one of the user's own arrays.
	[/\[\{index\}\]/g, "[{index + 1}]"],
	[/@rbxts\/inlay-core/g, "Inlay"],
	[/Install one copy \(npm dedupe\)/g, "Use one copy, or subscribe to it and set a state of this copy"],
	[/@rbxts\/roact/g, "Roact"],
];

const COMMENT_OR_STRING = /--\[\[[^]*?\]\]|--.*|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`(?:[^`\\\n]|\\.)*`/g;

/** Rewrites the strings of a compiled module that would show TypeScript or npm to a Luau user. */
export function rewordForLuau(source: string): string {
	return source.replace(COMMENT_OR_STRING, (text) =>
		text.startsWith("--") ? text : REWORDINGS.reduce((result, [from, to]) => result.replace(from, to), text),
	);
}
