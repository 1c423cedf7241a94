import { host } from "../host";
import { setAttribute } from "../instances/attributes";
import { fullName, Node } from "../instances/node";
import { assign } from "../instances/properties";
import { setTagged } from "../instances/tags";
import { addChild, serviceOf } from "../instances/tree";
import { raise } from "../luau";
import { log, Machine } from "./machine";
import { decodeRojoValue } from "./rojo-values";

/** An Instance of a place, as the host reads it from a Rojo project. Values are in Rojo's JSON format. */
export interface PlaceNode {
	readonly name: string;
	readonly className: string;
	readonly properties?: ReadonlyMap<string, unknown>;
	readonly attributes?: ReadonlyMap<string, unknown>;
	readonly tags?: ReadonlyArray<string>;
	/** The file that holds a script's code. */
	readonly source?: string;
	readonly children: ReadonlyArray<PlaceNode>;
}

function loadProperty(node: Node, name: string, value: unknown): void {
	const member = node.info.members.get(name);
	// Services have settings that scripts cannot see, and so that reflection does not list.
	if (!member && node.parent !== node.machine.game) {
		log(node.machine, "warning", `${fullName(node)}: ${node.info.name} has no property ${name}`);
	}
	// One that is not modelled can be left out, as reading it throws.
	if (!member?.modelled) return;
	const [loaded, problem] = pcall(() => assign(node, member, decodeRojoValue(value, member.valueType)));
	if (!loaded) raise(`${fullName(node)}.${name}: ${problem}`);
}

function fill(node: Node, { properties, attributes, tags, source, children }: PlaceNode): void {
	node.source = source;
	if (properties) for (const [name, value] of properties) loadProperty(node, name, value);
	if (attributes) for (const [name, value] of attributes) setAttribute(node, name, decodeRojoValue(value, "Type"));
	if (tags) for (const tag of tags) setTagged(node, tag, true);
	for (const child of children) fill(addChild(node, child.className, child.name), child);
}

/** Builds a place in a machine's DataModel. */
export function loadPlace(machine: Machine, place: PlaceNode): void {
	for (const child of place.children) {
		const isService = host.classes.get(child.className)?.service;
		fill(
			isService ? serviceOf(machine, child.className) : addChild(machine.game, child.className, child.name),
			child,
		);
	}
}
