import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import fs, { readdirSync, readFileSync } from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { join } from "node:path";
import { mock, test } from "node:test";
import { fileURLToPath } from "node:url";

import { readPath } from "@inlay/files/read";
import type { PlaceNode } from "@inlay/files/tree";
import { withFiles } from "@inlay/files/with-files";

import { buildBundle, bundleVersion } from "../src/bundle";
import { toModelFile } from "../src/model";
import { toWallyFiles } from "../src/wally";
import { writeBundle } from "../src/write";

const modules = buildBundle();
const model = toModelFile(modules);

function expectedSources(root: string) {
	const fullName = (path: string) => [root, ...path.split("/").filter(Boolean)].join(".");
	return Object.fromEntries([...modules].map(([path, source]) => [fullName(path), source]));
}

function sourcesAt(path: string) {
	const { roots, sources } = readPath(path, { displayRoot: path, missingPaths: "refuse" });
	const entriesOf = (node: PlaceNode, name: string): string[][] => [
		...(node.className === "ModuleScript" ? [[name, sources[node.source!]]] : []),
		...node.children.flatMap((child) => entriesOf(child, `${name}.${child.name}`)),
	];
	return Object.fromEntries(roots.flatMap((root) => entriesOf(root, root.name)));
}

test("the model file and the Wally package hold the same scripts, and nothing older", () =>
	withFiles({ "wally/src/Old.luau": "" }, (folder) => {
		const written = writeBundle(folder, "some-one");
		assert.deepEqual(sourcesAt(written.model), expectedSources("Inlay"));
		assert.deepEqual(sourcesAt(join(written.wally, "default.project.json")), expectedSources("inlay"));
		assert.deepEqual(readdirSync(written.wally).sort(), ["LICENSE", "default.project.json", "src", "wally.toml"]);

		const manifest = readFileSync(join(written.wally, "wally.toml"), "utf8").split("\n");
		for (const line of ['name = "some-one/inlay"', `version = "${bundleVersion()}"`, 'realm = "shared"']) {
			assert.ok(manifest.includes(line), line);
		}
	}));

const lune = process.env.LUNE ?? "lune";
const lacksLune = process.env.LUNE === undefined && spawnSync(lune, ["--version"]).status !== 0;
if (lacksLune) console.error("Skipped: reading Inlay.rbxm with Lune. Put it on the PATH, or name it in LUNE.");

test("Lune reads every script of the model file", { skip: lacksLune }, () =>
	withFiles({ "Inlay.rbxm": model }, (folder) => {
		const script = fileURLToPath(new URL("read-model.luau", import.meta.url));
		const output = execFileSync(lune, ["run", script, join(folder, "Inlay.rbxm")], { maxBuffer: Infinity });
		assert.deepEqual(JSON.parse(output.toString()), expectedSources("Inlay"));
	}),
);

test("a checkout with Windows line ends gives the same bytes", () => {
	const read = fs.readFileSync;
	const readAsOnWindows = mock.method(fs, "readFileSync", (...args: Parameters<typeof read>) => {
		const content = read(...args);
		return typeof content === "string" ? content.replace(/\r?\n/g, "\r\n") : content;
	});
	syncBuiltinESMExports();
	try {
		assert.ok(Buffer.from(model).equals(toModelFile(buildBundle())));
		assert.ok(readAsOnWindows.mock.callCount() > modules.size / 2);
	} finally {
		readAsOnWindows.mock.restore();
		syncBuiltinESMExports();
	}
});

test("no two files differ only in case, and Rojo takes none for a Script", () => {
	const paths = [...toWallyFiles(modules, "inlay", "1.0.0").keys()].map((path) => path.toLowerCase());
	assert.equal(new Set(paths).size, paths.length);
	assert.deepEqual(
		paths.filter((path) => /\.(client|server|spec)\./.test(path)),
		[],
	);
});

test("no script needs roblox-ts, or is too long for Studio to set as a Source", () => {
	for (const [path, source] of modules) {
		assert.doesNotMatch(source, /\b_G\b|\bTS\.|\bgetfenv\b/, path);
		assert.ok(source.length < 200_000, path);
	}
});

test("the libraries inside keep their licences", () => {
	assert.match(modules.get("")!, /Copyright .* Inlay/);
	assert.match(modules.get("Internal/Promise")!, /Copyright .* Eryn[^]*Permission is hereby granted/);
	assert.match(modules.get("Internal/Signal")!, /Copyright .* Validark[^]*Permission to use/);
});

test("a scope that Wally would refuse is refused", () => {
	assert.throws(() => toWallyFiles(modules, "Some One", "1.0.0"), /"Some One" cannot be a Wally scope/);
});
