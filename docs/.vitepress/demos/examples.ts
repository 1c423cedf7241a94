import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

import { filesUnder, ROOT } from "@inlay/sim-host/workspace";

import type { DemoSettings } from "./settings";

/** The examples game, from the root of the checkout. */
export const EXAMPLES = "docs/examples";

const SOURCES = join(ROOT, EXAMPLES, "src");

/** The name of every example: each folder that has a client side. */
export function exampleNames(): string[] {
	return readdirSync(SOURCES).filter((name) =>
		["ts", "tsx"].some((end) => existsSync(join(SOURCES, name, `client.${end}`))),
	);
}

function sourceFiles(name: string): string[] {
	const files = filesUnder(join(SOURCES, name)).filter(
		(file) => /\.tsx?$/.test(file) && !/(^playthrough|\.spec)\.tsx?$/.test(file),
	);
	const isSide = (file: string): number => Number(/^(client|server)\./.test(file));
	return files.sort().sort((a, b) => isSide(b) - isSide(a));
}

/** An example's `demo.json`, over the defaults. */
export function readSettings(name: string): DemoSettings {
	const names = exampleNames();
	if (!names.includes(name)) throw new Error(`There is no example "${name}" (found: ${names.join(", ")}).`);

	const file = join(SOURCES, name, "demo.json");
	const chosen: Partial<DemoSettings> = existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : {};
	const isShared = (chosen.players ?? 1) > 1;
	const defaults: Omit<DemoSettings, "name"> = {
		title: name[0].toUpperCase() + name.slice(1).replaceAll("-", " "),
		summary: "",
		hint: "",
		order: 100,
		replaces: [],
		players: 1,
		desktop: isShared ? [480, 360] : [720, 405],
		phone: isShared ? [360, 400] : [360, 520],
		topbar: 58,
		files: sourceFiles(name),
	};
	const unknown = Object.keys(chosen).find((key) => !(key in defaults));
	if (unknown !== undefined) {
		throw new Error(`${file} has no setting "${unknown}" (known: ${Object.keys(defaults).join(", ")}).`);
	}
	return { ...defaults, ...chosen, name };
}

/** The settings of every example, in the gallery's order. */
export function allDemos(): DemoSettings[] {
	return exampleNames()
		.map(readSettings)
		.sort((a, b) => a.order - b.order);
}

/** The path of one of an example's source files. */
export function sourcePath(name: string, file: string): string {
	const path = join(SOURCES, name, file);
	if (!existsSync(path)) throw new Error(`The example "${name}" has no file "${file}".`);
	return path;
}
