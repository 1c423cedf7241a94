import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

import { readManifest } from "@inlay/sim-host/workspace";

import { COMMAND, folderOf, PREFIX, PUBLISHED } from "./packages";
import { run } from "./run";
import { tarballOf } from "./tarballs";

type Dependencies = Record<string, string>;

interface GameManifest {
	packageManager?: string;
	dependencies?: Dependencies;
	devDependencies?: Dependencies;
	pnpm?: { overrides?: Dependencies };
}

/** Where a game keeps the tarballs, so that it builds on a machine without the clone. */
export const VENDOR = "vendor/inlay";
const FOR_DEVELOPMENT = [COMMAND, "testing"];
const LOCKFILES = { "pnpm-lock.yaml": "pnpm", "yarn.lock": "yarn", "bun.lock": "bun", "bun.lockb": "bun" };

function npmNameOf(piece: string): string {
	return readManifest(folderOf(piece)).name;
}

function readGameManifest(game: string): { text: string; manifest: GameManifest } {
	const file = join(game, "package.json");
	if (!existsSync(file))
		throw new Error(`${game} has no package.json. Pass the game's folder, or run npm init there.`);
	const text = readFileSync(file, "utf8");
	try {
		return { text, manifest: JSON.parse(text.replace(/^\uFEFF/, "")) };
	} catch (problem) {
		throw new Error(`${file} is not JSON: ${(problem as Error).message}`);
	}
}

function managerOf(game: string, { packageManager }: GameManifest): "npm" | "pnpm" {
	const locked = Object.entries(LOCKFILES).find(([file]) => existsSync(join(game, file)))?.[1];
	const manager = packageManager?.split("@")[0] ?? locked ?? "npm";
	if (manager === "npm" || manager === "pnpm") return manager;
	throw new Error(`${game} uses ${manager}, and this knows npm and pnpm. Add the tarballs of npm run pack yourself.`);
}

/** A piece, and every other that its manifest leads to. */
function withDependencies(piece: string): string[] {
	const { dependencies, peerDependencies } = readManifest(folderOf(piece));
	const names = Object.keys({ ...dependencies, ...peerDependencies }).filter((name) => name.startsWith(PREFIX));
	return [piece, ...names.flatMap((name) => withDependencies(name.slice(PREFIX.length)))];
}

/**
 * The pieces to install for those that are asked for: with their dependencies, and with those that the game has
 * already, so that all come from one commit. Throws if the game or a name will not do.
 */
export function piecesFor(game: string, asked: readonly string[]): string[] {
	const { manifest } = readGameManifest(game);
	managerOf(game, manifest);
	const present = { ...manifest.dependencies, ...manifest.devDependencies };
	if ("@rbxts/inlay" in present) {
		throw new Error(`${game} has @rbxts/inlay, which holds every piece. Uninstall it first, or it has two cores.`);
	}
	const wanted = asked.map((name) => {
		const piece = PUBLISHED.find((each) => each === name || npmNameOf(each) === name);
		if (piece === undefined) throw new Error(`There is no package "${name}" (found: ${PUBLISHED.join(", ")}).`);
		return piece;
	});
	const pieces = [...wanted, ...PUBLISHED.filter((piece) => npmNameOf(piece) in present)];
	if (pieces.length === 0) throw new Error(`Name the packages to add (found: ${PUBLISHED.join(", ")}).`);
	return [...new Set(pieces.flatMap(withDependencies))].sort();
}

/** Copies a tarball into the game. Its name holds a hash, since package managers cache a file by its path. */
function vendor(game: string, piece: string, tarballs: string): string {
	const bytes = readFileSync(tarballOf(piece, tarballs));
	const file = `${piece}-${createHash("sha1").update(bytes).digest("hex").slice(0, 8)}.tgz`;
	writeFileSync(join(game, VENDOR, file), bytes);
	return file;
}

function keepOnly(game: string, files: readonly string[]): void {
	for (const file of readdirSync(join(game, VENDOR))) {
		if (/-[0-9a-f]{8}\.tgz$/.test(file) && !files.includes(file)) rmSync(join(game, VENDOR, file));
	}
}

/** Installs pieces from a folder of tarballs. If the package manager fails, the game keeps the manifest that it had. */
export async function addToGame(game: string, pieces: readonly string[], tarballs: string): Promise<void> {
	const { text, manifest } = readGameManifest(game);
	const manager = managerOf(game, manifest);
	mkdirSync(join(game, VENDOR), { recursive: true });
	const earlier = readdirSync(join(game, VENDOR));
	const files = pieces.map((piece) => {
		const [name, file] = [npmNameOf(piece), vendor(game, piece, tarballs)];
		const isForDevelopment = manifest.devDependencies?.[name] ?? FOR_DEVELOPMENT.includes(piece);
		const kind = isForDevelopment && !manifest.dependencies?.[name] ? "devDependencies" : "dependencies";
		(manifest[kind] ??= {})[name] = `file:${VENDOR}/${file}`;
		// pnpm looks for a dependency in the registry even when the game has its tarball.
		if (manager === "pnpm") ((manifest.pnpm ??= {}).overrides ??= {})[name] = `file:${VENDOR}/${file}`;
		return file;
	});

	const edited = `${JSON.stringify(manifest, undefined, /^[ \t]+/m.exec(text)?.[0] ?? "\t")}\n`;
	writeFileSync(join(game, "package.json"), text.includes("\r\n") ? edited.replaceAll("\n", "\r\n") : edited);
	try {
		await run(
			game,
			manager,
			"install",
			"--prefer-offline",
			...(manager === "pnpm" ? ["--no-frozen-lockfile"] : []),
		);
	} catch (problem) {
		writeFileSync(join(game, "package.json"), text);
		keepOnly(game, earlier);
		throw problem;
	}
	keepOnly(game, files);
}
