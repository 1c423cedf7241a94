import { setAttribute } from "../instances/attributes";
import { isA, Node, nodeOf } from "../instances/node";
import { store } from "../instances/properties";
import { setTagged } from "../instances/tags";
import { copyNode, destroy, remapReferences, serviceOf, setParent } from "../instances/tree";
import { Link, linksOf, send } from "./link";
import type { Machine, TreeWatcher } from "./machine";

/** The services whose contents clients see. */
export const REPLICATED_SERVICES = [
	"Workspace",
	"Players",
	"Lighting",
	"ReplicatedFirst",
	"ReplicatedStorage",
	"StarterGui",
	"StarterPack",
	"StarterPlayer",
	"SoundService",
	"Teams",
	"TextChatService",
];

function isHiddenFrom(link: Link, node: Node): boolean {
	return isA(node, "Camera") || (isA(node, "PlayerGui") && node.parent !== link.player);
}

function sendParent(link: Link, mirror: Node, parent: Node | undefined): void {
	send(link, "toClient", () => {
		if (!mirror.destroyed) setParent(mirror, parent);
	});
}

/** Copies a subtree now, and returns the copies with each parent before its children. */
function mirrorSubtree(link: Link, node: Node, made: Node[] = []): Node[] {
	if (isHiddenFrom(link, node)) return made;
	const mirror = copyNode(node, link.client);
	mirror.origin = node;
	link.mirrors.set(node, mirror);
	made.push(mirror);
	for (const child of node.children) mirrorSubtree(link, child, made);
	return made;
}

/** Places new copies one by one, so that a child arrives before its descendants. */
function sendMirrors(link: Link, mirrors: Node[]): void {
	for (const mirror of mirrors) {
		remapReferences(mirror, (target) => link.mirrors.get(target));
		sendParent(link, mirror, link.mirrors.get(mirror.origin!.parent!));
	}
}

function forgetSubtree(link: Link, node: Node): void {
	link.mirrors.delete(node);
	for (const child of node.children) forgetSubtree(link, child);
}

function replicateMove(link: Link, node: Node): void {
	const mirror = link.mirrors.get(node);
	const parent = node.parent && link.mirrors.get(node.parent);
	if (!mirror) {
		if (parent) sendMirrors(link, mirrorSubtree(link, node));
		return;
	}
	if (!parent) forgetSubtree(link, node);
	if (node.destroyed) send(link, "toClient", () => destroy(mirror));
	else sendParent(link, mirror, parent);
}

/** Sends a new client everything that it may see. */
export function replicatePlace(link: Link): void {
	const mirrors: Node[] = [];
	for (const className of REPLICATED_SERVICES) {
		const service = serviceOf(link.server, className);
		const mirror = serviceOf(link.client, className);
		mirror.origin = service;
		mirror.attributes = service.attributes && table.clone(service.attributes);
		for (const [name, value] of service.values) if (!nodeOf(value)) mirror.values.set(name, value);
		link.mirrors.set(service, mirror);
		for (const child of service.children) mirrorSubtree(link, child, mirrors);
	}
	sendMirrors(link, mirrors);
}

/** Makes the watcher that sends the server's changes to every client that can see them. */
export function createReplicator(server: Machine): TreeWatcher {
	const replicate = (node: Node, change: (mirror: Node, link: Link) => void): void => {
		for (const link of linksOf(server)) {
			const mirror = link.mirrors.get(node);
			if (mirror) send(link, "toClient", () => change(mirror, link));
		}
	};
	return {
		moved: (node) => linksOf(server).forEach((link) => replicateMove(link, node)),
		wrote: (node, property, value) => {
			const target = nodeOf(value);
			if (target && isA(target, "Camera")) return;
			replicate(node, (mirror, link) =>
				store(mirror, property, target ? link.mirrors.get(target)?.proxy : value),
			);
		},
		attributed: (node, name, value) => replicate(node, (mirror) => setAttribute(mirror, name, value)),
		tagged: (node) => {
			const tags = table.clone(node.tags!);
			// The server's tags replace the client's, including those that the client added.
			replicate(node, (mirror) => {
				for (const tag of [...(mirror.tags ?? tags), ...tags]) setTagged(mirror, tag, tags.has(tag));
			});
		},
	};
}
