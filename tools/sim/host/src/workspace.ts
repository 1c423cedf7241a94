import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, delimiter, join, sep } from "node:path";
import { fileURLToPath } from "node:url";

import { compile } from "./build/compile";
import { buildIfStale } from "./build/stamp";

/** The root of the checkout. */
export const ROOT = fileURLToPath(new URL("../../../..", import.meta.url));

/** The parts of a package.json that the tools read. */
export interface Manifest {
	name: string;
	version: string;
	main?: string;
	types?: string;
	scripts?: Record<string, string>;
	dependencies?: Record<string, string>;
	peerDependencies?: Record<string, string>;
	devDependencies?: Record<string, string>;
}

/** Reads the package.json in a folder. */
export function readManifest(directory: string): Manifest {
	return JSON.parse(readFileSync(join(directory, "package.json"), "utf8"));
}

/** The files under a folder, from that folder and with forward slashes. */
export function filesUnder(folder: string): string[] {
	return readdirSync(folder, { recursive: true, encoding: "utf8" }).map((file) => file.split(sep).join("/"));
}

/** The folder of each workspace package, from the root and with forward slashes. */
export function workspaceFolders(): string[] {
	return ["packages", "tools", "tools/sim", "docs"]
		.filter((parent) => existsSync(join(ROOT, parent)))
		.flatMap((parent) => readdirSync(join(ROOT, parent)).map((name) => `${parent}/${name}`))
		.filter((folder) => existsSync(join(ROOT, folder, "package.json")));
}

/** The folder name of each roblox-ts package. `packages` also holds the command, which runs on Node. */
export function robloxPackages(): string[] {
	return workspaceFolders()
		.filter(
			(folder) => folder.startsWith("packages/") && readManifest(join(ROOT, folder)).name.startsWith("@rbxts/"),
		)
		.map((folder) => basename(folder));
}

/** The workspace folders that a package depends on directly. */
function dependenciesOf(folder: string, folderOf: ReadonlyMap<string, string>): string[] {
	const { dependencies, peerDependencies, devDependencies } = readManifest(join(ROOT, folder));
	const names = Object.keys({ ...dependencies, ...peerDependencies, ...devDependencies });
	return names.flatMap((name) => folderOf.get(name) ?? []);
}

/** The folders and all that they depend on, each after its own dependencies. */
function inBuildOrder(folders: readonly string[]): string[] {
	const folderOf = new Map(workspaceFolders().map((folder) => [readManifest(join(ROOT, folder)).name, folder]));
	const [seen, ordered] = [new Set<string>(), new Array<string>()];
	const visit = (folder: string): void => {
		if (seen.has(folder)) return;
		seen.add(folder);
		dependenciesOf(folder, folderOf).forEach(visit);
		ordered.push(folder);
	};
	folders.forEach(visit);
	return ordered;
}

/** What a package's own build reads. */
function inputsOf(folder: string): string[] {
	const names = ["src", "scripts", "package.json", "tsconfig.json", "default.project.json", "bootstrap.luau"];
	return names.map((name) => join(ROOT, folder, name));
}

function runScript(script: string, directory: string): void {
	const tools = [directory, ROOT].map((folder) => join(folder, "node_modules", ".bin"));
	const env = { ...process.env, PATH: [...tools, process.env.PATH].join(delimiter) };
	const { status, stdout, stderr } = spawnSync(script, { cwd: directory, shell: true, encoding: "utf8", env });
	if (status !== 0) throw new Error(stdout + stderr);
}

function buildPackage(folder: string): void {
	const directory = join(ROOT, folder);
	const script = readManifest(directory).scripts?.build;
	if (script === undefined) return;
	// The site has no `src`, and is made from files all over the checkout.
	if (!existsSync(join(directory, "src"))) return runScript(script, directory);

	const rbxtsc = /^rbxtsc(?: --type (\w+))?$/.exec(script);
	// A compiled package depends only on the declarations of others, while a bundle holds their code.
	const inputs = (rbxtsc ? [folder] : inBuildOrder([folder])).flatMap(inputsOf);
	const settings = ["tsconfig.base.json", "pnpm-workspace.yaml"].map((name) => join(ROOT, name));
	buildIfStale(directory, [...inputs, ...settings], () => {
		console.error(`Building ${folder}`);
		if (rbxtsc) return compile(directory, rbxtsc[1]).filter((file) => !file.includes("/node_modules/.pnpm/"));
		runScript(script, directory);
		return [];
	});
}

/** Builds the simulator and the packages in the folders, with what they need, where stale. Exits if that fails. */
export function build(folders: readonly string[]): void {
	for (const folder of inBuildOrder(["tools/sim/host", ...folders])) {
		try {
			buildPackage(folder);
		} catch (problem) {
			console.error(`${problem instanceof Error ? problem.message : problem}\nThe build of ${folder} failed.`);
			process.exit(1);
		}
	}
}
