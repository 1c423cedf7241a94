const TAGS = new Set(["b", "i", "u", "s", "font", "stroke", "mark", "uppercase", "uc", "smallcaps", "sc"]);
const ENTITIES = new Map([
	["lt", "<"],
	["gt", ">"],
	["quot", '"'],
	["apos", "'"],
	["amp", "&"],
]);

/** Rich text without its markup. Text whose markup is malformed is shown as it is. */
export function stripMarkup(markup: string): string {
	const open: string[] = [];
	let wellFormed = true;
	const [uncommented] = markup.gsub("<!%-%-.-%-%->", "");
	const [stripped] = uncommented.gsub("<[^<>]*>", (tag) => {
		if (tag.match("^<br%s*/>$")[0] !== undefined) return "\n";
		const [slash, name] = tag.match("^<(/?)(%a+)") as LuaTuple<[string?, string?]>;
		if (name === undefined || !TAGS.has(name)) wellFormed = false;
		else if (slash === "") open.push(name);
		else if (open.pop() !== name) wellFormed = false;
		return "";
	});
	if (!wellFormed || !open.isEmpty() || stripped.find("<", 1, true)[0] !== undefined) return markup;
	return stripped.gsub("&(%a+);", ENTITIES)[0];
}
