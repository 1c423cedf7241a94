import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";

import { filesUnder, readManifest, robloxPackages, ROOT } from "@inlay/sim-host/workspace";
import ts from "typescript";

const FOR_ALL = ["inlay-core", "services", "signal"];

/** What a package may import beyond `FOR_ALL`, and the folder of its source in which it may. */
const EXTRAS: Record<string, { packages: string[]; within?: string }> = {
	charm: { packages: ["charm"] },
	"dialog-remote": {
		packages: ["inlay-core/out/gui", "inlay-hydrate", "inlay-spring", "inlay-interaction", "inlay-screen"],
		within: "views/",
	},
	draggable: { packages: ["inlay-core/out/gui"] },
	fusion: { packages: ["fusion"] },
	hydrate: { packages: ["inlay-core/out/gui"] },
	interaction: { packages: ["inlay-core/out/gui", "inlay-input-layout"] },
	jsx: { packages: ["inlay-hydrate"] },
	presence: { packages: ["inlay-reactive-state", "inlay-core/out/gui", "inlay-core/out/motion"] },
	react: { packages: ["react"] },
	roact: { packages: ["roact"] },
	spring: { packages: ["inlay-core/out/motion"] },
	tween: { packages: ["inlay-core/out/motion"] },
	vide: { packages: ["vide"] },
	"virtual-list": { packages: ["inlay-core/out/gui", "inlay-reactive-state"] },
};

function importsOf(name: string) {
	const sources = join(ROOT, "packages", name, "src");
	return filesUnder(sources)
		.filter((file) => /\.tsx?$/.test(file) && !file.startsWith("specs/"))
		.flatMap((file) =>
			ts
				.preProcessFile(readFileSync(join(sources, file), "utf8"))
				.importedFiles.map(({ fileName }) => ({ file, imported: fileName })),
		);
}

for (const name of robloxPackages()) {
	test(`${name} imports only what it may, and declares it`, () => {
		const { dependencies, peerDependencies } = readManifest(join(ROOT, "packages", name));
		const declared = Object.keys({ ...dependencies, ...peerDependencies });
		const { packages = [], within = "" } = EXTRAS[name] ?? {};
		const imports = importsOf(name);

		for (const { file, imported } of imports) {
			assert.doesNotMatch(imported, /\bspecs\b/, `${file} imports a spec`);
			if (imported.startsWith(".")) continue;
			const allowed = [...FOR_ALL, ...(file.startsWith(within) ? packages : [])].map((bare) => `@rbxts/${bare}`);
			assert.ok(allowed.includes(imported), `${file} may not import ${imported}`);
			const dependency = imported.split("/", 2).join("/");
			assert.ok(
				declared.includes(dependency),
				`${file} imports ${imported}, which package.json does not declare`,
			);
		}
		for (const dependency of Object.keys(dependencies ?? {})) {
			assert.ok(
				imports.some(({ imported }) => imported === dependency),
				`nothing imports ${dependency}`,
			);
		}
		// The testing package holds no state, and is for games without the other packages too.
		if (name !== "core" && name !== "testing")
			assert.ok(peerDependencies?.["@rbxts/inlay-core"], "core must be a peer, so that a game has one graph");
	});
}
