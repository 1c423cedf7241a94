import ts from "typescript";

import { readSource } from "./modules";
import { BRIDGES, PIECES } from "./pieces";

/** The interfaces in the API reports of the bundle's packages. Core's motion entry has the one that springs extend. */
export function publicInterfaces(): ts.InterfaceDeclaration[] {
	return [...PIECES, ...BRIDGES, "core-motion"].flatMap((name) => {
		const [, declarations] = readSource("tools/release/api", `${name}.api.md`).split(/^```(?:ts)?$/m);
		const { statements } = ts.createSourceFile(name, declarations, ts.ScriptTarget.Latest, true);
		return statements.filter(ts.isInterfaceDeclaration);
	});
}
