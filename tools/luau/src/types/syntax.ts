/** A field of a Luau table type. */
export interface Field {
	readonly name: string;
	readonly type: string;
	/** Its type for the new solver, where one type cannot serve both. */
	readonly newSolver?: string;
	readonly isOptional?: boolean;
	readonly comment?: string;
}

/** Puts a type in parentheses if it would not stay whole beside `|` or `?`. */
function operand(type: string): string {
	let outermost = type.replace(/---.*/g, "").replaceAll("->", "|");
	for (let before = ""; before !== outermost;) {
		before = outermost;
		outermost = outermost.replace(/[({<][^(){}<>]*[)}>]/g, "");
	}
	return /[|&]/.test(outermost) ? `(${type})` : type;
}

/** The type that also allows nil. */
export function optional(type: string): string {
	const bare = operand(type);
	return /^(any|unknown|nil)$|\?$/.test(bare) ? type : `${bare}?`;
}

/** The union of some types, without repeats. */
export function union(types: readonly string[]): string {
	const arms = [...new Set(types)].filter((type) => type !== "nil");
	if (arms.length === 0) return "nil";
	if (arms.includes("any")) return "any";
	const joined = arms.length === 1 ? arms[0] : arms.map(operand).join(" | ");
	return types.includes("nil") ? optional(joined) : joined;
}

/** Type parameters or arguments in angle brackets, or nothing if there are none. */
export function angled(items: readonly string[]): string {
	return items.length === 0 ? "" : `<${items.join(", ")}>`;
}

/** Some code, below its doc comment if it has one. */
export function commented(comment: string | undefined, code: string): string {
	return [...(comment ? comment.split("\n") : []).map((line) => `--- ${line}`.trimEnd()), code].join("\n");
}

/** A table type, with a line for each field. */
export function table(fields: readonly Field[]): string {
	const lines = fields.flatMap(({ name, type, newSolver, isOptional, comment }) => [
		commented(comment, `${name}: ${isOptional ? optional(type) : type},`),
		// The old solver skips a `read` field, and in the new one it replaces the line before.
		...(newSolver === undefined ? [] : [commented(comment, `read ${name}: ${newSolver},`)]),
	]);
	return `{\n${lines.join("\n").replace(/^/gm, "\t")}\n}`;
}
