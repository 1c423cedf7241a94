import { float32, int32 } from "../datatypes";
import { robloxTypeOf } from "../datatypes/type-names";
import { toEnumItem } from "../enums";
import { host } from "../host";
import { raise } from "../luau";
import type { Member } from "./class-model";
import { isA, Node, nodeOf } from "./node";

function refuse(member: Member, value: unknown): never {
	raise(`Unable to assign property ${member.name}. ${member.valueType} expected, got ${robloxTypeOf(value)}`);
}

/** Turns a written value into the one that the property would hold, or throws as the engine does. */
export function coerce(node: Node, member: Member, value: unknown): unknown {
	const { valueType } = member;
	if (member.kind === "callback" && (value === undefined || typeIs(value, "function"))) return value;
	if (valueType === "number") {
		if (!typeIs(value, "number")) refuse(member, value);
		if (member.storage === "double") return value;
		return member.storage === "integer" ? int32(value) : float32(value);
	}
	if (valueType === robloxTypeOf(value) && valueType !== "Instance") return value;
	if (valueType === "string" && typeIs(value, "number")) return tostring(value);
	if (valueType.sub(1, 5) === "Enum.") {
		return toEnumItem(valueType.sub(6), value) ?? raise(`Invalid value "${tostring(value)}" for ${valueType}`);
	}
	if (!host.classes.has(valueType)) refuse(member, value);
	if (value === undefined) return undefined;
	const target = nodeOf(value);
	if (!target || !isA(target, valueType)) refuse(member, value);
	if (target.machine !== node.machine) {
		raise(`${member.name} on ${node.machine.name} cannot be set to an Instance on ${target.machine.name}`);
	}
	return value;
}

/** The value of a modelled property as a script reads it, which leaves out StyleSheets. */
export function plainPropertyOf<T>(node: Node, name: string): T {
	const stored = node.values.get(name);
	if (stored !== undefined) return stored as T;
	const member = node.info.members.get(name)!;
	return (member.get ? member.get(node) : member.default) as T;
}

/** The value of a modelled property that is in effect: its style's, unless it differs from its default. */
export function propertyOf<T>(node: Node, name: string): T {
	const value = plainPropertyOf<T>(node, name);
	const { styleOf } = node.machine;
	if (!styleOf || value !== node.info.members.get(name)!.default) return value;
	return (styleOf(node)?.values.get(name) ?? value) as T;
}

/** Fires `Changed` and the property's own signal. */
export function announceChange(node: Node, name: string): void {
	const { signals } = node;
	if (!signals) return;
	signals.get(node.info.members.get(name)!.changeKey)?.fire();
	const changed = signals.get("Changed");
	if (!changed) return;
	if (!isA(node, "ValueBase")) changed.fire(name);
	else if (name === "Value") changed.fire(propertyOf(node, name));
}

/** Sets a stored property from the engine's side: unchecked, uncounted, and announced if it changed. */
export function store(node: Node, name: string, value: unknown): void {
	if (plainPropertyOf(node, name) === value) return;
	if (name === "Name") node.name = value as string;
	else node.values.set(name, value);
	node.machine.revision++;
	node.machine.watcher?.wrote(node, name, value);
	announceChange(node, name);
	node.info.members.get(name)!.stored?.(node, value as never);
}

/** Writes a modelled property with every check that a script's write gets. */
export function assign(node: Node, member: Member, value: unknown): void {
	const coerced = coerce(node, member, value);
	if (member.set) member.set(node, coerced as never);
	else store(node, member.name, coerced);
}
