import { host } from "../host";
import { entriesOf, Handler, raise, spread } from "../luau";
import { allowsInert, makeInert } from "./inert";
import { isA, Node, nodeOf } from "./node";

/** What the engine does for one class. Subclasses inherit it, and may override any part by name. */
export interface ClassModel {
	/** Stored properties, with their values in a new Instance. */
	readonly defaults?: Readonly<Record<string, defined>>;
	/** Stored properties that hold an Instance, and start as nil. */
	readonly references?: ReadonlyArray<string>;
	/** What the engine stores, copies and replicates like a property, under a name that no script can use. */
	readonly hidden?: Readonly<Record<`$${string}`, defined>>;
	/** Number properties are float32 unless listed here. */
	readonly integers?: ReadonlyArray<string>;
	readonly doubles?: ReadonlyArray<string>;
	/** Properties that are worked out when read, and events that not every machine may read. */
	readonly getters?: Readonly<Record<string, (node: Node) => unknown>>;
	/** Replace the plain store of a script's write, whose type is already checked. May call `store`. */
	readonly setters?: Readonly<Record<string, (node: Node, value: never) => void>>;
	/** Called after a property has changed, whether a script wrote it or it was replicated. */
	readonly stored?: Readonly<Record<string, (node: Node, value: never) => void>>;
	/** Take and return what scripts see: proxies, not nodes. */
	readonly methods?: Readonly<Record<string, (node: Node, ...args: never[]) => unknown>>;
	/** Those of `methods` that Roblox has and the typings leave out. */
	readonly unlistedMethods?: ReadonlyArray<string>;
	/** The events that scripts can connect to. */
	readonly events?: ReadonlyArray<string>;
	/** Makes a child that Roblox has from the start, when a script first names it. */
	readonly makeChild?: (node: Node, name: string) => Node | undefined;
	/** Called when an Instance has become, or stopped being, a descendant of the DataModel. */
	readonly enteredGame?: (node: Node) => void;
	readonly leftGame?: (node: Node) => void;
	/** Called in `Destroy`, once the Instance has no parent. */
	readonly destroyed?: (node: Node) => void;
}

/** A member of a class: what reflection says of it, and its model if it has one. */
export interface Member {
	readonly name: string;
	readonly kind: "property" | "method" | "event" | "callback";
	readonly valueType: string;
	readonly readOnly: boolean;
	/** The key of a property's change signal. */
	readonly changeKey: string;
	modelled: boolean;
	/** It has no model of its own: it holds a value, or is an event that only `fireEvent` fires. */
	inert?: boolean;
	/** The model does not know its value until a place or a script gives one. */
	lacksDefault?: boolean;
	default?: unknown;
	storage?: "integer" | "double";
	get?: (node: Node) => unknown;
	set?: (node: Node, value: never) => void;
	stored?: (node: Node, value: never) => void;
	call?: Handler;
}

/** A class, with all that it inherits. */
export interface ClassInfo {
	readonly name: string;
	/** Its own name and those of its superclasses. */
	readonly lineage: ReadonlySet<string>;
	readonly members: ReadonlyMap<string, Member>;
	readonly models: ReadonlyArray<ClassModel>;
}

const models = new Map<string, ClassModel[]>();
const classes = new Map<string, ClassInfo>();

/** Adds to the model of a class. Call it while modules load, before any Instance exists. */
export function modelClass(className: keyof Objects | "Object", model: ClassModel): void {
	assert(classes.isEmpty(), `${className} was modelled after Instances were made`);
	models.set(className, [...(models.get(className) ?? []), model]);
}

function reflectMember(name: string, declaration: string): Member {
	// The typings give some callbacks the type parameter of their class.
	if (declaration === "T" && name.sub(1, 2) === "On") return reflectMember(name, "callback");
	const isProperty = declaration !== "method" && declaration !== "event" && declaration !== "callback";
	const [valueType, readOnlyMarks] = declaration.gsub("^readonly ", "");
	const kind = isProperty ? "property" : declaration;
	return { name, kind, valueType, readOnly: readOnlyMarks > 0, changeKey: `.${name}`, modelled: false };
}

function bindMethod(className: string, name: string, method: (node: Node, ...args: never[]) => unknown): Handler {
	return (receiver, ...args) => {
		const node = nodeOf(receiver);
		if (!node || !isA(node, className)) raise(`Expected ':' not '.' calling member function ${name}`);
		return (method as Handler)(node, ...spread(args));
	};
}

function applyModel(className: string, model: ClassModel, members: Map<string, Member>): void {
	// Members are shared with the superclass until a model changes them.
	const own = (name: string): Member => {
		const member = table.clone(
			members.get(name) ?? raise(`The model of ${className} names no real member: ${name}`),
		);
		member.modelled = true;
		if (member.inert) [member.inert, member.lacksDefault, member.storage] = [undefined, undefined, undefined];
		members.set(name, member);
		return member;
	};
	for (const [name, value] of entriesOf<defined>(model.hidden)) {
		members.set(name, { ...reflectMember(name, "readonly unknown"), default: value });
	}
	for (const [name, value] of entriesOf(model.defaults)) own(name).default = value;
	for (const name of [...(model.references ?? []), ...(model.events ?? [])]) own(name);
	for (const name of model.integers ?? []) own(name).storage = "integer";
	for (const name of model.doubles ?? []) own(name).storage = "double";
	for (const [name, getter] of entriesOf(model.getters)) own(name).get = getter;
	for (const [name, setter] of entriesOf(model.setters)) own(name).set = setter;
	for (const [name, hook] of entriesOf(model.stored)) own(name).stored = hook;
	for (const name of model.unlistedMethods ?? []) members.set(name, reflectMember(name, "method"));
	for (const [name, method] of entriesOf(model.methods)) own(name).call = bindMethod(className, name, method);
}

/** A class by name. Throws if Roblox has none. */
export function classInfo(name: string): ClassInfo {
	const known = classes.get(name);
	if (known) return known;

	const reflected = host.classes.get(name) ?? raise(`"${name}" is not a valid class name`);
	const base = reflected.superclass === undefined ? undefined : classInfo(reflected.superclass);
	const members = table.clone(base?.members ?? new Map()) as Map<string, Member>;
	const lineage = new Set([name, ...(base?.lineage ?? new Set<string>())]);
	const mayBeInert = allowsInert(lineage);
	for (const [memberName, declaration] of reflected.members) {
		// The typings repeat some members in subclasses. Only one that gains a type there is new.
		if ((members.get(memberName)?.valueType ?? "unknown") !== "unknown") continue;
		const member = reflectMember(memberName, declaration);
		if (mayBeInert) makeInert(member);
		members.set(memberName, member);
	}
	const ownModels = models.get(name) ?? [];
	for (const model of ownModels) applyModel(name, model, members);

	const info = { name, lineage, members, models: [...(base?.models ?? []), ...ownModels] };
	classes.set(name, info);
	return info;
}

/** Lets Instances be made of a class that only a file from Studio knows. They have the members of any Instance. */
export function addUnknownClass(name: string): void {
	if (classes.has(name)) return;
	const base = classInfo("Instance");
	classes.set(name, { ...base, name, lineage: new Set([name, ...base.lineage]) });
}
