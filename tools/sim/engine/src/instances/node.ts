import type { Machine } from "../world/machine";
import type { ClassInfo } from "./class-model";
import { Signal } from "./signal";

/** The engine's side of an Instance. Scripts see only its `proxy`. */
export interface Node {
	readonly proxy: Instance;
	readonly info: ClassInfo;
	readonly machine: Machine;
	name: string;
	parent?: Node;
	readonly children: Node[];
	/** The properties that differ from their defaults, or once did. */
	readonly values: Map<string, unknown>;
	/** Whether it descends from the DataModel. */
	inGame: boolean;
	destroyed: boolean;
	/** True while its Parent is being set, during which it cannot be set again. */
	moving?: boolean;
	/** Keyed by event name, `.Property` or `@attribute`. */
	signals?: Map<string, Signal>;
	attributes?: Map<string, unknown>;
	tags?: Set<string>;
	/** How often scripts wrote each property. */
	writes?: Map<string, number>;
	/** The file that holds a script's code. */
	source?: string;
	/** On a client, the server's Instance that this one mirrors. */
	origin?: Node;
}

/** The key under which a proxy holds its node. No script can name it. */
export const NODE = {};

/** The node behind a value, if the value is an Instance. */
export function nodeOf(value: Instance): Node;
export function nodeOf(value: unknown): Node | undefined;
export function nodeOf(value: unknown): Node | undefined {
	return typeIs(value, "table") ? (rawget(value, NODE) as Node | undefined) : undefined;
}

/** Whether the node is of the class or inherits from it. */
export function isA(node: Node, className: string): boolean {
	return node.info.lineage.has(className);
}

/** One of the node's signals, made on first use. */
export function signalOf(node: Node, key: string): Signal {
	const signals = (node.signals ??= new Map());
	let signal = signals.get(key);
	if (signal === undefined) {
		signal = new Signal(node.machine, key);
		signals.set(key, signal);
	}
	return signal;
}

/** Fires one of the node's events. Pass proxies, not nodes. */
export function fire(node: Node, event: string, ...args: unknown[]): void {
	node.signals?.get(event)?.fireWith(args);
}

/** The first child with the name. */
export function childNamed(node: Node, name: string): Node | undefined {
	for (const child of node.children) if (child.name === name) return child;
}

/** The first child of the class or of one that inherits from it. */
export function childWhichIsA(node: Node, className: string): Node | undefined {
	for (const child of node.children) if (isA(child, className)) return child;
}

/** The first child of exactly the class. */
export function childOfClass(node: Node, className: string): Node | undefined {
	return node.children.find((child) => child.info.name === className);
}

/** The nearest ancestor that passes the test. */
export function findAncestor(node: Node, test: (ancestor: Node) => boolean): Node | undefined {
	let ancestor = node.parent;
	while (ancestor && !test(ancestor)) ancestor = ancestor.parent;
	return ancestor;
}

/** The node and all below it, parents before their children. */
export function subtreeOf(node: Node, into: Node[] = []): Node[] {
	into.push(node);
	for (const child of node.children) subtreeOf(child, into);
	return into;
}

/** The path that `GetFullName` returns. */
export function fullName(node: Node): string {
	const { parent } = node;
	return parent && parent !== node.machine.game ? `${fullName(parent)}.${node.name}` : node.name;
}
