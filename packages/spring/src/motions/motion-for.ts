import { describeValue } from "@rbxts/inlay-core";
import { DATATYPES } from "../codecs/datatypes";
import { SEQUENCES } from "../codecs/sequences";
import type { Sequence } from "../codecs/sequences";
import { within } from "../errors";
import { DatatypeMotion } from "./datatype-motion";
import { GroupMotion } from "./group-motion";
import type { Group } from "./group-motion";
import type { Motion } from "./motion";
import { NumberMotion } from "./number-motion";
import { checkPose, PoseMotion } from "./pose-motion";
import { checkSequence, SequenceMotion } from "./sequence-motion";

function groupMotionFor(group: Group, ancestors: Group[]): Motion | string {
	if (ancestors.includes(group)) return " contains itself. Pass a table without cycles.";
	const members = new Map<defined, Motion>();
	const path = [...ancestors, group];
	for (const [key, item] of group) {
		const member = motionFor(item, path);
		if (typeIs(member, "string")) return within(key, member);
		members.set(key, member);
	}
	return new GroupMotion(members);
}

/** Returns a motion at rest on `value`, or the problem with the value. */
export function motionFor(value: unknown, ancestors?: Group[]): Motion | string {
	if (typeIs(value, "number")) {
		const motion = new NumberMotion(value);
		return motion.check(value) ?? motion;
	}
	const codec = DATATYPES.get(typeOf(value));
	if (codec) return codec.check(value) ?? new DatatypeMotion(codec, value as defined);
	if (typeIs(value, "CFrame")) return checkPose(value) ?? new PoseMotion(value);
	const kind = SEQUENCES.get(typeOf(value));
	if (kind) return checkSequence(kind, value) ?? new SequenceMotion(kind, value as Sequence);
	const isTable = typeIs(value, "table");
	if (isTable && getmetatable(value) === undefined) return groupMotionFor(value as Group, ancestors ?? []);
	return (
		` is ${isTable ? "an object with a metatable" : describeValue(value)}, which a spring cannot move. ` +
		"Pass a number, a datatype made of numbers, or a plain table of them, or give spring a codec."
	);
}
