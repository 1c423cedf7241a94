import type { Node } from "../instances/node";
import { Machine, perMachine } from "./machine";
import { CLOCK_SLACK } from "./scheduler";

interface Message {
	readonly due: number;
	readonly deliver: () => void;
}

/** The reliable, ordered connection between the server and one client. */
export interface Link {
	readonly server: Machine;
	readonly client: Machine;
	/** The server's Player. */
	readonly player: Node;
	/** The client's copy of each server Instance that it can see. */
	readonly mirrors: Map<Node, Node>;
	/** Seconds each way. A message always takes at least until the next frame. */
	latency: number;
	toClient: Message[];
	toServer: Message[];
}

/** Which way a message travels. */
export type Direction = "toClient" | "toServer";

/** A server's links to its clients, or a client's one link to the server. */
export const linksOf = perMachine(() => new Array<Link>());

/** Runs `deliver` when a message sent now arrives. */
export function send(link: Link, direction: Direction, deliver: () => void): void {
	link[direction].push({ due: link.server.world.scheduler.now + link.latency, deliver });
}

/** Delivers, in order, the messages that have arrived by `time`. */
export function receive(link: Link, direction: Direction, time: number): void {
	const queue = link[direction];
	if (queue.isEmpty()) return;
	const firstLate = queue.findIndex((message) => message.due > time + CLOCK_SLACK);
	const arrived = firstLate === -1 ? queue.size() : firstLate;
	link[direction] = queue.move(arrived, queue.size() - 1, 0, []);
	for (const index of $range(0, arrived - 1)) queue[index].deliver();
}
