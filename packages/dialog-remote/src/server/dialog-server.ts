import { fail, own } from "@rbxts/inlay-core";
import type { Dispose } from "@rbxts/inlay-core";
import { Players, ReplicatedStorage, RunService } from "@rbxts/services";
import { channelOptions, checkPlayer, PACKAGE, refuse } from "../checks";
import { noticeContent, questionContent } from "../content";
import { DropReports } from "../drop-reports";
import { Outbox } from "../outbox";
import { remoteName } from "../protocol";
import { spawnLasting } from "../threads";
import type {
	DialogContent,
	DialogServer,
	Notice,
	NoticeHandle,
	Outcome,
	Question,
	ServerOptions,
	Target,
} from "../types";
import { carryData } from "./carry-data";
import { PlayerLine } from "./player-line";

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
	const lines = new Map<Instance, PlayerLine>();
	let isOpen = true;
	let departures: RBXScriptConnection;

	function lineTo(player: Player): PlayerLine | undefined {
		if (!isOpen || player.Parent !== Players) return undefined;
		let line = lines.get(player);
		if (!line) {
			line = new PlayerLine(remote, player, new Outbox(queueLimit, (content) => drops.report(player, content)));
			lines.set(player, line);
		}
		return line;
	}

	function checkOpen(place: string): void {
		if (!isOpen)
			fail(PACKAGE, `${place}: the server of channel "${channel}" was destroyed. Call dialogServer again.`);
	}

	function show(target: Target, notice: Notice): NoticeHandle {
		checkOpen("show");
		const players = playersIn(target);
		const content = noticeContent(notice, carryData);
		const dismissals: Dispose[] = players.mapFiltered((player) => lineTo(player)?.outbox.show(content));
		return { dismiss: () => dismissals.forEach((dismiss) => dismiss()) };
	}

	function ask(player: Player, question: Question): Promise<Outcome> {
		checkOpen("ask");
		checkPlayer("ask, player", player);
		const { content, timeout } = questionContent(question, carryData);
		return lineTo(player)?.outbox.ask(content, timeout) ?? Promise.resolve<Outcome>({ status: "left" });
	}

	spawnLasting(() => {
		remote.OnServerEvent.Connect((player, kind, subject, reply) => lineTo(player)?.receive(kind, subject, reply));
		// PlayerRemoving is too early: another of its handlers could still open a dialog, which nothing would end.
		departures = Players.ChildRemoved.Connect((player) => {
			const line = lines.get(player);
			lines.delete(player);
			line?.hangUp("left");
		});
	});
	remote.Name = remoteName(channel);
	// One made in edit mode and saved with the place would pass for a running server.
	remote.Archivable = false;
	remote.Parent = ReplicatedStorage;

	const stop = own(() => {
		isOpen = false;
		departures.Disconnect();
		remote.Destroy();
		drops.signal.Destroy();
		for (const [, line] of lines) line.hangUp("cancelled");
		lines.clear();
	});
	return {
		show,
		ask: ask as DialogServer<Data>["ask"],
		dropped: drops.signal as DialogServer<Data>["dropped"],
		destroy(): void {
			stop();
		},
		Destroy(): void {
			stop();
		},
	};
}
