import { buildGame } from "@inlay/sim-host/game";
import type { Place, PlaceNode } from "@inlay/sim-host/place";
import { ROOT } from "@inlay/sim-host/workspace";

import type { Snippet } from "./snippets";

/** The specs that run the Luau blocks, and their helpers. */
export const SPECS = "tools/docs-checks/luau";

const PEERS = "docs/examples/node_modules/@rbxts";

/** The frameworks, where Wally would put them. React's modules expect to be siblings. */
const PACKAGES = {
	$path: "node_modules/.pnpm/node_modules/@rbxts-js",
	Charm: { $path: `${PEERS}/charm/src` },
	Fusion: { $path: `${PEERS}/fusion/src` },
	Roact: { $path: `${PEERS}/roact/src` },
	Vide: { $path: `${PEERS}/vide/src` },
};

/** A block's code on its own lines of the Markdown. Unless it returns, it ends by handing its locals to the spec. */
function sourceOf({ line, code }: Snippet): string {
	const locals = [...code.matchAll(/^local (?:function )?(\w+)/gm)].map(([, name]) => `${name} = ${name}`);
	const ending = /^return\b/m.test(code) ? "" : `_G.snippetLocals = { ${locals.join(", ")} }\nreturn nil`;
	return "\n".repeat(line) + code + ending;
}

/** A game with the model file and, under `ReplicatedStorage.Snippets.<name>`, each block as every kind of script. */
export function snippetGame(modelFile: string, snippets: Snippet[]): Place {
	const ReplicatedStorage = {
		Inlay: { $path: modelFile },
		Packages: PACKAGES,
		Simulator: { $path: "tools/sim/engine/out/init.luau" },
		Specs: { $path: SPECS },
	};
	const tree = { $className: "DataModel", ReplicatedStorage };
	const place = buildGame({ tree, globIgnorePaths: ["**/package.json", "**/tsconfig.json"] }, ROOT);

	const children = snippets.map((snippet): PlaceNode => {
		const source = `${snippet.file}#${snippet.name}`;
		place.sources[source] = sourceOf(snippet);
		const kinds = ["LocalScript", "Script", "ModuleScript"];
		const scripts = kinds.map((className) => ({ name: className, className, source, children: [] }));
		return { name: snippet.name!, className: "Folder", children: scripts };
	});
	const storage = place.root.children.find(({ name }) => name === "ReplicatedStorage")!;
	storage.children.push({ name: "Snippets", className: "Folder", children });
	return place;
}
