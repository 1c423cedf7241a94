import { type Modules, readSource } from "./modules";

/** Wally mounts a package under this name, so its Rojo project has to carry it too. */
const NAME = "inlay";

function manifest(scope: string, version: string): string {
	return `[package]
name = "${scope}/${NAME}"
description = "State, motion, input, dragging and dialogs for the UI that a game already has."
version = "${version}"
license = "MIT"
registry = "https://github.com/UpliftGames/wally-index"
realm = "shared"

[dependencies]
`;
}

/** The files of the Wally package, by path. `scope` is the GitHub user or organisation that publishes it. */
export function toWallyFiles(modules: Modules, scope: string, version: string): Map<string, string> {
	if (!/^[a-z\d-]{1,64}$/.test(scope)) {
		throw new Error(`"${scope}" cannot be a Wally scope. Use up to 64 small letters, digits and dashes.`);
	}
	const files = new Map([
		["wally.toml", manifest(scope, version)],
		["default.project.json", `${JSON.stringify({ name: NAME, tree: { $path: "src" } }, undefined, "\t")}\n`],
		["LICENSE", readSource("LICENSE")],
	]);
	const paths = [...modules.keys()];
	for (const [path, source] of modules) {
		const hasChildren = paths.some((other) => other.startsWith(`${path}/`));
		if (path === "") files.set("src/init.luau", source);
		else files.set(hasChildren ? `src/${path}/init.luau` : `src/${path}.luau`, source);
	}
	return files;
}
