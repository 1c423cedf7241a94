import { describeValue, fail } from "@rbxts/inlay-core";
import { checkText } from "../checks";
import { PACKAGE } from "../package-name";
import { isReplicated, isStreamed } from "./visibility";

const MOST_VALUES = 2000;
const MOST_BYTES = 32_000;
const DEEPEST = 16;

/** The immutable types that a RemoteEvent carries. */
const CARRIED = new Set<string>([
	...["nil", "boolean", "number", "EnumItem", "DateTime", "Font", "BrickColor", "Color3", "Axes", "Faces"],
	...["UDim", "UDim2", "Rect", "Vector2", "Vector3", "Vector2int16", "Vector3int16", "CFrame", "Ray", "Region3"],
	...["NumberRange", "NumberSequence", "NumberSequenceKeypoint", "ColorSequence", "ColorSequenceKeypoint"],
]);

/** What is left of the limits, and the tables that are being copied. */
interface Progress {
	readonly place: string;
	readonly inside: Set<unknown>;
	values: number;
	bytes: number;
	hasWarned?: boolean;
}

function cannotCarry(path: string, problem: string, fix: string): never {
	fail(PACKAGE, `${path}: a remote cannot carry ${problem}. ${fix}`);
}

function countAgainstLimits(progress: Progress, values: number, bytes: number): void {
	progress.values -= values;
	progress.bytes -= bytes;
	if (progress.values >= 0 && progress.bytes >= 0) return;
	fail(PACKAGE, `${progress.place}: it has over ${MOST_VALUES} values or ${MOST_BYTES} bytes of text. Send less.`);
}

function checkInstance(progress: Progress, path: string, instance: Instance): void {
	const name = describeValue(instance);
	if (!isReplicated(instance)) cannotCarry(path, `${name}, which clients cannot see`, "Send its name.");
	if (progress.hasWarned || !isStreamed(instance)) return;
	progress.hasWarned = true;
	warn(
		`[${PACKAGE}] ${path}: ${name} is streamed, so it arrives as nil on a client that does not have it. ` +
			"Send what the view needs of it, such as its name or position, or make its model Persistent.",
	);
}

function copyTable(progress: Progress, path: string, source: Map<unknown, unknown>): object {
	if (getmetatable(source) !== undefined) cannotCarry(path, "a metatable", "Pass a plain object.");
	if (progress.inside.has(source)) cannotCarry(path, "a table that holds itself", "Break the cycle.");
	if (progress.inside.size() >= DEEPEST) fail(PACKAGE, `${path}: it is nested over ${DEEPEST} deep. Flatten it.`);
	const count = source.size();
	const isArray = source.has(1);
	const copy = new Map<unknown, unknown>();
	progress.inside.add(source);
	for (const [key, item] of source) {
		if (isArray && typeIs(key, "number") && key % 1 === 0 && key >= 1 && key <= count) {
			copy.set(key, copyValue(progress, `${path}[${key - 1}]`, item));
		} else if (!isArray && typeIs(key, "string")) {
			copy.set(copyValue(progress, path, key), copyValue(progress, `${path}.${key}`, item));
		} else {
			cannotCarry(path, `the key ${describeValue(key)}`, "Use an array without holes, or only string keys.");
		}
	}
	progress.inside.delete(source);
	return copy;
}

function copyValue(progress: Progress, path: string, value: unknown): unknown {
	countAgainstLimits(progress, 1, 0);
	if (typeIs(value, "table")) return copyTable(progress, path, value as Map<unknown, unknown>);
	if (typeIs(value, "buffer")) {
		countAgainstLimits(progress, 0, buffer.len(value));
		return buffer.fromstring(buffer.tostring(value));
	}
	if (typeIs(value, "string")) {
		countAgainstLimits(progress, 0, value.size());
		checkText(path, value);
	} else if (typeIs(value, "Instance")) {
		checkInstance(progress, path, value);
	} else if (!CARRIED.has(typeOf(value))) {
		cannotCarry(path, describeValue(value), "Send plain data.");
	}
	return value;
}

/** Copies `data`, since it may be sent later, and throws for anything that would not arrive as it is. */
export function copyData(place: string, data: unknown): unknown {
	if (data === undefined) return undefined;
	return copyValue({ place, inside: new Set(), values: MOST_VALUES, bytes: MOST_BYTES }, place, data);
}
