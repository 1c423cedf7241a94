import { checkType, describeValue, fail } from "@rbxts/inlay-core";

import { PACKAGE } from "./package-name";

const LONGEST_CHANNEL = 50;
const DEFAULT_QUEUE_LIMIT = 32;

/** The fields that a table of options may have, and the type of each. */
export type Fields = Readonly<Record<string, keyof CheckableTypes | "any">>;

/** Throws `place: expected ..., got ...`. */
export function refuse(place: string, expected: string, value: unknown): never {
	fail(PACKAGE, `${place}: expected ${expected}, got ${describeValue(value)}.`);
}

/** Throws unless `options` is a table with only these fields, each of its type. */
export function checkFields(place: string, options: unknown, fields: Fields): void {
	checkType(PACKAGE, place, options, "table");
	for (const [name, value] of options as Map<string, unknown>) {
		const kind = fields[name] as Fields[string] | undefined;
		if (kind === undefined) {
			const known = new Array<string>();
			for (const [field] of pairs(fields)) known.push(field);
			fail(PACKAGE, `${place}: "${name}" is not an option. Use ${known.sort().join(", ")}.`);
		}
		if (kind !== "any" && typeOf(value) !== kind) checkType(PACKAGE, `${place}, ${name}`, value, kind);
	}
}

/** Throws unless the value is valid UTF-8 of at most `limit` characters. */
export function checkText(place: string, text: unknown, limit = math.huge): asserts text is string {
	checkType(PACKAGE, place, text, "string");
	const [length] = utf8.len(text as string);
	if (!typeIs(length, "number")) {
		fail(PACKAGE, `${place}: the text is not valid UTF-8. If it was cut short, cut it at utf8.offset.`);
	}
	if (length > limit) fail(PACKAGE, `${place}: ${length} characters are more than the ${limit} allowed. Shorten it.`);
}

/** Throws unless the number is a whole one from 1. */
export function checkCount(place: string, count: number): void {
	if (count < 1 || count % 1 !== 0) refuse(place, "a whole number from 1", count);
}

/** Throws unless the value is a Player. */
export function checkPlayer(place: string, player: unknown): void {
	if (!typeIs(player, "Instance") || !player.IsA("Player")) refuse(place, "a Player", player);
}

/** Checks the options that both ends of a channel take, and any `extra`, and fills in their defaults. */
export function channelOptions(
	place: string,
	options: { readonly channel?: string; readonly queueLimit?: number },
	extra?: Fields,
): { readonly channel: string; readonly queueLimit: number } {
	checkFields(place, options, { channel: "string", queueLimit: "number", ...extra });
	const { channel = "default", queueLimit = DEFAULT_QUEUE_LIMIT } = options;
	if (channel.size() > LONGEST_CHANNEL) refuse(`${place}, channel`, `at most ${LONGEST_CHANNEL} bytes`, channel);
	checkText(`${place}, channel`, channel);
	checkCount(`${place}, queueLimit`, queueLimit);
	return { channel, queueLimit };
}
