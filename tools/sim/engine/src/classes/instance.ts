import { notSimulated, raise } from "../luau";
import { argument } from "../instances/arguments";
import { setAttribute } from "../instances/attributes";
import { modelClass } from "../instances/class-model";
import { childNamed, findAncestor, fullName, isA, Node, nodeOf, signalOf, subtreeOf } from "../instances/node";
import { store } from "../instances/properties";
import { exposeSignal } from "../instances/signal";
import { setTagged } from "../instances/tags";
import { clone, destroy, setParent } from "../instances/tree";
import { log } from "../world/machine";

const MAX_NAME_LENGTH = 100;
const INFINITE_YIELD_WARNING_SECONDS = 5;

type Match = (node: Node, text: string) => boolean;
const named: Match = (node, name) => node.name === name;
const ofClass: Match = (node, className) => node.info.name === className;

function descendantsOf(node: Node): Node[] {
	const found: Node[] = [];
	for (const child of node.children) subtreeOf(child, found);
	return found;
}

function childFinder(matches: Match): (node: Node, text: unknown, recursive?: boolean) => Instance | undefined {
	return (node, text, recursive) => {
		const wanted = argument(text, "string");
		return (recursive ? descendantsOf(node) : node.children).find((child) => matches(child, wanted))?.proxy;
	};
}

function ancestorFinder(matches: Match): (node: Node, text: unknown) => Instance | undefined {
	return (node, text) => {
		const wanted = argument(text, "string");
		return findAncestor(node, (ancestor) => matches(ancestor, wanted))?.proxy;
	};
}

function waitForChild(node: Node, name: string, timeout: number | undefined): Instance | undefined {
	const present = childNamed(node, argument(name, "string"));
	if (present) return present.proxy;

	const { machine } = node;
	const { scheduler } = machine.world;
	const thread = coroutine.running();
	const start = scheduler.now;
	let warned = false;
	// Polling also finds a child that gains the name by being renamed.
	const poll = (): void => {
		if (scheduler.hasEnded(thread)) return;
		const child = childNamed(node, name);
		const waited = scheduler.now - start;
		if (child || waited >= (timeout ?? math.huge)) return scheduler.resume(thread, [child?.proxy]);
		if (timeout === undefined && !warned && waited >= INFINITE_YIELD_WARNING_SECONDS) {
			warned = true;
			log(machine, "warning", `Infinite yield possible on '${fullName(node)}:WaitForChild("${name}")'`);
		}
		scheduler.after(0, poll);
	};
	scheduler.after(0, poll);
	return coroutine.yield()[0] as Instance | undefined;
}

function isBelow(node: Node, ancestor: Node): boolean {
	return findAncestor(node, (above) => above === ancestor) !== undefined;
}

modelClass("Object", {
	getters: { ClassName: (node) => node.info.name },
	events: ["Changed"],
	methods: {
		IsA: (node, className: unknown) => isA(node, argument(className, "string")),
		GetPropertyChangedSignal: (node, name: unknown) => {
			const member = node.info.members.get(argument(name, "string"));
			if (member?.kind !== "property") raise(`${name} is not a valid property name.`);
			if (!member.modelled) notSimulated(`${node.info.name}.${name}`);
			return exposeSignal(signalOf(node, member.changeKey));
		},
	},
});

modelClass("Instance", {
	defaults: { Archivable: true },
	getters: { Name: (node) => node.name, Parent: (node) => node.parent?.proxy },
	setters: {
		Name: (node, name: string) => store(node, "Name", name.sub(1, MAX_NAME_LENGTH)),
		Parent: (node, parent: Instance | undefined) => setParent(node, nodeOf(parent)),
	},
	events: [
		"AncestryChanged",
		"AttributeChanged",
		"ChildAdded",
		"ChildRemoved",
		"DescendantAdded",
		"DescendantRemoving",
		"Destroying",
	],
	unlistedMethods: ["Remove"],
	methods: {
		Remove: (node) => subtreeOf(node).forEach((each) => setParent(each, undefined)),
		Clone: (node) => clone(node)?.proxy,
		Destroy: (node) => {
			if (node.parent === node.machine.game) raise(`The Parent property of ${node.name} is locked`);
			destroy(node);
		},
		ClearAllChildren: (node) => table.clone(node.children).forEach((child) => destroy(child)),
		GetChildren: (node) => node.children.map((child) => child.proxy),
		GetDescendants: (node) => descendantsOf(node).map((descendant) => descendant.proxy),
		GetFullName: fullName,
		FindFirstChild: childFinder(named),
		FindFirstChildOfClass: childFinder(ofClass),
		FindFirstChildWhichIsA: childFinder(isA),
		FindFirstDescendant: (node, name: unknown) => childFinder(named)(node, name, true),
		FindFirstAncestor: ancestorFinder(named),
		FindFirstAncestorOfClass: ancestorFinder(ofClass),
		FindFirstAncestorWhichIsA: ancestorFinder(isA),
		WaitForChild: waitForChild,
		IsDescendantOf: (node, ancestor: unknown) => isBelow(node, nodeOf(argument(ancestor, "Instance"))),
		IsAncestorOf: (node, descendant: unknown) => isBelow(nodeOf(argument(descendant, "Instance")), node),

		GetAttribute: (node, name: unknown) => (node.attributes ?? new Map()).get(argument(name, "string")),
		GetAttributes: (node) => table.clone(node.attributes ?? new Map()),
		SetAttribute: (node, name: unknown, value: unknown) => setAttribute(node, argument(name, "string"), value),
		GetAttributeChangedSignal: (node, name: unknown) =>
			exposeSignal(signalOf(node, `@${argument(name, "string")}`)),

		AddTag: (node, tag: unknown) => setTagged(node, argument(tag, "string"), true),
		RemoveTag: (node, tag: unknown) => setTagged(node, argument(tag, "string"), false),
		HasTag: (node, tag: unknown) => (node.tags ?? new Set()).has(argument(tag, "string")),
		GetTags: (node) => [...(node.tags ?? new Set<string>())],
	},
});
