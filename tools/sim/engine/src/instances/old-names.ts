// Deprecated spellings, which older games use and the typings leave out.
import type { Member } from "./class-model";
import type { Node } from "./node";

const CAPITALISED =
	"archivable brickColor changed childAdded className clone destroy findFirstChild focus getChildren getPlayers " +
	"getService isA isDescendantOf localPlayer pause play stop takeDamage userId workspace";

const CURRENT_NAMES = new Map([
	["children", "GetChildren"],
	["playerFromCharacter", "GetPlayerFromCharacter"],
	["players", "GetPlayers"],
	["remove", "Remove"],
	["service", "GetService"],
]);
for (const name of CAPITALISED.split(" ")) CURRENT_NAMES.set(name, name.sub(1, 1).upper() + name.sub(2));

/** The member of an Instance that an old name stands for. */
export function memberOnceNamed({ info }: Node, oldName: string): Member | undefined {
	return info.members.get(CURRENT_NAMES.get(oldName) ?? "");
}
