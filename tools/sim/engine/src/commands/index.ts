import { startSession } from "../driver/sim";
import { toJson } from "../json";
import { controlLive, fireLiveAction, startLive, stepLive } from "../live";
import { entriesOf, Handler, raise, spread } from "../luau";
import { importModule, nodeAt } from "../scripts/imports";
import type { GuiDelivery } from "../world/gui-delivery";
import type { OutputLine, SignalMode } from "../world/machine";
import type { PlaceNode } from "../world/place";
import { runToEnd } from "./run-thread";
import { listSpecs, runSpec } from "./specs";

/** Plays a place with one player for a while. */
function play(place: PlaceNode, mode: SignalMode, seconds: number, guis: GuiDelivery = "whole"): OutputLine[] {
	const { sim, client } = startSession(place, mode, ({ setGuiDelivery }) => setGuiDelivery(guis));
	sim.advance(seconds);
	return client.world.output;
}

/** Plays a place until a function that one of its modules exports, called on the client, has returned. */
function callExport(place: PlaceNode, mode: SignalMode, path: string, name: string, argument: unknown): OutputLine[] {
	const session = startSession(place, mode);
	const { client } = session;
	runToEnd(session, () => (importModule(client, nodeAt(client, path)) as Record<string, Handler>)[name](argument));
	return client.world.output;
}

const COMMANDS = entriesOf<Callback>({
	play,
	callExport,
	listSpecs,
	runSpec,
	startLive,
	stepLive,
	controlLive,
	fireLiveAction,
});

/** Opens a place. The host calls the function that this returns with a command and its arguments, and gets JSON. */
export function openPlace(place: PlaceNode): (command: string, ...args: unknown[]) => string {
	return (command, ...args) => {
		const run = COMMANDS.get(command) ?? raise(`The engine has no command "${command}"`);
		const [succeeded, result] = xpcall(
			(): unknown => run(place, ...spread(args)),
			(problem) => debug.traceback(tostring(problem), 2),
		);
		return toJson(succeeded ? { result } : { problem: result });
	};
}
