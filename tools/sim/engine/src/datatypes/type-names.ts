//!optimize 2

const typeNames = new Map<unknown, string>();
const primitiveNames = new Map<unknown, string>();

/** Makes every table that has `metatable` pass for the engine type `name`. */
export function nameType(metatable: object, name: string): void {
	typeNames.set(metatable, name);
	primitiveNames.set(metatable, name === "Vector3" ? "vector" : "userdata");
}

/** The `typeof` that game scripts see. */
export function robloxTypeOf(value: unknown): string {
	const primitive = typeOf(value);
	return primitive === "table" ? (typeNames.get(getmetatable(value as object)) ?? primitive) : primitive;
}

/** The `type` that game scripts see. */
export function robloxType(value: unknown): string {
	const primitive = typeOf(value);
	return primitive === "table" ? (primitiveNames.get(getmetatable(value as object)) ?? primitive) : primitive;
}
