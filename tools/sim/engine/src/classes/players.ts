import { BrickColor } from "../datatypes/brick-color";
import { Enum } from "../enums";
import { modelClass } from "../instances/class-model";
import { fire, isA, Node } from "../instances/node";
import { propertyOf } from "../instances/properties";
import { raise } from "../luau";
import { spawnCharacter } from "../world/spawning";

function playerWith(service: Node, property: string, value: unknown): Instance | undefined {
	if (value === undefined) return undefined;
	return service.children.find((child) => isA(child, "Player") && propertyOf(child, property) === value)?.proxy;
}

function loadCharacter(player: Node): void {
	if (player.machine.role !== "server") raise("LoadCharacterAsync can only be called by the server");
	spawnCharacter(player, "destroy");
}

modelClass("Players", {
	defaults: { CharacterAutoLoads: true, MaxPlayers: 12, RespawnTime: 5 },
	getters: { LocalPlayer: (node) => node.machine.localPlayer?.proxy },
	events: ["PlayerAdded", "PlayerRemoving"],
	methods: {
		GetPlayers: (node) => node.children.filter((child) => isA(child, "Player")).map((player) => player.proxy),
		GetPlayerByUserId: (node, userId: number) => playerWith(node, "UserId", userId),
		GetPlayerFromCharacter: (node, character?: Model) => playerWith(node, "Character", character),
	},
});

modelClass("Player", {
	defaults: {
		AccountAge: 365,
		DisplayName: "",
		FollowUserId: 0,
		HasVerifiedBadge: false,
		LocaleId: "en-us",
		MembershipType: Enum.MembershipType.None,
		Neutral: true,
		TeamColor: BrickColor.White(),
		UserId: 0,
	},
	doubles: ["UserId"],
	references: ["Character"],
	events: ["CharacterAdded", "CharacterRemoving"],
	methods: {
		LoadCharacter: loadCharacter,
		LoadCharacterAsync: loadCharacter,
		HasAppearanceLoaded: (node) => propertyOf(node, "Character") !== undefined,
		// Nobody comes by a teleport.
		GetJoinData: () => ({}),
	},
	enteredGame: (node) => fire(node.parent!, "PlayerAdded", node.proxy),
});

modelClass("TeleportService", { methods: { GetLocalPlayerTeleportData: () => undefined } });

modelClass("Teams", {
	methods: { GetTeams: (node) => node.children.filter((child) => isA(child, "Team")).map((team) => team.proxy) },
});
