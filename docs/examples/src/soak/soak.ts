import { sim } from "@rbxts/inlay-sim";
import { collectGarbage, Dice, expectEqual } from "@rbxts/inlay-spec-kit";

import { SLOTS } from "../game-ui/items";
import { play } from "../game-ui/playthrough";
import { launch } from "../launcher/playback";
import { RandomPlayer } from "./random-player";

const MOVES_A_FRAME = 0.25;
/** Longer than a question's timeout, and every notice that can wait behind it. */
const SETTLING_SECONDS = 130;
const ROUNDS = 10;
/** Tables and stacks grow and shrink, so the heap at rest wanders. */
const SLACK_KILOBYTES = 64;

/** What is alive while the HUD rests, on the client and the server together. */
export interface Census {
	connections: number;
	instances: number;
	kilobytes: number;
}

/** The heap's lowest point over a whole cycle of the collector, which is when it has just swept. */
function liveKilobytes(): number {
	collectGarbage();
	const witness = setmetatable([{}], { __mode: "v" });
	let lowest = gcinfo();
	while (witness[0] !== undefined) {
		table.create(1);
		lowest = math.min(lowest, gcinfo());
	}
	return lowest;
}

function takeCensus(player: RandomPlayer): Census {
	player.rest();
	sim.step(SETTLING_SECONDS, 1);
	// A dialog that could not be dismissed has timed out, and no longer keeps B from what was behind it.
	player.rest();
	// A question that has closed gives the gamepad's selection back, and a selected draggable listens for its button.
	sim.select(undefined);
	// Only a slot that holds something has a tooltip, so the gear must be the same each time.
	for (const slot of SLOTS) sim.serverPlayer.SetAttribute(slot, undefined);
	sim.step(16, 1 / 4);
	const instancesInGui = game.GetService("StarterGui").GetDescendants().size();
	return {
		connections: sim.connections() + sim.server.connections(),
		instances: sim.instances() + sim.server.instances() - player.abandonedGuis * instancesInGui,
		kilobytes: liveKilobytes(),
	};
}

/**
 * Plays game-ui at random for `rounds` of `frames`, and lets it come to rest after each. Throws unless the connections
 * and Instances are then as many as before the first. Returns each round's census.
 */
export function soak(dice: Dice, rounds: number, frames: number, report?: (line: string) => void): Census[] {
	launch("game-ui");
	// The engine only unparents an old character, which would leave it in the count.
	for (const { game: dataModel } of [sim, sim.server]) {
		dataModel.GetService("Workspace").ChildRemoved.Connect((character) => task.defer(() => character.Destroy()));
	}
	// The views of dialogs load on first use, which random play may not reach until late.
	play(() => {});
	const player = new RandomPlayer(dice);
	let purchases = 0;
	for (const slot of SLOTS) {
		sim.serverPlayer.GetAttributeChangedSignal(slot).Connect(() => {
			if (sim.serverPlayer.GetAttribute(slot) !== undefined) purchases++;
		});
	}
	const first = takeCensus(player);
	const censuses: Census[] = [];
	for (const round of $range(1, rounds)) {
		for (const _ of $range(1, frames)) {
			if (dice.chance(MOVES_A_FRAME)) player.act();
			sim.step();
		}
		const census = takeCensus(player);
		const { connections, instances, kilobytes } = census;
		const alive = `${connections} connections, ${instances} Instances, ${kilobytes} KB`;
		report?.(`${round * frames} frames, ${player.respawns} respawns, ${purchases} purchases: ${alive}`);
		expectEqual({ round, ...census }, { round, ...first, kilobytes });
		censuses.push(census);
	}
	return censuses;
}

/** Throws if memory stays above that of the first half, which warms the caches up, for all of the last third. */
export function expectFlatMemory(censuses: Census[]): void {
	const sizes = censuses.map(({ kilobytes }) => kilobytes);
	const warm = math.max(...sizes.filter((_, index) => index < sizes.size() / 2));
	const late = math.min(...sizes.filter((_, index) => index + 1 > (sizes.size() * 2) / 3));
	if (late > warm + SLACK_KILOBYTES) error(`Memory grew, in KB: ${sizes.join(", ")}`, 0);
}

/** The long run of `npm run soak`, whose argument is `"<frames> <seed>"`. */
export function run(argument: string): void {
	const [frames, seed] = argument.split(" ").mapFiltered((word) => tonumber(word));
	expectFlatMemory(soak(new Dice(seed), ROUNDS, math.ceil(frames / ROUNDS), print));
}
