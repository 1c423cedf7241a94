import { Enum } from "../enums";
import { childOfClass, fire } from "../instances/node";
import { propertyOf, store } from "../instances/properties";
import { createNode } from "../instances/proxy";
import { addChild, serviceOf, setParent } from "../instances/tree";
import { raise } from "../luau";
import { Link, linksOf, receive, send } from "./link";
import { Machine, perMachine } from "./machine";
import { replicatePlace } from "./replication";
import { cloneChildren, removeCharacter, spawnCharacter } from "./spawning";
import { addMachine } from "./world";

const joinsOf = perMachine(() => ({ count: 0 }));

/** Connects a new client. Its scripts start in the next frame, and its character spawns after them. */
export function joinPlayer(server: Machine, name: string | undefined): Link {
	const { world } = server;
	const userId = ++joinsOf(server).count;
	const player = createNode(server, "Player", name ?? `Player${userId}`);
	store(player, "UserId", userId);
	store(player, "DisplayName", player.name);
	addChild(player, "PlayerGui");
	addChild(player, "StarterGear");

	const client = addMachine(world, player.name, "client");
	const link: Link = { server, client, player, mirrors: new Map(), latency: 0, toClient: [], toServer: [] };
	replicatePlace(link);
	linksOf(server).push(link);
	linksOf(client).push(link);

	const players = serviceOf(server, "Players");
	setParent(player, players);
	client.localPlayer = link.mirrors.get(player)!;
	receive(link, "toClient", math.huge);
	// StarterCharacterScripts inherits from this class.
	const starterScripts = childOfClass(serviceOf(client, "StarterPlayer"), "StarterPlayerScripts");
	cloneChildren(starterScripts, addChild(client.localPlayer, "PlayerScripts"));

	world.scheduler.after(0, () => {
		if (player.inGame && propertyOf<boolean>(players, "CharacterAutoLoads")) spawnCharacter(player, "destroy");
	});
	return link;
}

/** Disconnects a client. As in Roblox, the Player is taken out of the game but not destroyed. */
export function leavePlayer(link: Link): void {
	const { server, client, player } = link;
	if (!client.owner.alive) raise(`${player.name} has already left`);
	client.owner.alive = false;
	linksOf(server).remove(linksOf(server).indexOf(link));
	server.world.machines.remove(server.world.machines.indexOf(client));

	const reason = Enum.PlayerExitReason.Unknown;
	fire(serviceOf(server, "Players"), "PlayerRemoving", player.proxy, reason);
	for (const other of linksOf(server)) {
		const mirror = other.mirrors.get(player)!;
		send(other, "toClient", () => fire(serviceOf(other.client, "Players"), "PlayerRemoving", mirror.proxy, reason));
	}
	removeCharacter(player);
	setParent(player, undefined);
}
