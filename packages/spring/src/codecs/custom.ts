import { batch, callSafely, checkType, describeValue, untrack } from "@rbxts/inlay-core";
import { PACKAGE, refuse } from "../errors";
import type { Problem } from "../errors";
import type { Codec } from "../types";
import { numberList } from "./channel-codec";
import type { ChannelCodec } from "./channel-codec";

/** Calls a user's function untracked. `batch` turns a yield, which would hold up every other spring, into an error. */
function callCodec<A, R>(fn: (argument: A) => R, argument: A): R {
	return batch(() => untrack(() => fn(argument)));
}

/** Adapts a user's codec, so that nothing it does can break the frame. `first` fixes the number of channels. */
export function customCodec<T extends defined>({ encode, decode }: Codec<T>, first: T): ChannelCodec<T> {
	checkType(PACKAGE, "spring, options.codec.encode", encode, "function");
	checkType(PACKAGE, "spring, options.codec.decode", decode, "function");
	const sample = callCodec(encode, first);
	checkType(PACKAGE, "spring, the result of codec.encode", sample, "table");
	const list = numberList(sample.size());

	const check = (value: unknown): Problem => {
		if (list.check(callCodec(encode, value as T)) === undefined) return undefined;
		return ` is ${describeValue(value)}, which does not encode to ${sample.size()} finite numbers. Fix the value or codec.encode.`;
	};
	const build = (channels: ReadonlyArray<number>): T => {
		const value = callCodec(decode, list.decode(channels)) as T | undefined;
		if (value === undefined) refuse("codec.decode", ": it returned nothing. Return the value.");
		return value!;
	};
	refuse("spring: goal", check(first));

	return {
		check,
		encode: (value) => list.encode(callCodec(encode, value)),
		decode: (channels) => {
			const [built, result] = pcall(build, channels);
			if (built) return result;
			callSafely(() => error(result, 0));
			return undefined;
		},
		rates: list,
	};
}
