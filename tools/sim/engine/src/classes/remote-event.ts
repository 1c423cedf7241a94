import { robloxTypeOf } from "../datatypes/type-names";
import { modelClass } from "../instances/class-model";
import { fullName, isA, Node, nodeOf, signalOf } from "../instances/node";
import { serializeArguments } from "../instances/serialize";
import { exposeSignal } from "../instances/signal";
import { raise, spread } from "../luau";
import { Link, linksOf, send } from "../world/link";
import { log, perMachine } from "../world/machine";

type RemoteSignal = "OnClientEvent" | "OnServerEvent";

/** How many events wait for a first listener. */
const BACKLOG_LIMIT = 256;
const LEFT_BEHIND = new Set(["function", "thread", "userdata", "RBXScriptSignal", "RBXScriptConnection", "Random"]);

const backlogsOf = perMachine(() => new Map<Node, unknown[][]>());

function requireSide(remote: Node, side: "client" | "server", use: string): void {
	const { role } = remote.machine;
	if (role !== side && role !== "edit") raise(`${use} the ${side}`);
}

/** Copies arguments for the other machine, on which `counterpart` finds each Instance if it can. */
function pack(args: unknown[], counterpart: (node: Node) => Node | undefined): unknown[] {
	return serializeArguments(args, (leaf) => {
		const node = nodeOf(leaf);
		if (node) return counterpart(node)?.proxy;
		if (typeIs(leaf, "buffer")) return buffer.fromstring(buffer.tostring(leaf));
		return LEFT_BEHIND.has(robloxTypeOf(leaf)) ? undefined : leaf;
	});
}

function arrive(remote: Node, event: RemoteSignal, args: unknown[]): void {
	if (remote.destroyed) return;
	const signal = signalOf(remote, event);
	const backlogs = backlogsOf(remote.machine);
	if (!backlogs.has(remote) && !signal.listeners.isEmpty()) return signal.fireWith(args);

	const backlog = backlogs.get(remote) ?? [];
	backlogs.set(remote, backlog);
	if (backlog.size() < BACKLOG_LIMIT) backlog.push(args);
	else {
		const problem = `Remote event invocation queue exhausted for ${fullName(remote)}`;
		log(remote.machine, "error", `${problem}; did you forget to implement ${event}?`);
	}
	signal.onConnect = (): void =>
		remote.machine.world.scheduler.defer(() => {
			const held = backlogs.get(remote) ?? [];
			backlogs.delete(remote);
			for (const heldArgs of held) arrive(remote, event, heldArgs);
		});
}

function fireClient(remote: Node, link: Link, args: unknown[]): void {
	const copies = pack(args, (node) => link.mirrors.get(node));
	const mirror = link.mirrors.get(remote);
	if (mirror) send(link, "toClient", () => arrive(mirror, "OnClientEvent", copies));
}

function signalFor(side: "client" | "server", event: RemoteSignal): (remote: Node) => RBXScriptSignal {
	return (remote) => {
		requireSide(remote, side, `${event} can only be used on`);
		return exposeSignal(signalOf(remote, event));
	};
}

modelClass("RemoteEvent", {
	getters: {
		OnClientEvent: signalFor("client", "OnClientEvent"),
		OnServerEvent: signalFor("server", "OnServerEvent"),
	},
	methods: {
		FireClient: (remote, target: unknown, ...args: unknown[]) => {
			requireSide(remote, "server", "FireClient can only be called from");
			const player = nodeOf(target);
			if (!player || !isA(player, "Player")) raise("FireClient: player argument must be a Player object");
			if (player.machine !== remote.machine)
				raise(`FireClient: that is ${player.machine.name}'s copy of a Player`);
			const link = linksOf(remote.machine).find((candidate) => candidate.player === player);
			if (link) fireClient(remote, link, args);
		},
		FireAllClients: (remote, ...args: unknown[]) => {
			requireSide(remote, "server", "FireAllClients can only be called from");
			for (const link of linksOf(remote.machine)) fireClient(remote, link, args);
		},
		FireServer: (remote, ...args: unknown[]) => {
			requireSide(remote, "client", "FireServer can only be called from");
			const copies = pack(args, (node) => node.origin);
			const [link] = linksOf(remote.machine);
			const { origin } = remote;
			if (!origin) return;
			const withSender = (...values: unknown[]): void => arrive(origin, "OnServerEvent", values);
			send(link, "toServer", () => withSender(link.player.proxy, ...spread(copies)));
		},
	},
});
