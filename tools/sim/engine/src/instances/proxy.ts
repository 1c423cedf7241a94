import { nameType, robloxTypeOf } from "../datatypes/type-names";
import { raise, withMetatable } from "../luau";
import type { Machine } from "../world/machine";
import { classInfo } from "./class-model";
import { childNamed, fullName, Node, NODE, signalOf } from "./node";
import { memberOnceNamed } from "./old-names";
import { assign, plainPropertyOf } from "./properties";
import { exposeSignal } from "./signal";
import { addStub, askForStub, readStub, stubOf, unsimulatedMethod } from "./stubs";

function refuseMember(node: Node, key: unknown): never {
	if (!typeIs(key, "string")) raise(`invalid argument #2 (string expected, got ${robloxTypeOf(key)})`);
	raise(`${key} is not a valid member of ${node.info.name} "${fullName(node)}"`);
}

function makeChild(node: Node, name: string): Node | undefined {
	return node.info.models.find((model) => model.makeChild !== undefined)?.makeChild!(node, name);
}

function readMember(proxy: object, key: string): unknown {
	const node = rawget(proxy, NODE) as Node;
	node.machine.counts.engineCalls++;
	const member = node.info.members.get(key);
	if (member === undefined) {
		const child = childNamed(node, key) ?? makeChild(node, key);
		return child ? child.proxy : readMember(proxy, (memberOnceNamed(node, key) ?? refuseMember(node, key)).name);
	}
	const stub = node.machine.world.stubs && stubOf(node, key);
	if (stub) return readStub(stub, node, member);
	if (!member.modelled && member.kind === "method") return unsimulatedMethod(node, member);
	if (!member.modelled || (member.lacksDefault && !node.values.has(key))) askForStub(node, member);
	if (member.kind === "property" || member.get) return plainPropertyOf(node, key);
	if (member.kind === "callback") raise(`${key} is a callback member of ${node.info.name}; you can only set it`);
	return member.call ?? exposeSignal(signalOf(node, key));
}

function writeMember(proxy: object, key: string, value: unknown): void {
	const node = rawget(proxy, NODE) as Node;
	const member = node.info.members.get(key) ?? memberOnceNamed(node, key);
	if (member === undefined || member.kind === "method" || member.kind === "event") refuseMember(node, key);
	if (member.readOnly) raise(`Unable to assign property ${key}. Property is read only`);
	// Nothing calls a callback that has no model, but a spec may.
	if (member.kind === "callback" && !member.modelled && !stubOf(node, key)) {
		addStub(node.machine.world, node.info.name, key, undefined);
	}
	const stub = node.machine.world.stubs && stubOf(node, key);
	if (stub) {
		stub.written.set(node, { value });
		return;
	}
	if (!member.modelled || (member.get && !member.set)) askForStub(node, member, "Writing ");

	const { counts } = node.machine;
	counts.engineCalls++;
	counts.writes++;
	const writes = (node.writes ??= new Map());
	writes.set(key, (writes.get(key) ?? 0) + 1);
	assign(node, member, value);
}

const instanceMetatable = {
	__index: readMember,
	__newindex: writeMember,
	__tostring: (proxy: object): string => (rawget(proxy, NODE) as Node).name,
	__iter: (): never => raise("attempt to iterate over a Instance value"),
	__len: (): never => raise("attempt to get length of a Instance value"),
};
nameType(instanceMetatable, "Instance");

/** Makes an Instance of any class, creatable by scripts or not, with no parent. */
export function createNode(machine: Machine, className: string, name = className): Node {
	const fields = new Map<object, Node>();
	const node: Node = {
		proxy: fields as unknown as Instance,
		info: classInfo(className),
		machine,
		name,
		children: [],
		values: new Map(),
		inGame: false,
		destroyed: false,
	};
	withMetatable(fields.set(NODE, node), instanceMetatable);
	machine.counts.instances++;
	return node;
}
