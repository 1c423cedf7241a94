import { addStub, fireEvent } from "../instances/stubs";
import { raise, withMetatable } from "../luau";
import { perMachine } from "../world/machine";

/** What a script passes to `require` to get the testing module, which is no part of the place. */
export const TESTING_MODULE = "@rbxts/inlay-testing";

/** The name of a ModuleScript that the server runs before any script. */
export const SETUP_NAME = "inlay.setup";

/** The exports of `@rbxts/inlay-testing` on one machine. */
export const testingModuleOf = perMachine(({ world }) => {
	const readDriver = (_: object, member: string): unknown => {
		const driver = world.driver ?? raise("[sim] sim works only in a spec. A set-up file has stub and fireEvent.");
		const value =
			driver.get(member) ?? raise(`[sim] sim has no "${member}". Check the spelling, or update inlay-cli.`);
		// Each player who joins runs the game's scripts, so one that called `join` would never stop adding players.
		if (typeIs(value, "function") && world.scheduler.owners.get(coroutine.running())?.parent) {
			raise(
				`[sim] Only a spec that "inlay test" runs can call sim.${member}, and this is one of the game's scripts.`,
			);
		}
		return value;
	};
	return {
		sim: withMetatable<object>({}, { __index: readDriver }),
		stub: (className: unknown, member: unknown, value: unknown): void => addStub(world, className, member, value),
		fireEvent,
	};
});
