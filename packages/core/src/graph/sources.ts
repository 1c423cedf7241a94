//!optimize 2
import { checkType, fail } from "../errors";
import { rawMember } from "../members";
import type { Dispose, Readable, Source, Writable } from "../types";
import { activity } from "./activity";
import { BRAND, computed } from "./cell";
import { follow } from "./effect";
import { external } from "./external";
import { isolate } from "./isolate";
import { listen } from "./listen";
import type { Producer } from "./nodes";
import { hold, release } from "./writes";

function hasMethod(value: unknown, name: string): boolean {
	return typeIs(rawMember(value, name), "function");
}

/** Whether the value is a node of this graph. Throws for a node of another copy of core. */
function isNode(value: unknown): boolean {
	if (!typeIs(value, "table")) return false;
	const class_: unknown = getmetatable(value);
	const graph = typeIs(class_, "table") ? rawget(class_, BRAND) : undefined;
	if (graph === activity) return true;
	if (graph === undefined) return false;
	fail(
		"core",
		"this Readable comes from another copy of @rbxts/inlay-core, whose changes this copy cannot see. Install one copy (npm dedupe).",
	);
}

function doNothing(): void {}

/** Whether the value is a Readable. Safe on any value, also on objects that throw for unknown members. */
export function isReadable<T>(value: Source<T>): value is Readable<T>;
export function isReadable(value: unknown): value is Readable<unknown>;
export function isReadable(value: unknown): boolean {
	if (!typeIs(value, "table")) return false;
	return isNode(value) || (hasMethod(value, "get") && hasMethod(value, "peek") && hasMethod(value, "subscribe"));
}

/** Whether the value is a Writable. Safe on any value. */
export function isWritable<T>(value: Source<T>): value is Writable<T>;
export function isWritable(value: unknown): value is Writable<unknown>;
export function isWritable(value: unknown): boolean {
	return isReadable(value) && hasMethod(value, "set");
}

/** Whether a Source can change: whether it is a function or a Readable. */
export function isLive(source: unknown): boolean {
	return typeIs(source, "function") || isReadable(source);
}

/** Returns the current value of any Source, and depends on it. */
export function read<T>(source: Source<T>): T {
	if (typeIs(source, "function")) return (source as () => T)();
	return isReadable(source) ? source.get() : source;
}

/** Returns a Readable of any Source. One that Inlay made is returned as it is. */
export function toReadable<T>(source: Source<T>): Readable<T> {
	if (typeIs(source, "function")) return computed(source as () => T);
	if (isNode(source)) return source as Readable<T>;
	if (!isReadable(source)) return computed(() => source);
	// Someone else's Readable may know nothing of tracking, but it has to honour `subscribe`.
	return external({ read: () => source.peek(), connect: (changed) => source.subscribe(changed) });
}

/**
 * Calls `apply` with the value of any Source, now and on each change, untracked and unowned. If the first read or the
 * first call throws, the error goes to the caller and nothing stays connected.
 */
export function observe<T>(source: Source<T>, apply: (value: T) => void): Dispose {
	if (!typeIs(apply, "function")) checkType("core", "observe", apply, "function");
	if (typeIs(source, "function")) return follow(source, apply);
	if (isNode(source)) return listen(source as unknown as Producer, apply, true);
	if (isReadable(source)) return listen(toReadable(source) as unknown as Producer, apply, true);
	hold();
	const failure = isolate(apply, source);
	release();
	if (failure) error(failure.problem, 0);
	return doNothing;
}
