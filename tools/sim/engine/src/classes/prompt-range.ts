import { Enum } from "../enums";
import { sortedBy } from "../gui/sorting";
import { childNamed, childWhichIsA, findAncestor, isA, Node, nodeOf } from "../instances/node";
import { propertyOf } from "../instances/properties";
import type { Machine } from "../world/machine";

/** The part that a prompt is at. An Attachment counts as the middle of its part. */
function partOf({ parent }: Node): Node | undefined {
	if (parent && isA(parent, "Model"))
		return nodeOf(propertyOf<unknown>(parent, "PrimaryPart")) ?? childWhichIsA(parent, "BasePart");
	const part = parent && isA(parent, "Attachment") ? parent.parent : parent;
	return part && isA(part, "BasePart") ? part : undefined;
}

function distanceOf(prompt: Node, from: Node): number {
	const part = partOf(prompt);
	if (!part || !findAncestor(part, (above) => isA(above, "Workspace"))) return math.huge;
	return propertyOf<Vector3>(part, "Position").sub(propertyOf<Vector3>(from, "Position")).Magnitude;
}

function excludes(shown: Node, prompt: Node): boolean {
	const { AlwaysShow, OneGlobally } = Enum.ProximityPromptExclusivity;
	const rules = [shown, prompt].map((each) => propertyOf<EnumItem>(each, "Exclusivity"));
	if (rules.includes(AlwaysShow)) return false;
	return (
		rules.includes(OneGlobally) || propertyOf(shown, "KeyboardKeyCode") === propertyOf(prompt, "KeyboardKeyCode")
	);
}

/** Those of the prompts that are within reach of the character, nearest first. Nothing blocks the line of sight. */
export function promptsToShow({ localPlayer }: Machine, prompts: Node[]): Node[] {
	const character = localPlayer && nodeOf(propertyOf<unknown>(localPlayer, "Character"));
	const root = character && childNamed(character, "HumanoidRootPart");
	if (!root) return [];
	const inReach = prompts.filter(
		(prompt) =>
			propertyOf<boolean>(prompt, "Enabled") &&
			distanceOf(prompt, root) <= propertyOf<number>(prompt, "MaxActivationDistance"),
	);
	const shown: Node[] = [];
	for (const prompt of sortedBy(inReach, (each) => distanceOf(each, root))) {
		if (!shown.some((other) => excludes(other, prompt))) shown.push(prompt);
	}
	return shown;
}
