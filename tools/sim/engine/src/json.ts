import { robloxTypeOf } from "./datatypes/type-names";

/** What each letter after a backslash stands for. */
export const ESCAPED = new Map([
	["b", "\b"],
	["f", "\f"],
	["n", "\n"],
	["r", "\r"],
	["t", "\t"],
	['"', '"'],
	["\\", "\\"],
]);

function escape(character: string): string {
	for (const [letter, meant] of ESCAPED) if (meant === character) return `\\${letter}`;
	return "\\u%04x".format(character.byte()[0]);
}

function encodeString(text: string): string {
	// Bytes that are not UTF-8 could not cross to the host, so they are escaped with the control characters.
	const unsafe = utf8.len(text)[0] === undefined ? `[%c"\\${string.char(128)}-${string.char(255)}]` : '[%c"\\]';
	return `"${text.gsub(unsafe, escape)[0]}"`;
}

/** Writes a value as JSON. An empty table becomes an array, and a number that is not finite becomes null. */
export function toJson(value: unknown): string {
	if (typeIs(value, "string")) return encodeString(value);
	if (typeIs(value, "boolean") || (typeIs(value, "number") && math.abs(value) < math.huge)) return tostring(value);
	if (robloxTypeOf(value) !== "table") return "null";

	const entries = value as Map<string | number, unknown>;
	if (entries.isEmpty() || entries.has(1)) return `[${(value as defined[]).map(toJson).join(",")}]`;
	const fields: string[] = [];
	for (const [key, item] of entries) fields.push(`${encodeString(tostring(key))}:${toJson(item)}`);
	return `{${fields.join(",")}}`;
}
