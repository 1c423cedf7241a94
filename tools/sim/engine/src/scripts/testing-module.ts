import { addStub, fireEvent } from "../instances/stubs";
import { raise, withMetatable } from "../luau";
import { perMachine, type World } from "../world/machine";

/** What a script passes to `require` to get the testing module, which is no part of the place. */
export const TESTING_MODULE = "@rbxts/inlay-testing";

/** The name of a ModuleScript that the server runs before any script. */
export const SETUP_NAME = "inlay.setup";

type Join = (name?: string) => { readonly player: Player };

const joinedByScripts = perMachine(() => new Set<string>());

/** A player who joins runs the game's scripts too, so a script that adds one would never stop. */
function guardJoin(world: World, join: Join): Join {
	return (name) => {
		const caller = world.scheduler.owners.get(coroutine.running());
		if (!caller?.parent) return join(name);
		const joined = joinedByScripts(world.machines[0]);
		if (joined.has(caller.machineName)) {
			raise(
				"[sim] A script called sim.join, and now calls it again for the player who joined. Call it in a spec.",
			);
		}
		const client = join(name);
		joined.add(client.player.Name);
		return client;
	};
}

/** The exports of `@rbxts/inlay-testing` on one machine. */
export const testingModuleOf = perMachine(({ world }) => {
	const readDriver = (_: object, member: string): unknown => {
		const driver = world.driver ?? raise("[sim] sim works only in a spec. A set-up file has stub and fireEvent.");
		const value =
			driver.get(member) ?? raise(`[sim] sim has no "${member}". Check the spelling, or update inlay-cli.`);
		return member === "join" ? guardJoin(world, value as Join) : value;
	};
	return {
		sim: withMetatable<object>({}, { __index: readDriver }),
		stub: (className: unknown, member: unknown, value: unknown): void => addStub(world, className, member, value),
		fireEvent,
	};
});
