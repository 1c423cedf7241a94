//!optimize 2
import type {
	ChannelType,
	DatatypeType,
	Keypoint,
	Sequence,
	SequenceType,
	ValueType,
} from "@rbxts/inlay-core/out/motion";

/** Gives the value at a share of the way between two: exactly those at 0 and 1. A table is always a new one. */
export type Mix<T = defined> = (alpha: number) => T;

type Group = Map<defined, defined>;

function mixNumbers(from: number, to: number): Mix<number> {
	const distance = to - from;
	return (alpha) => (alpha === 1 ? to : from + distance * alpha);
}

function mixDatatypes<T>({ split, build }: DatatypeType<T>, from: T, to: T): Mix<T> {
	const [a, b, c, d] = split(from);
	const [goalA, goalB, goalC, goalD] = split(to);
	const [moveA, moveB, moveC, moveD] = [goalA - a, goalB - b, goalC - c, goalD - d];
	return (alpha) => {
		if (alpha === 0) return from;
		if (alpha === 1) return to;
		return build(a + moveA * alpha, b + moveB * alpha, c + moveC * alpha, d + moveD * alpha);
	};
}

function mixCFrames(from: CFrame, to: CFrame): Mix<CFrame> {
	return (alpha) => (alpha === 0 ? from : alpha === 1 ? to : from.Lerp(to, alpha));
}

/** Keypoints are paired in order, after the shorter side has gained some that leave its look unchanged. */
function mixSequences({ keypoint, pad, build }: SequenceType, from: Sequence, to: Sequence): Mix<Sequence> {
	const goals = pad([...to.Keypoints], from.Keypoints);
	const mixes = pad([...from.Keypoints], goals).map((start, index) =>
		mixDatatypes<Keypoint>(keypoint, start, goals[index]),
	);
	return (alpha) => (alpha === 0 ? from : alpha === 1 ? to : build(mixes.map((mix) => mix(alpha))));
}

function mixCustom({ encode, decode }: ChannelType, from: defined, to: defined): Mix {
	const goals = encode(to);
	const mixes = encode(from).map((start, index) => mixNumbers(start, goals[index]));
	let hasFailed = false;
	return (alpha) => {
		const exact = alpha === 0 ? from : alpha === 1 ? to : undefined;
		// Whoever passed a table may have changed it since.
		if (exact !== undefined && !typeIs(exact, "table")) return exact;
		const value = hasFailed ? undefined : decode(mixes.map((mix) => mix(alpha)));
		hasFailed = value === undefined;
		return value ?? exact ?? to;
	};
}

function mixGroups(members: ReadonlyMap<defined, ValueType>, from: Group, to: Group): Mix<Group> {
	const mixes = new Map<defined, Mix>();
	for (const [key, member] of members) mixes.set(key, mixOf(member, from.get(key)!, to.get(key)!));
	return (alpha) => {
		const result = table.clone(mixes) as Group;
		for (const [key, mix] of mixes) result.set(key, mix(alpha));
		return result;
	};
}

/** Returns the way between two values that have been checked. It reads them now. */
export function mixOf(valueType: ValueType, from: defined, to: defined): Mix {
	if (valueType.kind === "number") return mixNumbers(from as number, to as number);
	if (valueType.kind === "datatype") return mixDatatypes(valueType, from, to);
	if (valueType.kind === "CFrame") return mixCFrames(from as CFrame, to as CFrame);
	if (valueType.kind === "sequence") return mixSequences(valueType, from as Sequence, to as Sequence);
	if (valueType.kind === "custom") return mixCustom(valueType, from, to);
	return mixGroups(valueType.members, from as Group, to as Group);
}

/** Whether two values that have been checked are made of the same numbers. */
export function isSame(valueType: ValueType, first: defined, second: defined): boolean {
	if (valueType.kind === "custom") {
		const channels = valueType.encode(second);
		return valueType.encode(first).every((channel, index) => channel === channels[index]);
	}
	if (valueType.kind !== "group") return first === second;
	for (const [key, member] of valueType.members) {
		if (!isSame(member, (first as Group).get(key)!, (second as Group).get(key)!)) return false;
	}
	return true;
}
