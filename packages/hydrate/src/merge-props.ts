import { callSafely, checkType, isLive, read, type Source } from "@rbxts/inlay-core";
import { isHandlerKey } from "./handlers";
import type { OfClass } from "./of-class";
import { PACKAGE } from "./package-name";

/** The props that the place of the call asks for, as `create` does, or else the type of those that are given. */
type MergedProps<Wanted, Given> = unknown extends Wanted ? Given : Wanted;

type Table = Map<unknown, unknown>;
type Merge = (first: unknown, second: unknown) => unknown;

/** Copies two tables into one. Where both have a key, `mergeOf` may give a way to keep both, and else the second wins. */
function mergeTables(first: unknown, second: unknown, mergeOf?: (key: unknown) => Merge | undefined): unknown {
	// What is no table is left for `hydrate` to refuse, with the Instance's name.
	if (!typeIs(first, "table")) return first;
	if (!typeIs(second, "table")) return second;
	const merged = { ...first } as Table;
	for (const [key, value] of second as Table) {
		const earlier = merged.get(key);
		const merge = earlier === undefined ? undefined : mergeOf?.(key);
		merged.set(key, merge ? merge(earlier, value) : value);
	}
	return merged;
}

function mergeHandlers(first: unknown, second: unknown): unknown {
	if (!typeIs(first, "function") || !typeIs(second, "function")) return second;
	return (...args: unknown[]): void => {
		// So that neither an error nor a yield in the first holds the second up.
		callSafely(first, ...args);
		second(...args);
	};
}

function mergeBehaviors(first: unknown, second: unknown): unknown {
	if (!typeIs(first, "table") || !typeIs(second, "table")) return typeIs(first, "table") ? second : first;
	const behaviors: defined[] = [];
	// Iterated as maps, because `undefined` leaves holes in an array.
	for (const list of [first, second]) for (const [, behavior] of list as Table) behaviors.push(behavior as defined);
	return behaviors;
}

function mergeTags(first: unknown, second: unknown): unknown {
	const toRecord = (tags: unknown): unknown => {
		if (!typeIs(tags, "table") || rawget(tags, 1) === undefined) return tags;
		const record: Table = new Map();
		for (const name of tags as string[]) record.set(name, true);
		return record;
	};
	if (!isLive(first) && !isLive(second)) return mergeTables(toRecord(first), toRecord(second));
	return (): unknown => {
		const merged = mergeTables(toRecord(read(first)), toRecord(read(second)));
		if (!typeIs(merged, "table")) return merged;
		const names: defined[] = [];
		for (const [name, isOn] of merged as Map<defined, Source<boolean>>) if (read(isOn)) names.push(name);
		return names;
	};
}

function wrapperOf(props: unknown): OfClass["_ofClass"] | undefined {
	return typeIs(props, "table") ? (props as Partial<OfClass>)._ofClass : undefined;
}

function mergeNamedChild(first: unknown, second: unknown): unknown {
	const [inFirst, inSecond] = [wrapperOf(first), wrapperOf(second)];
	const props = mergeTables(inFirst ? inFirst.props : first, inSecond ? inSecond.props : second, mergeOfProp);
	const wrapper = inSecond ?? inFirst;
	return wrapper ? { _ofClass: { className: wrapper.className, props } } : props;
}

const pair: Merge = (first, second) => [first, second];

const MERGES = new Map<unknown, Merge>([
	["children", pair],
	["ref", pair],
	["use", mergeBehaviors],
	["tags", mergeTags],
	["attributes", mergeTables],
	["named", (first, second): unknown => mergeTables(first, second, () => mergeNamedChild)],
]);

function mergeOfProp(key: unknown): Merge | undefined {
	return typeIs(key, "string") && isHandlerKey(key) ? mergeHandlers : MERGES.get(key);
}

/**
 * Merges sets of props. Of two values for a property, the later wins. Handlers, `use`, `children`, `tags`, `attributes`,
 * `named` and `ref` keep what both sides give, and the earlier side's come first.
 *
 * @example
 * create("TextButton", mergeProps({ TextSize: 18, onClick: playSound }, rest));
 */
export function mergeProps<Wanted = unknown, Given = unknown>(
	...all: ReadonlyArray<MergedProps<NoInfer<Wanted>, Given> | undefined>
): MergedProps<Wanted, Given>;
export function mergeProps(...all: unknown[]): unknown {
	let merged: unknown = {};
	for (const [, props] of all as unknown as Table) {
		checkType(PACKAGE, "mergeProps", props, "table");
		merged = mergeTables(merged, props, mergeOfProp);
	}
	return merged;
}
