// The settings that `npm init roblox-ts` gives a new game. They change only when those do.

/** A new game's tsconfig.json. */
export const TSCONFIG = {
	compilerOptions: {
		allowSyntheticDefaultImports: true,
		baseUrl: "src",
		downlevelIteration: true,
		experimentalDecorators: true,
		forceConsistentCasingInFileNames: true,
		incremental: true,
		jsx: "react",
		jsxFactory: "React.createElement",
		jsxFragmentFactory: "React.Fragment",
		module: "commonjs",
		moduleDetection: "force",
		moduleResolution: "Node",
		noLib: true,
		outDir: "out",
		resolveJsonModule: true,
		rootDir: "src",
		strict: true,
		target: "ESNext",
		tsBuildInfoFile: "out/tsconfig.tsbuildinfo",
		typeRoots: ["node_modules/@rbxts"],
	},
};

function service(name: string, contents: object): object {
	return { [name]: { $className: name, ...contents } };
}

/** A new game's Rojo project. A game that uses React also maps `@rbxts-js`, as React's own README asks. */
export function rojoProject(usesReact: boolean): object {
	const scopes = ["@rbxts", ...(usesReact ? ["@rbxts-js"] : [])];
	const modules = Object.fromEntries(scopes.map((scope) => [scope, { $path: `node_modules/${scope}` }]));
	return {
		name: "game",
		globIgnorePaths: ["**/package.json", "**/tsconfig.json"],
		tree: {
			$className: "DataModel",
			...service("ServerScriptService", { TS: { $path: "out/server" } }),
			...service("ReplicatedStorage", {
				rbxts_include: { $path: "include", node_modules: { $className: "Folder", ...modules } },
				TS: { $path: "out/shared" },
			}),
			...service("StarterPlayer", service("StarterPlayerScripts", { TS: { $path: "out/client" } })),
			...service("Workspace", { $properties: { FilteringEnabled: true } }),
			...service("HttpService", { $properties: { HttpEnabled: true } }),
			...service("SoundService", { $properties: { RespectFilteringEnabled: true } }),
		},
	};
}
