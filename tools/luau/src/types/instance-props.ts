import ts from "typescript";

import type { Parts } from "./context";
import { type Field, union } from "./syntax";

/** The classes that can be made, by name. */
function creatableClasses({ checker }: Parts): Map<string, ts.Type> {
	const table = checker.resolveName("CreatableInstances", undefined, ts.SymbolFlags.Type, false)!;
	const entries = checker.getDeclaredTypeOfSymbol(table).getProperties();
	return new Map(entries.map((entry) => [entry.name, checker.getTypeOfSymbol(entry)]));
}

function isGui(type: ts.Type): boolean {
	return ["_nominal_GuiBase2d", "_nominal_UIBase"].some((brand) => type.getProperty(brand) !== undefined);
}

/** The declarations of some classes' properties and events, by name. */
function membersOf(classes: readonly ts.Type[]): Map<string, ts.PropertySignature[]> {
	const members = new Map<string, ts.PropertySignature[]>();
	for (const symbol of new Set(classes.flatMap((type) => type.getProperties()))) {
		const member = symbol.valueDeclaration;
		if (member === undefined || !ts.isPropertySignature(member) || !/^[A-Z]/.test(symbol.name)) continue;
		// A callback, such as OnAdEvent, is no prop.
		if (member.type!.getText().startsWith("((")) continue;
		members.set(symbol.name, [...(members.get(symbol.name) ?? []), member]);
	}
	return members;
}

/** What a prop of one type accepts. */
function valueFor({ type }: ts.PropertySignature, parts: Parts): string {
	const [text, resolved] = [type!.getText(), parts.checker.getTypeFromTypeNode(type!)];
	if (text.startsWith("Enum.")) return `WideProperty<${text} | string>`;
	const isReference = resolved.getNonNullableType().getProperty("_nominal_Instance") !== undefined;
	if (isReference) return "WideProperty<Instance?>";
	return `Property<${parts.translate(type!)}>`;
}

/** The one type that all have, or else a type that fits any. */
function sharedType(types: readonly string[], fallback: string): string {
	return new Set(types).size === 1 ? types[0] : fallback;
}

/** The names of the GUI classes, for autocomplete, or any other string. */
export function classNames(parts: Parts): string {
	const names = [...creatableClasses(parts)].filter(([, type]) => isGui(type)).map(([name]) => `"${name}"`);
	return union([...names.sort(), "string"]);
}

/**
 * A field for each property, event and change handler of the GUI classes. Luau cannot pick fields by class, so one
 * table serves all, and a property takes what it takes on any class: `Size` is also a part's Vector3.
 */
export function instanceFields(parts: Parts): Field[] {
	const classes = [...creatableClasses(parts).values()];
	const [ofGui, ofAll] = [membersOf(classes.filter(isGui)), membersOf(classes)];
	const isWritable = ({ modifiers }: ts.PropertySignature): boolean => modifiers === undefined;
	const fields = new Map<string, string>();

	for (const [name, members] of ofGui) {
		const nodes = members.map(({ type }) => type!);
		const signals = nodes
			.filter(ts.isTypeReferenceNode)
			.filter((node) => node.typeName.getText() === "RBXScriptSignal");
		if (name === "Changed") fields.set("onChanged", "(property: string) -> ()");
		else if (signals.length > 0) {
			const handlers = signals.map(({ typeArguments }) => parts.translate(typeArguments![0]));
			fields.set(`on${name}`, sharedType(handlers, "(...any) -> ()"));
		} else {
			const values = ofAll
				.get(name)!
				.filter(isWritable)
				.map((member) => valueFor(member, parts));
			if (members.some(isWritable)) fields.set(name, union(values.sort()));
			if (ofGui.has(`${name}Changed`)) continue;
			fields.set(`on${name}Changed`, `(value: ${sharedType(nodes.map(parts.translate), "any")}) -> ()`);
		}
	}
	return [...fields.keys()].sort().map((name) => ({ name, type: fields.get(name)!, isOptional: true }));
}
