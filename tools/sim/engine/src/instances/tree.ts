import { host } from "../host";
import { raise } from "../luau";
import { log, Machine } from "../world/machine";
import { addUnknownClass } from "./class-model";
import { childWhichIsA, findAncestor, fire, fullName, Node, nodeOf, subtreeOf } from "./node";
import { announceChange, propertyOf } from "./properties";
import { createNode } from "./proxy";
import { syncTag } from "./tags";

/** Services that scripts can get, and that the typings do not list. */
const UNLISTED_SERVICES = new Set(["NetworkClient", "NetworkServer"]);

/** Fires an event for each moved node on `start` and its ancestors, up to one that also holds `other`. */
function announceDescendants(event: string, moved: Node[], start: Node | undefined, other: Node | undefined): void {
	for (let ancestor = start; ancestor; ancestor = ancestor.parent) {
		if (!ancestor.signals?.has(event)) continue;
		if (other && (other === ancestor || findAncestor(other, (above) => above === ancestor))) return;
		for (const node of moved) fire(ancestor, event, node.proxy);
	}
}

function announceMembership(node: Node, entered: boolean): void {
	if (node.tags) for (const tag of [...node.tags]) syncTag(node, tag);
	for (const model of node.info.models) (entered ? model.enteredGame : model.leftGame)?.(node);
}

function removeChild({ children }: Node, child: Node): void {
	if (children[children.size() - 1] === child) children.pop();
	else children.remove(children.indexOf(child));
}

function move(node: Node, parent: Node | undefined): void {
	const previous = node.parent;
	if (previous === parent) return;
	if (node.moving) {
		const attempt = `set the parent of ${node.name} to ${parent?.name ?? "NULL"}`;
		return log(node.machine, "warning", `Something unexpectedly tried to ${attempt} while it was being set`);
	}

	node.moving = true;
	if (previous) announceDescendants("DescendantRemoving", subtreeOf(node), previous, parent);
	if (previous) removeChild(previous, node);
	parent?.children.push(node);
	node.parent = parent;
	node.machine.revision++;

	const moved = subtreeOf(node);
	const inGame = parent?.inGame === true;
	const crossed = inGame !== node.inGame;
	for (const member of moved) member.inGame = inGame;
	node.machine.watcher?.moved(node);

	if (previous) fire(previous, "ChildRemoved", node.proxy);
	if (parent) fire(parent, "ChildAdded", node.proxy);
	announceDescendants("DescendantAdded", moved, parent, previous);
	for (const member of moved) {
		if (crossed) announceMembership(member, inGame);
		fire(member, "AncestryChanged", node.proxy, parent?.proxy);
	}
	node.moving = undefined;
	announceChange(node, "Parent");
}

/** Sets Parent, with the engine's checks and events. */
export function setParent(node: Node, parent: Node | undefined): void {
	if (node.parent === parent) return;
	if (node.destroyed || node.parent === node.machine.game) {
		const change = `current parent: ${node.parent?.name ?? "NULL"}, new parent ${parent?.name ?? "NULL"}`;
		raise(`The Parent property of ${node.name} is locked, ${change}`);
	}
	if (parent && parent.machine !== node.machine) {
		raise(`${node.name} on ${node.machine.name} cannot be parented to an Instance on ${parent.machine.name}`);
	}
	if (parent && (parent === node || findAncestor(parent, (ancestor) => ancestor === node))) {
		raise(`Attempt to set parent of ${fullName(node)} to ${fullName(parent)} would result in circular reference`);
	}
	move(node, parent);
}

/** Destroys a node and all below it. */
export function destroy(node: Node): void {
	if (node.destroyed) return;
	node.destroyed = true;
	node.machine.counts.instances--;
	fire(node, "Destroying");
	move(node, undefined);
	for (const model of node.info.models) model.destroyed?.(node);
	if (node.signals) for (const [, signal] of node.signals) signal.disconnectAll();
	// Last first, so that no removal has to search or shift the list.
	const children = table.clone(node.children);
	for (const index of $range(children.size() - 1, 0, -1)) destroy(children[index]);
}

/** Makes a node like another, on any machine, without its parent or children. */
export function copyNode(node: Node, machine: Machine): Node {
	const copy = createNode(machine, node.info.name, node.name);
	for (const [name, value] of node.values) copy.values.set(name, value);
	copy.attributes = node.attributes && table.clone(node.attributes);
	copy.tags = node.tags && table.clone(node.tags);
	copy.source = node.source;
	return copy;
}

/** Replaces each Instance that the node's properties refer to. */
export function remapReferences(node: Node, replace: (target: Node) => Node | undefined): void {
	for (const [name, value] of node.values) {
		const target = nodeOf(value);
		if (target) node.values.set(name, replace(target)?.proxy);
	}
}

/** Copies the archivable part of a tree, as `Clone` does. */
export function clone(root: Node): Node | undefined {
	const copies = new Map<Node, Node>();
	for (const node of subtreeOf(root)) {
		const parent = node === root ? undefined : copies.get(node.parent!);
		if (!propertyOf<boolean>(node, "Archivable") || (node !== root && !parent)) continue;
		const copy = copyNode(node, node.machine);
		copy.parent = parent;
		parent?.children.push(copy);
		copies.set(node, copy);
	}
	for (const [, copy] of copies) remapReferences(copy, (target) => copies.get(target) ?? target);
	return copies.get(root);
}

/** Makes an Instance inside `parent`. */
export function addChild(parent: Node, className: string, name = className): Node {
	const child = createNode(parent.machine, className, name);
	setParent(child, parent);
	return child;
}

/** One of a machine's services, made on first use. */
export function serviceOf(machine: Machine, className: string): Node {
	if (!host.classes.get(className)?.service) {
		if (!UNLISTED_SERVICES.has(className)) raise(`'${className}' is not a valid Service name`);
		if (!host.classes.has(className)) addUnknownClass(className);
	}
	const existing = childWhichIsA(machine.game, className);
	if (existing) return existing;
	// A service is the engine's, so it must not show up as an Instance that a script left behind.
	machine.counts.instances--;
	return addChild(machine.game, className);
}
