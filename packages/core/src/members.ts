/** Reads a table's own or inherited member without running a metamethod, which a strict object may use to throw. */
export function rawMember(value: unknown, key: string): unknown {
	while (typeIs(value, "table")) {
		const member = rawget(value, key);
		if (member !== undefined) return member;
		const metatable: unknown = getmetatable(value);
		const inherited = typeIs(metatable, "table") ? rawget(metatable, "__index") : undefined;
		if (rawequal(inherited, value)) break;
		value = inherited;
	}
	return undefined;
}
