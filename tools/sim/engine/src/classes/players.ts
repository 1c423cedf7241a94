import { modelClass } from "../instances/class-model";
import { fire, isA, Node } from "../instances/node";
import { propertyOf } from "../instances/properties";
import { raise } from "../luau";
import { spawnCharacter } from "../world/spawning";

function playerWith(service: Node, property: string, value: unknown): Instance | undefined {
	if (value === undefined) return undefined;
	return service.children.find((child) => isA(child, "Player") && propertyOf(child, property) === value)?.proxy;
}

modelClass("Players", {
	defaults: { CharacterAutoLoads: true },
	getters: { LocalPlayer: (node) => node.machine.localPlayer?.proxy },
	events: ["PlayerAdded", "PlayerRemoving"],
	methods: {
		GetPlayers: (node) => node.children.filter((child) => isA(child, "Player")).map((player) => player.proxy),
		GetPlayerByUserId: (node, userId: number) => playerWith(node, "UserId", userId),
		GetPlayerFromCharacter: (node, character?: Model) => playerWith(node, "Character", character),
	},
});

modelClass("Player", {
	defaults: { UserId: 0, DisplayName: "" },
	doubles: ["UserId"],
	references: ["Character"],
	events: ["CharacterAdded", "CharacterRemoving"],
	methods: {
		LoadCharacterAsync: (node) => {
			if (node.machine.role !== "server") raise("LoadCharacterAsync can only be called by the server");
			spawnCharacter(node, "destroy");
		},
	},
	enteredGame: (node) => fire(node.parent!, "PlayerAdded", node.proxy),
});
