/** A module of `src/suites`. Each runs on a VM of its own. */
export interface Suite {
	readonly name: string;
	/** The table that its rows go in. */
	readonly section: Section;
	/** Globals that the simulator would replace with slower Luau functions, and that these rows can do without. */
	readonly native: readonly string[];
	readonly rounds: number;
}

/** A table of the report. All but `costs` compare Inlay with others. */
export type Section =
	"screen" | "graph" | "springs" | "tweens" | "instances" | "by-hand" | "lists" | "memory" | "costs";

const ALL = ["type", "typeof", "coroutine"];

/** Every suite. */
export const SUITES: readonly Suite[] = [
	{ name: "screen", section: "screen", native: ["coroutine"], rounds: 15 },
	{ name: "graph", section: "graph", native: ALL, rounds: 21 },
	{ name: "number-springs", section: "springs", native: ALL, rounds: 11 },
	{ name: "datatype-springs", section: "springs", native: ["coroutine"], rounds: 9 },
	{ name: "number-tweens", section: "tweens", native: ALL, rounds: 11 },
	{ name: "datatype-tweens", section: "tweens", native: ["coroutine"], rounds: 9 },
	{ name: "instances", section: "instances", native: [], rounds: 11 },
	{ name: "tags", section: "by-hand", native: [], rounds: 7 },
	{ name: "dragging", section: "by-hand", native: [], rounds: 11 },
	{ name: "presence", section: "by-hand", native: [], rounds: 11 },
	{ name: "jsx", section: "by-hand", native: [], rounds: 21 },
	{ name: "virtual-list", section: "lists", native: [], rounds: 11 },
	{ name: "memory", section: "memory", native: ALL, rounds: 1 },
	{ name: "costs", section: "costs", native: ["coroutine"], rounds: 11 },
];

/** These tell a TweenInfo or an enum from a table, which takes the simulator's `typeof`. They do not run in a frame. */
const CHECK_DATATYPES = ["fusion/src/Animation/Tween.lua", "tween/out/easing.luau"];

/** The simulator's globals that one file does not get. */
export function withheldFrom(file: string, suite: Suite): string[] {
	if (CHECK_DATATYPES.some((ending) => file.endsWith(ending))) return [];
	const withheld = [...suite.native];
	// The harness needs the real clock, while Fusion's springs and tweens need the simulated one.
	if (file.startsWith("tools/bench/out/")) withheld.push("os");
	return withheld;
}
