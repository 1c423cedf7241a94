import type { Form, Parts } from "./context";
import { instanceFields } from "./instance-props";
import { type Field, table } from "./syntax";

/** A type's own fields, and one more that an overload adds in TypeScript. */
function withField(name: string, typeArguments: string[], field: Field): Form["luau"] {
	return ({ fieldsOf }) => table([...fieldsOf(name, ...typeArguments), field]);
}

/** A dialog's fields, with `pages` as the alternative to `text`. */
function withPages(name: string, typeArguments: string[]): Form["luau"] {
	return ({ fieldsOf }) => {
		const pages = {
			name: "pages",
			type: "{ string }",
			comment: "Texts to show one after another, in place of `text`.",
		};
		const fields = [...fieldsOf(name, ...typeArguments), pages];
		return table(
			fields.map((field) => (/^(text|pages)$/.test(field.name) ? { ...field, isOptional: true } : field)),
		);
	};
}

function props(parts: Parts): string {
	const named = { name: "named", type: "{ [string]: Props }", comment: "Props for existing children, by name." };
	const shared = [...parts.fieldsOf("CommonProps", "any"), ...parts.fieldsOf("ButtonHandlers")];
	return table([...shared, { ...named, isOptional: true }, ...instanceFields(parts)]);
}

/** The options with a template and without, as one table. */
function listOptions({ fieldsOf }: Parts): string {
	const fields = fieldsOf("TemplateListOptions", "T", "any", "Key");
	return table(fields.map((field) => (field.name === "template" ? { ...field, isOptional: true } : field)));
}

export const CODEC = {
	name: "codec",
	isOptional: true,
	type: "Codec<any>",
	comment: "Turns a type of your own into numbers and back.",
};
const COUNT = "(self: ReadableOf<number>, by: number?) -> ()";

/**
 * The hand-written forms, by the name of a type, an export or an `Interface.member`. An overloaded function needs one,
 * since neither solver checks an options table well against overloads.
 */
