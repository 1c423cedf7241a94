import { nameType } from "./datatypes/type-names";
import { host } from "./host";
import { raise, withMetatable } from "./luau";

const itemsByEnum = new Map<string, ReadonlyMap<unknown, EnumItem>>();

const itemMetatable = {
	__index: (item: EnumItem, key: unknown): unknown =>
		key === "IsA"
			? (_: EnumItem, name: string): boolean => tostring(item.EnumType) === name
			: raise(`${tostring(key)} is not a valid member of "${tostring(item)}"`),
	__tostring: (item: EnumItem): string => `Enum.${tostring(item.EnumType)}.${item.Name}`,
};
nameType(itemMetatable, "EnumItem");

function createEnum(name: string, values: ReadonlyMap<string, number | string>): object {
	const list: EnumItem[] = [];
	const byKey = new Map<unknown, EnumItem>();
	const metatable = {
		__index: (_: object, key: unknown): never => raise(`${tostring(key)} is not a valid member of "Enum.${name}"`),
		__tostring: (): string => name,
	};
	nameType(metatable, "Enum");
	const find = (_: unknown, key: unknown): EnumItem | undefined => byKey.get(key);
	const members = withMetatable<Record<string, unknown>>(
		{ GetEnumItems: (): EnumItem[] => [...list], FromName: find, FromValue: find },
		metatable,
	);

	for (const [itemName, value] of values) {
		if (typeIs(value, "string")) continue;
		const item = withMetatable<EnumItem>({ Name: itemName, Value: value, EnumType: members }, itemMetatable);
		list.push(table.freeze(item));
		byKey.set(itemName, item).set(value, item);
	}
	for (const [itemName, value] of values) {
		const item = byKey.get(typeIs(value, "string") ? value : itemName)!;
		byKey.set(itemName, item);
		members[itemName] = item;
	}
	list.sort((a, b) => a.Value < b.Value);
	itemsByEnum.set(name, byKey);
	return table.freeze(members);
}

const enums = new Map<string, object>();

function enumNamed(name: string): object {
	let found = enums.get(name);
	if (found === undefined) {
		found = createEnum(name, host.enums.get(name) ?? raise(`${name} is not a valid member of "Enum"`));
		enums.set(name, found);
	}
	return found;
}

const enumsMetatable = {
	__index: (_: object, name: string): object => enumNamed(name),
	__tostring: (): string => "Enums",
};
nameType(enumsMetatable, "Enums");

/** The `Enum` global. Each enum is built when it is first read. */
export const Enum = table.freeze(withMetatable<object>({}, enumsMetatable)) as Enums;

/** The item of an enum that `value` stands for: the item itself, its name or its number. */
export function toEnumItem(enumName: string, value: unknown): EnumItem | undefined {
	const owner = enumNamed(enumName);
	if (!typeIs(value, "table")) return itemsByEnum.get(enumName)!.get(value);
	return rawget(value, "EnumType") === owner ? (value as EnumItem) : undefined;
}
