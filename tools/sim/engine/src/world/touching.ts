import { childNamed, findAncestor, fire, fullName, isA, Node, nodeOf } from "../instances/node";
import { propertyOf } from "../instances/properties";
import { raise } from "../luau";
import { Link, linksOf, send } from "./link";

function brush(first: Node, second: Node): void {
	for (const event of ["Touched", "TouchEnded"]) {
		fire(first, event, second.proxy);
		fire(second, event, first.proxy);
	}
}

/** Makes a player's character touch a part and let go: on the server now, and on clients when the news arrives. */
export function touchPart({ server, player }: Link, target: Node): void {
	const part = target.origin ?? target;
	if (part.machine !== server || !isA(part, "BasePart")) raise(`${fullName(part)} is not a part that the server has`);
	const character = nodeOf(propertyOf(player, "Character"));
	const limb = (character && childNamed(character, "HumanoidRootPart")) ?? raise(`${player.name} has no character`);
	const canTouch = (node: Node): boolean =>
		findAncestor(node, (above) => isA(above, "Workspace")) !== undefined && propertyOf<boolean>(node, "CanTouch");
	if (!canTouch(part) || !canTouch(limb)) return;

	for (const link of linksOf(server)) {
		const [partMirror, limbMirror] = [link.mirrors.get(part)!, link.mirrors.get(limb)!];
		send(link, "toClient", () => brush(partMirror, limbMirror));
	}
	brush(part, limb);
}