export const FORMS: Record<string, Form> = {
	// Core and reactive-state
	Source: { of: "a2a7d5", luau: "ReadableOf<T> | (() -> T) | T" },
	"Readable.map": { of: "bf4cea", luau: "<Result>(self: {}, transform: (value: T) -> Result) -> Mapped<Result>" },
	"State.toggle": { of: "bb02ea", luau: "(self: ReadableOf<boolean>) -> ()" },
	"State.increment": { of: "ce52ab", luau: COUNT },
	"State.decrement": { of: "ba52df", luau: COUNT },
	"Context.provide": { of: "1890b2", luau: "<Results...>(self: {}, value: T, fn: () -> Results...) -> Results..." },
	Cleanup: { of: "bd36fc", luau: "(() -> ...any) | RBXScriptConnection | thread | Instance | {}" },
	Connectable: { of: "f16ed3", luau: "any" },
	state: { of: "cf8237", luau: "<T>(initial: T, ...StateOptions<T>) -> State<T>" },
	// The old solver infers nothing from a union, such as a Source.
	read: {
		of: "00517e",
		luau: "(<T>(source: ReadableOf<T>) -> T) & ((source: any) -> any)",
		newSolver: "<T>(source: LiveSource<T>) -> T",
	},
	batch: { of: "7f6e3c", luau: "<T...>(fn: () -> T...) -> T..." },
	untrack: { of: "fd949e", luau: "<T...>(fn: () -> T...) -> T..." },
	isReadable: { of: "4b4c46", luau: "(value: unknown) -> boolean" },
	isWritable: { of: "1e1270", luau: "(value: unknown) -> boolean" },
	fromAttribute: { of: "43ddc3", luau: "<T>(instance: Instance, name: string, fallback: T?) -> Readable<T>" },
	fromProperty: { of: "5bb98e", luau: "(instance: Instance, property: string) -> Readable<any>" },
	resource: { of: "2cdde4", luau: "<T>(load: () -> (PromiseOf<T> | T)) -> Resource<T>" },

	// Hydrate
	Props: { of: "b0d4bf", parameters: [], luau: props },
	CreateProps: { of: "b251a7", parameters: [], luau: "Props" },
	OfClass: { of: "3d2ba7", luau: "Props" },
	Children: { of: "32061e", luau: "(Instance | boolean | { any } | ReadableOf<any> | (() -> ...any))?" },
	Attributes: { of: "c9e703", luau: "{ [string]: any }" },
	Tags: { of: "1f54eb", luau: "WideSource<{ string }> | { [string]: Source<boolean> }" },
	"Branch.children": { of: "76e223", luau: "{ [string]: Branch }" },
	hydrate: { of: "029d33", luau: "(instance: Instance, props: Props) -> Dispose" },
	create: { of: "f11d8a", luau: "(className: ClassName, ...Props) -> any" },
	ofClass: { of: "b2df5b", luau: "(className: ClassName, props: Props) -> OfClass" },
	mergeProps: { of: "472a57", luau: "(...Props?) -> Props" },
	splitProps: { of: "32dbd2", luau: "(props: {}, ...string) -> ({ [string]: any }, Props)" },
	whenChild: {
		of: "e4a647",
		luau: "(parent: Instance, child: string | Tree, setUp: (child: any) -> ...any) -> Dispose",
	},

	// Spring and tween
	Goals: { of: "0b5fd5", parameters: [], luau: "{ [string]: any }" },
	Velocity: { of: "b79628", luau: "any" },
	SpringOptions: { of: "8ea0dd", luau: withField("SpringOptions", ["T"], CODEC) },
	presets: { of: "126870", luau: "{ smooth: Preset, snappy: Preset, bouncy: Preset, gentle: Preset }" },
	spring: {
		of: "9c902b",
		luau: "<T>(goal: Source<T>, ...SpringOptions<T>) -> Spring<T>",
		newSolver: "<T>(goal: Source<T>, options: ReadSpringOptions<any>?) -> Spring<WithoutFunctions<T>>",
	},
	Easing: {
		of: "5cd85d",
		luau: 'Style | { style: Style, direction: (Enum.EasingDirection | "In" | "InOut" | "Out")? } | { number } | ((time: number) -> number)',
	},
	Stop: { of: "62356e", luau: "{ any }" },
	StepValues: { of: "42a920", parameters: [], luau: "Goals" },
	TweenOptions: { of: "de40d1", luau: withField("TweenOptions", ["T"], CODEC) },
	KeyframesOptions: { of: "4c5bcb", luau: withField("KeyframesOptions", [], CODEC) },
	tween: {
		of: "15d26a",
		luau: "<T>(goal: Source<T>, options: (TweenInfo | TweenOptions<T> | {})?) -> Tween<T>",
		newSolver: "<T>(goal: Source<T>, options: (TweenInfo | ReadTweenOptions<any>)?) -> Tween<WithoutFunctions<T>>",
	},
	keyframes: {
		of: "f54ada",
		luau: "(progress: Source<number>, stops: { Stop<any> }, ...KeyframesOptions) -> Readable<any>",
	},
	timeline: { of: "69c81f", luau: "(steps: { Step<any> }, ...TimelineOptions) -> Timeline" },

	// Input-layout, screen and tag-visibility
	byLayout: { of: "ad9e5c", luau: "(cases: LayoutCases<any>) -> Readable<any>" },
	byDisplay: { of: "b87adb", luau: "(cases: DisplayCases<any>) -> Readable<any>" },
	ModeTags: { of: "cc9666", luau: "{}" },
	"TagOptions.root": { of: "e1b963", luau: "Instance | { any }" },
	Keys: { of: "c0177f", luau: "Enum.KeyCode | Enum.UserInputType | { any }" },

	// Draggable and virtual-list
	"DragFilter.where": { of: "9626b2", luau: "(self: {}, test: (value: T) -> boolean) -> DragFilter<T>" },
	Payload: { of: "aaeae1", luau: "{}" },
	DropZoneOptions: {
		of: "ba57d7",
		luau: withField("DropZoneOptions", ["T"], {
			name: "accepts",
			isOptional: true,
			type: "{}",
			comment: "The kind of payload that it takes. By default it takes any drag.",
		}),
	},
	dropZone: { of: "58d601", luau: "(gui: GuiObject, ...DropZoneOptions<any>) -> DropZone" },
	ListOptions: { of: "8c3a83", luau: listOptions },
	TemplateListOptions: { of: "ca4d16", parameters: ["T", "Key = any"], luau: "ListOptions<T, Key>" },
	virtualList: {
		of: "e7e954",
		luau: "<T>(frame: ScrollingFrame, options: ListOptions<T, unknown>) -> VirtualList<any>",
	},

	// Dialog-remote
	Notice: { of: "64b965", luau: withPages("Notice", ["Data"]) },
	Question: { of: "f81733", luau: withPages("Question", ["Choice", "Data"]) },
	// In an optional table, the old solver takes no State for a Source.
	"BannerOptions.theme": { of: "46e20b", luau: "BannerTheme | { [string]: any }", newSolver: "ReadBannerTheme?" },
	Paged: { of: "408019", luau: "Fields" },
	"DialogServer.ask": {
		of: "0358c4",
		luau: "(self: {}, player: Player, question: Question<string, Data>) -> Promise<Outcome<string>>",
	},
	"DialogClient.ask": {
		of: "c87433",
		luau: "(self: {}, question: Question<string, Data>) -> Promise<Outcome<string>>",
	},
	"DialogServer.show": {
		of: "f50da6",
		luau: "(self: {}, target: Target, notice: Notice<Data>) -> PlayerNoticeHandle",
	},
	"DialogClient.show": { of: "557b19", luau: "(self: {}, notice: Notice<Data>) -> PlayerNoticeHandle" },

	// The bridges. A framework's own types are `any`, since the copy is the user's.
	BehaviorRef: { of: "f4f938", luau: "(instance: T?) -> ()" },
	useReadable: { of: "667ace", luau: "(prop: any) -> Readable<any>" },
	bindState: { of: "0d95b4", luau: "(component: any, sources: { [string]: any }) -> Dispose" },
	fromState: { of: "93f91a", luau: "(object: any) -> Writable<any>" },
	toState: { of: "aa1863", luau: "(scope: Scope, source: any) -> any" },
	withBehavior: { of: "df28dc", luau: "<T>(scope: Scope, instance: T, behavior: Behavior<any>) -> T" },
	fromSource: { of: "9955be", luau: "(source: any) -> Writable<any>" },
	toSource: { of: "8443fa", luau: "(source: any) -> any" },
	fromAtom: { of: "5d5c23", luau: "(getter: any, setter: any) -> Writable<any>" },
	toAtom: { of: "4d5c6f", luau: "(source: any) -> any" },
};
