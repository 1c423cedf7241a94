/** The packages that Luau users get, each as a ModuleScript of the bundle. */
export const PIECES: readonly string[] = [
	"core",
	"reactive-state",
	"hydrate",
	"spring",
	"tween",
	"presence",
	"input-layout",
	"screen",
	"interaction",
	"tag-visibility",
	"draggable",
	"virtual-list",
	"dialog-remote",
];

/** The packages whose ModuleScript is a function, which takes the user's copy of the framework. */
export const BRIDGES: readonly string[] = ["react", "roact", "fusion", "vide", "charm"];

/** The name of a package's ModuleScript: `reactive-state` gives `ReactiveState`. */
export function moduleNameOf(packageName: string): string {
	return packageName.replace(/(?:^|-)(\w)/g, (_, letter: string) => letter.toUpperCase());
}

/** What Luau users get of core. Its other exports are for the authors of packages. Other pieces give all of theirs. */
export const CORE_EXPORTS: readonly string[] = [
	"batch",
	"clean",
	"computed",
	"createContext",
	"createEvent",
	"effect",
	"external",
	"isReadable",
	"isWritable",
	"observe",
	"onCleanup",
	"onFrame",
	"openScope",
	"read",
	"root",
	"scope",
	"state",
	"toReadable",
	"untrack",
	"whenDestroyed",
];

/** The types of core that go with those. */
export const CORE_TYPES: readonly string[] = [
	"Behavior",
	"Cleanup",
	"Context",
	"Dispose",
	"Emitter",
	"ExternalOptions",
	"FramePhase",
	"Listenable",
	"Readable",
	"Source",
	"State",
	"StateOptions",
	"Writable",
];

/** Functions that return an array in TypeScript, for destructuring, and its items as separate values in Luau. */
export const RETURN_SEVERAL: readonly string[] = ["splitProps"];
