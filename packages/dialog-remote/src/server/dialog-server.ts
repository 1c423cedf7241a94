import { fail, lastingThread, own } from "@rbxts/inlay-core";
import type { Dispose } from "@rbxts/inlay-core";
import { Players, ReplicatedStorage, RunService } from "@rbxts/services";
import { channelOptions, checkPlayer, refuse } from "../checks";
import { noticeRequest, questionRequest } from "../content";
import { DropReports } from "../drop-reports";
import { Outbox } from "../outbox";
import { PACKAGE } from "../package-name";
import { remoteName } from "../protocol";
import type {
	DialogContent,
	DialogServer,
	Notice,
	NoticeHandle,
	Outcome,
	Paged,
	PlayerNoticeHandle,
	Question,
	ServerOptions,
	Target,
} from "../types";
import { copyData } from "./copy-data";
import { PlayerConnection } from "./player-connection";

function doNothing(): void {}

function playersIn(target: Target): ReadonlyArray<Player> {
	if (target === "everyone") return Players.GetPlayers();
	if (!typeIs(target, "table") && !typeIs(target, "Instance")) {
		refuse("show, target", 'a Player, an array of them or "everyone"', target);
	}
	const players = new Array<Player>();
	for (const player of typeIs(target, "Instance") ? [target] : target) {
		checkPlayer("show, target", player);
		if (!players.includes(player)) players.push(player);
	}
	return players;
}

/**
 * Opens a channel of dialogs on the server, until it is destroyed or the current owner ends. A channel has one server,
 * so scripts that share it export it from a module.
 *
 * @example
 * const dialogs = dialogServer();
 * dialogs.show("everyone", { text: "Key found, door unlocked", duration: 2 });
 */
export function dialogServer<Data = unknown>(options: ServerOptions = {}): DialogServer<Data> {
	const { channel, queueLimit } = channelOptions("dialogServer", options);
	if (!RunService.IsServer()) fail(PACKAGE, "dialogServer: this is a client. Call dialogClient here.");
	if (ReplicatedStorage.FindFirstChild(remoteName(channel))) {
		fail(
			PACKAGE,
			`dialogServer: channel "${channel}" has a server. Share that one from a module, or name another channel.`,
		);
	}

	const remote = new Instance("RemoteEvent");
	const drops = new DropReports<[Player, DialogContent]>(channel, queueLimit);
	const connections = new Map<Instance, PlayerConnection>();
	let isOpen = true;
	let departures: RBXScriptConnection;

	function connectionTo(player: Player): PlayerConnection | undefined {
		if (!isOpen || player.Parent !== Players) return undefined;
		let connection = connections.get(player);
		if (!connection) {
			connection = new PlayerConnection(
				remote,
				player,
				new Outbox(queueLimit, (content) => drops.report(player, content)),
			);
			connections.set(player, connection);
		}
		return connection;
	}

	function checkOpen(place: string): void {
		if (!isOpen)
			fail(PACKAGE, `${place}: the server of channel "${channel}" was destroyed. Call dialogServer again.`);
	}

	function show(target: Target, notice: Notice | Paged<Notice>): NoticeHandle | PlayerNoticeHandle {
		checkOpen("show");
		const players = playersIn(target);
		const request = noticeRequest(notice, copyData);
		if (typeIs(target, "Instance")) {
			const handle = connectionTo(target)?.outbox.showWatched(request);
			return handle ?? { dismiss: doNothing, closed: Promise.resolve({ status: "left" }) };
		}
		const dismissals: Dispose[] = players.mapFiltered((player) => connectionTo(player)?.outbox.show(request));
		return { dismiss: () => dismissals.forEach((dismiss) => dismiss()) };
	}

	function ask(player: Player, question: Question | Paged<Question>): Promise<Outcome> {
		checkOpen("ask");
		checkPlayer("ask, player", player);
		const request = questionRequest(question, copyData);
		return connectionTo(player)?.outbox.ask(request) ?? Promise.resolve<Outcome>({ status: "left" });
	}

	const listening = lastingThread(() => {
		remote.OnServerEvent.Connect((player, kind, subject, reply) =>
			connectionTo(player)?.receive(kind, subject, reply),
		);
		// PlayerRemoving is too early: another of its handlers could still open a dialog, which nothing would end.
		departures = Players.ChildRemoved.Connect((player) => {
			const connection = connections.get(player);
			connections.delete(player);
			connection?.closeAll("left");
		});
	});
	task.spawn(listening);
	remote.Name = remoteName(channel);
	// One made in edit mode and saved with the place would pass for a running server.
	remote.Archivable = false;
	remote.Parent = ReplicatedStorage;

	const stop = own(() => {
		isOpen = false;
		departures.Disconnect();
		remote.Destroy();
		drops.event.destroy();
		for (const [, connection] of connections) connection.closeAll("cancelled");
		connections.clear();
	});
	return {
		show: show as DialogServer<Data>["show"],
		ask: ask as DialogServer<Data>["ask"],
		dropped: drops.event as DialogServer<Data>["dropped"],
		destroy(): void {
			stop();
		},
		Destroy(): void {
			stop();
		},
	};
}
