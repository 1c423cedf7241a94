import type { Sequence, ValueType } from "@rbxts/inlay-core/out/motion";
import { codecOf } from "../channel-codec";
import { ChannelMotion, DatatypeMotion } from "./channel-motion";
import { CFrameMotion } from "./cframe-motion";
import { GroupMotion } from "./group-motion";
import type { Group } from "./group-motion";
import type { Motion } from "./motion";
import { NumberMotion } from "./number-motion";
import { SequenceMotion } from "./sequence-motion";

/** Returns a motion at rest on a value of the given type. */
export function motionFor(valueType: ValueType, value: defined): Motion {
	if (valueType.kind === "number") return new NumberMotion(valueType.check, value as number);
	if (valueType.kind === "datatype") return new DatatypeMotion(codecOf(valueType), value);
	if (valueType.kind === "CFrame") return new CFrameMotion(valueType, value as CFrame);
	if (valueType.kind === "sequence") return new SequenceMotion(valueType, value as Sequence);
	if (valueType.kind === "custom") return new ChannelMotion(codecOf(valueType), value);
	const members = new Map<defined, Motion>();
	for (const [key, member] of valueType.members) members.set(key, motionFor(member, (value as Group).get(key)!));
	return new GroupMotion(members);
}
