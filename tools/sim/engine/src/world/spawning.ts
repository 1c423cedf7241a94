import { childWhichIsA, fire, isA, Node, nodeOf } from "../instances/node";
import { propertyOf, store } from "../instances/properties";
import { createNode } from "../instances/proxy";
import { addChild, clone, destroy, serviceOf, setParent } from "../instances/tree";
import { cancelDelivery, deliverInPieces, deliveryOf, GuiDelivery } from "./gui-delivery";
import { linksOf, send } from "./link";

/** How a respawn takes old GUIs away. Roblox does not document which it is, so code must suit both. */
export type GuiRemoval = "destroy" | "unparent";

/** Clones each child of `source` into `target`. */
export function cloneChildren(source: Node | undefined, target: Node): void {
	for (const child of source?.children ?? []) {
		const copy = clone(child);
		if (copy) setParent(copy, target);
	}
}

function resetsOnSpawn(gui: Node): boolean {
	return !isA(gui, "LayerCollector") || propertyOf<boolean>(gui, "ResetOnSpawn");
}

function resetPlayerGui(player: Node, isRespawn: boolean, removal: GuiRemoval, delivery: GuiDelivery): void {
	const playerGui = childWhichIsA(player, "PlayerGui")!;
	for (const gui of isRespawn ? playerGui.children.filter(resetsOnSpawn) : []) {
		cancelDelivery(gui);
		if (removal === "destroy" || isA(gui, "BaseScript")) destroy(gui);
		else setParent(gui, undefined);
	}
	const deliver = delivery === "pieces" ? deliverInPieces : setParent;
	for (const template of serviceOf(player.machine, "StarterGui").children) {
		const copy = !isRespawn || resetsOnSpawn(template) ? clone(template) : undefined;
		if (copy) deliver(copy, playerGui);
	}
}

/** Fires one of a server Player's character events there, and on every client that sees the character. */
function announceCharacter(player: Node, event: string, character: Node): void {
	for (const link of linksOf(player.machine)) {
		const [playerMirror, characterMirror] = [link.mirrors.get(player), link.mirrors.get(character)];
		if (playerMirror) send(link, "toClient", () => fire(playerMirror, event, characterMirror?.proxy));
	}
	fire(player, event, character.proxy);
}

/** Takes a server Player's character away. Returns whether there was one. */
export function removeCharacter(player: Node): boolean {
	const character = nodeOf(propertyOf(player, "Character"));
	if (!character) return false;
	announceCharacter(player, "CharacterRemoving", character);
	setParent(character, undefined);
	return true;
}

function replaceBackpack(player: Node): void {
	const old = childWhichIsA(player, "Backpack");
	if (old) destroy(old);
	cloneChildren(serviceOf(player.machine, "StarterPack"), addChild(player, "Backpack"));
}

/** Gives a server Player a new character, and their client a fresh copy of StarterGui. */
export function spawnCharacter(player: Node, removal: GuiRemoval): void {
	const server = player.machine;
	const isRespawn = removeCharacter(player);
	replaceBackpack(player);
	const character = createNode(server, "Model", player.name);
	addChild(addChild(character, "Humanoid"), "Animator");
	store(character, "PrimaryPart", addChild(character, "Part", "HumanoidRootPart").proxy);
	addChild(character, "Part", "Head");
	cloneChildren(childWhichIsA(serviceOf(server, "StarterPlayer"), "StarterCharacterScripts"), character);
	setParent(character, serviceOf(server, "Workspace"));
	store(player, "Character", character.proxy);
	announceCharacter(player, "CharacterAdded", character);

	const link = linksOf(server).find((candidate) => candidate.player === player);
	const { mode } = deliveryOf(server);
	if (link) send(link, "toClient", () => resetPlayerGui(link.client.localPlayer!, isRespawn, removal, mode));
}
