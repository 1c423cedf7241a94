import ts from "typescript";

import { buildBundle } from "../src/bundle";
import { toModelFile } from "../src/model";
import { publicInterfaces } from "../src/public-interfaces";
import { testCases } from "./run-cases";

const interfaces = publicInterfaces().filter(
	({ name, parent }) => (parent as ts.SourceFile).fileName !== "core-motion" || name.text === "Moving",
);

function functionTypeOf(type?: ts.TypeNode): { parameters: readonly unknown[] } | undefined {
	if (type === undefined) return undefined;
	if (ts.isParenthesizedTypeNode(type)) return functionTypeOf(type.type);
	if (ts.isIntersectionTypeNode(type)) return functionTypeOf(type.types[0]);
	if (type.getText() === "Dispose") return { parameters: [] };
	return ts.isFunctionTypeNode(type) ? type : undefined;
}

/** Each member, inherited or not: a `method`, a `plain` function, or a field with the name of its type. */
function membersOf(declaration: ts.InterfaceDeclaration): object[] {
	const bases = declaration.heritageClauses?.[0].types.map(({ expression }) => expression.getText()) ?? [];
	const own = declaration.members.map((member) => {
		const [name, { type }] = [member.name!.getText(), member as ts.PropertySignature];
		if (ts.isMethodSignature(member)) {
			const takesArguments = member.parameters.some((parameter) => parameter.name.getText() !== "this");
			return { name, kind: "method", takesArguments };
		}
		if (functionTypeOf(type)) return { name, kind: "plain" };
		return { name, kind: "field", type: type && ts.isTypeReferenceNode(type) ? type.typeName.getText() : "" };
	});
	return [...own, ...interfaces.filter(({ name }) => bases.includes(name.text)).flatMap(membersOf)];
}

testCases("calls", () => ({
	"Inlay.rbxm": toModelFile(buildBundle()),
	"declared.json": Object.fromEntries(
		interfaces.map((each) => [each.name.text.replace(/_\d$/, ""), membersOf(each)]),
	),
}));
