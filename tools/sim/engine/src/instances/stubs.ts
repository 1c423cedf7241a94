import { Handler, raise } from "../luau";
import type { World } from "../world/machine";
import { argument } from "./arguments";
import { classInfo, Member } from "./class-model";
import { isA, Node, nodeOf, signalOf } from "./node";
import { exposeSignal } from "./signal";

/** What a spec or a set-up file has supplied for one member of a class. */
export interface Stub {
	readonly className: string;
	readonly value: unknown;
	/** What scripts have written since, which may be nil. */
	readonly written: Map<Node, { readonly value: unknown }>;
}

const EXAMPLE_VALUES = { property: ", value", method: ", resultOrFunction", event: "", callback: "" };

/** Makes the scripts of every machine see `value` for a member. A later stub replaces an earlier one. */
export function addStub(world: World, className: unknown, memberName: unknown, value: unknown): void {
	if (!typeIs(className, "string") || !typeIs(memberName, "string")) {
		raise('[sim] stub takes the names of a class and a member, as in stub("Player", "IsInGroup", true).');
	}
	const member = classInfo(className).members.get(memberName);
	if (!member) raise(`[sim] Cannot stub ${className}.${memberName}: Roblox has no such member.`);

	const isResult = member.kind === "method" && !typeIs(value, "function");
	const stubs = (world.stubs ??= new Map());
	const earlier = stubs.get(memberName) ?? [];
	// A callback that the game has set stays set.
	const written = (member.kind === "callback" ? earlier[0]?.written : undefined) ?? new Map();
	stubs.set(memberName, [{ className, value: isResult ? (): unknown => value : value, written }, ...earlier]);
}

/** The newest stub for a member of an Instance. */
export function stubOf(node: Node, memberName: string): Stub | undefined {
	const stubs = node.machine.world.stubs?.get(memberName);
	if (stubs) return stubs.find(({ className }) => isA(node, className));
}

/** What a script reads from a stubbed member. */
export function readStub(stub: Stub, node: Node, member: Member): unknown {
	if (member.kind === "event") return exposeSignal(signalOf(node, member.name));
	return (stub.written.get(node) ?? stub).value;
}

/** Throws for a member that Roblox has and the model does not, and says how to supply it. */
export function askForStub(node: Pick<Node, "info">, member: Member, action = ""): never {
	const className = node.info.name;
	const call = `stub("${className}", "${member.name}"${EXAMPLE_VALUES[member.kind]})`;
	raise(
		`${action}${className}.${member.name} is not simulated. Supply it with ${call} in a spec, or, if the game needs it as it starts, in inlay.setup.luau beside the project file.`,
	);
}

/** A method that has no model. Only calling it throws, so that `pcall(service.Method, service)` catches that. */
export function unsimulatedMethod({ info }: Node, member: Member): Handler {
	return (member.call ??= (receiver) => askForStub(nodeOf(receiver) ?? { info }, member));
}

/** Fires an Instance's event as the engine would. */
export function fireEvent(instance: unknown, event: unknown, ...args: unknown[]): void {
	const node = nodeOf(instance) ?? raise("[sim] fireEvent takes an Instance, then the name of one of its events.");
	const name = argument(event, "string");
	if (node.info.members.get(name)?.kind !== "event") raise(`[sim] ${node.info.name} has no event "${name}".`);
	node.signals?.get(name)?.fireWith(args);
}
