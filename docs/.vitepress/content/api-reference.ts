import { existsSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

import { filesUnder, readManifest, robloxPackages, ROOT } from "@inlay/sim-host/workspace";

import { DOCS } from "./pages";

const PACKAGES = join(ROOT, "packages");
const OUTPUT = join(DOCS, "api");
const INDEX = join(OUTPUT, "index.md");
const SETTINGS = join(DOCS, "typedoc.json");

function isCurrent(names: string[]): boolean {
	if (!existsSync(INDEX)) return false;
	const declarations = names
		.map((name) => join(PACKAGES, name, "out"))
		.flatMap((out) => filesUnder(out).map((file) => join(out, file)))
		.filter((file) => file.endsWith(".d.ts"));
	const written = statSync(INDEX).mtimeMs;
	return [SETTINGS, fileURLToPath(import.meta.url), ...declarations].every(
		(file) => statSync(file).mtimeMs < written,
	);
}

function indexOf(names: string[]): string {
	const rows = names.map((name) => {
		const { description } = readManifest(join(PACKAGES, name)) as { description?: string };
		return `| [${name}](${name}.md) | ${description} |`;
	});
	const intro = "Every export, generated from the declarations that each package ships.";
	const head = ["---", "title: Overview", "order: 0", "---", "", "# API reference", "", intro, ""];
	return [...head, "| Package | Does |", "|-|-|", ...rows, ""].join("\n");
}

/** Writes a page for each package into `docs/api`, from its built declarations, unless those are up to date. */
export async function writeApiReference(): Promise<void> {
	const names = robloxPackages();
	if (isCurrent(names)) return;

	const { Application, Converter, ReflectionKind } = await import("typedoc");
	const typedoc = await Application.bootstrapWithPlugins({ options: SETTINGS });
	typedoc.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
		for (const entry of project.children ?? []) entry.name = entry.name.split("/")[0];
		// A namespace such as JSX is for the compiler, and would turn its package's page into a folder.
		for (const space of project.getReflectionsByKind(ReflectionKind.Namespace)) project.removeReflection(space);
	});
	const project = await typedoc.convert();
	if (project) await typedoc.generateOutputs(project);
	const missing = names.filter((name) => !existsSync(join(OUTPUT, `${name}.md`)));
	if (typedoc.logger.hasErrors() || missing.length > 0) {
		throw new Error(`TypeDoc failed (no page for: ${missing.join(", ")}). Build the packages first.`);
	}
	writeFileSync(INDEX, indexOf(names));
}
