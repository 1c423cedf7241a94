import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

/** Writes files to a temporary folder for the length of `use`. Objects are written as JSON. */
export async function withFiles<T>(
	files: Record<string, string | object>,
	use: (directory: string) => T | Promise<T>,
): Promise<T> {
	const directory = mkdtempSync(join(tmpdir(), "inlay game "));
	try {
		for (const [name, content] of Object.entries(files)) {
			mkdirSync(dirname(join(directory, name)), { recursive: true });
			writeFileSync(join(directory, name), typeof content === "string" ? content : JSON.stringify(content));
		}
		return await use(directory);
	} finally {
		rmSync(directory, { recursive: true });
	}
}

/** A Rojo project that maps each service to a folder. */
export function project(folders: Record<string, string>, extra: object = {}): object {
	const services = Object.entries(folders).map(([service, $path]) => [service, { $path }]);
	return { name: "game", tree: { $className: "DataModel", ...Object.fromEntries(services) }, ...extra };
}
