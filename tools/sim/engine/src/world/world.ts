import "../classes";

import type { Node } from "../instances/node";
import { createNode } from "../instances/proxy";
import { serviceOf } from "../instances/tree";
import { addBuiltIns } from "./built-ins";
import { deliverNextPieces } from "./gui-delivery";
import { linksOf, receive } from "./link";
import type { Machine, OutputLine, SignalMode, World } from "./machine";
import { loadPlace, PlaceNode } from "./place";
import { createReplicator, REPLICATED_SERVICES } from "./replication";
import { Scheduler } from "./scheduler";
import { runSetUp } from "./set-up";

/** Adds a machine with an empty DataModel to a world. */
export function addMachine(world: World, name: string, role: Machine["role"]): Machine {
	const machine: Machine = {
		world,
		name,
		role,
		owner: { machineName: name, alive: true },
		game: undefined as unknown as Node,
		revision: 0,
		hooks: { frameStart: [], render: [] },
		counts: { connections: 0, instances: 0, writes: 0, engineCalls: 0 },
		slots: new Map(),
	};
	machine.game = createNode(machine, "DataModel", "Game");
	machine.game.inGame = true;
	for (const className of ["RunService", ...REPLICATED_SERVICES]) serviceOf(machine, className);
	machine.hooks.frameStart.push(() => {
		deliverNextPieces(machine);
		const direction = role === "server" ? "toServer" : "toClient";
		for (const link of table.clone(linksOf(machine))) receive(link, direction, world.scheduler.now);
	});
	world.machines.push(machine);
	return machine;
}

/** Starts a world that holds the place and no player, and returns its server. */
export function startServer(place: PlaceNode, mode: SignalMode): Machine {
	const output: OutputLine[] = [];
	const scheduler = new Scheduler((machine, text) => output.push({ kind: "error", machine, text }));
	const server = addMachine({ mode, scheduler, machines: [], output }, "server", "server");
	for (const className of ["ServerScriptService", "ServerStorage"]) serviceOf(server, className);
	loadPlace(server, place);
	addBuiltIns(server);
	server.watcher = createReplicator(server);
	runSetUp(server);
	return server;
}
