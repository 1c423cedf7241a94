import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

import { CompilerState, Extractor, ExtractorConfig, ExtractorLogLevel } from "@microsoft/api-extractor";

import { folderOf, PACKAGES } from "./packages";

function entryOf(name: string): string {
	return join(folderOf(name), "out", "index.d.ts");
}

function configFor(name: string, folder: string): ExtractorConfig {
	const compilerOptions = {
		module: "preserve",
		moduleResolution: "bundler",
		noLib: true,
		skipLibCheck: true,
		strict: true,
		typeRoots: [join(folderOf("core"), "node_modules/@rbxts")],
		types: ["types", "compiler-types"],
	};
	return ExtractorConfig.prepare({
		configObjectFullPath: undefined,
		packageJsonFullPath: join(folderOf(name), "package.json"),
		configObject: {
			projectFolder: folderOf(name),
			mainEntryPointFilePath: entryOf(name),
			compiler: { overrideTsconfig: { compilerOptions, files: [entryOf(name)] } },
			newlineKind: "lf",
			apiReport: {
				enabled: true,
				reportFileName: name,
				reportFolder: folder,
				reportTempFolder: join(folder, "temp"),
				// A type that an export refers to is public too, whether or not it can be imported.
				includeForgottenExports: true,
			},
			messages: { compilerMessageReporting: { default: { logLevel: ExtractorLogLevel.Error } } },
		},
	});
}

/** API Extractor's report on each built package, by file name. */
export function apiReports(): Map<string, string> {
	const folder = mkdtempSync(join(tmpdir(), "inlay-api-"));
	try {
		const configs = PACKAGES.map((name) => configFor(name, folder));
		// Reading the engine's typings is most of the work, so the packages share one program.
		const compilerState = CompilerState.create(configs[0], { additionalEntryPoints: PACKAGES.map(entryOf) });
		for (const config of configs) {
			const { succeeded } = Extractor.invoke(config, {
				compilerState,
				localBuild: true,
				messageCallback: (message) => (message.handled = message.logLevel !== ExtractorLogLevel.Error),
			});
			if (!succeeded) throw new Error(`API Extractor could not read ${config.mainEntryPointFilePath}`);
		}
		const files = readdirSync(folder).filter((file) => file.endsWith(".api.md"));
		return new Map(files.map((file) => [file, readFileSync(join(folder, file), "utf8")]));
	} finally {
		rmSync(folder, { recursive: true, force: true });
	}
}
