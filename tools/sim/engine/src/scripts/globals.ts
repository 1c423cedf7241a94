import { datatypeGlobals } from "../datatypes";
import { createDateTimeLibrary } from "../datatypes/date-time";
import { robloxType, robloxTypeOf } from "../datatypes/type-names";
import { Enum } from "../enums";
import { host } from "../host";
import { argument } from "../instances/arguments";
import { nodeOf } from "../instances/node";
import { createNode } from "../instances/proxy";
import { copyNode, serviceOf, setParent } from "../instances/tree";
import { entriesOf, notSimulated, raise } from "../luau";
import { unixTimeOf } from "../world/clock";
import { log, Machine, perMachine } from "../world/machine";
import { graphemes } from "./graphemes";
import { createProfiler } from "./profiler";
import { createCoroutineLibrary, createLegacyGlobals, createTaskLibrary } from "./task";

/** Where `os.clock` starts. Not zero, as its baseline means nothing in Roblox. */
const CLOCK_BASELINE = 1000;
/** What each reading adds to `os.clock`. Code takes time in Roblox, and some libraries order events by it. */
const CLOCK_TICK = 1e-10;

const UNMODELLED_FUNCTIONS = ["UserSettings", "settings"];

function printer(machine: Machine, kind: "print" | "warning"): Callback {
	return host.withArgumentCount((count, ...values) => {
		const parts: string[] = [];
		for (const index of $range(0, count - 1)) parts.push(tostring(values[index]));
		log(machine, kind, parts.join(" "));
	});
}

function extend(library: object, additions: Record<string, Callback>): object {
	return table.freeze({ ...library, ...additions });
}

/** `Instance.new` on a machine. */
export function createInstance(machine: Machine, className: unknown, parent?: Instance): Instance {
	const name = argument(className, "string");
	if (!host.classes.get(name)?.creatable) raise(`Unable to create an Instance of type "${name}"`);
	const node = createNode(machine, name);
	if (parent) setParent(node, nodeOf(parent));
	return node.proxy;
}

/** The globals that Roblox adds to Luau, as the scripts of one machine see them. */
export const globalsOf = perMachine((machine) => {
	const { scheduler } = machine.world;
	let clockReadings = 0;
	const doNothing = (): void => {};
	const globals = new Map<string, unknown>();
	for (const name of UNMODELLED_FUNCTIONS) globals.set(name, () => notSimulated(name));
	const modelled: Record<string, unknown> = {
		...datatypeGlobals,
		...createLegacyGlobals(scheduler),
		DateTime: createDateTimeLibrary(() => unixTimeOf(machine)),
		_G: {},
		shared: {},
		game: machine.game.proxy,
		workspace: serviceOf(machine, "Workspace").proxy,
		Enum,
		Game: machine.game.proxy,
		Workspace: serviceOf(machine, "Workspace").proxy,
		Instance: {
			["new"]: (className: unknown, parent?: Instance) => createInstance(machine, className, parent),
			fromExisting: (original: unknown) => copyNode(nodeOf(argument(original, "Instance")), machine).proxy,
		},
		type: robloxType,
		typeof: robloxTypeOf,
		print: printer(machine, "print"),
		warn: printer(machine, "warning"),
		task: table.freeze(createTaskLibrary(scheduler)),
		coroutine: table.freeze(createCoroutineLibrary(scheduler)),
		time: () => scheduler.now,
		elapsedTime: () => scheduler.now,
		tick: () => unixTimeOf(machine),
		os: extend(os, {
			clock: () => CLOCK_BASELINE + scheduler.now + ++clockReadings * CLOCK_TICK,
			time: (date?: DateTable) => (date ? os.time(date) : math.floor(unixTimeOf(machine))),
		}),
		utf8: extend(utf8, { graphemes }),
		debug: extend(debug, {
			...createProfiler(machine),
			setmemorycategory: doNothing,
			resetmemorycategory: doNothing,
		}),
	};
	for (const [name, value] of entriesOf(modelled)) globals.set(name, value);
	return globals;
});
