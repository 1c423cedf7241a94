import { ClassModel, modelClass } from "../instances/class-model";
import { fullName, Node, signalOf } from "../instances/node";
import { exposeSignal } from "../instances/signal";
import { spread } from "../luau";
import { Link, linksOf, send } from "../world/link";
import { log, perMachine } from "../world/machine";
import { linkTo, pack, requireSide } from "./remotes";

type RemoteSignal = "OnClientEvent" | "OnServerEvent";

/** How many events wait for a first listener. */
const BACKLOG_LIMIT = 256;

const backlogsOf = perMachine(() => new Map<Node, unknown[][]>());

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

const REMOTE: ClassModel = {
	getters: {
		OnClientEvent: signalFor("client", "OnClientEvent"),
		OnServerEvent: signalFor("server", "OnServerEvent"),
	},
	methods: {
		FireClient: (remote, target: unknown, ...args: unknown[]) => {
			requireSide(remote, "server", "FireClient can only be called from");
			const link = linkTo(remote, target, "FireClient");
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
};

modelClass("RemoteEvent", REMOTE);
// It may lose and reorder events in Roblox, but never has to.
modelClass("UnreliableRemoteEvent", REMOTE);
