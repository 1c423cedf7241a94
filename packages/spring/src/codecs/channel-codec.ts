import { isFinite, mismatch } from "../errors";
import type { Problem } from "../errors";

/** Turns values into lists of numbers and back. Neither direction keeps or shares its argument. */
export interface Encoding<T> {
	readonly check: (value: unknown) => Problem;
	readonly encode: (value: T) => number[];
	readonly decode: (channels: ReadonlyArray<number>) => T;
}

/** The encoding of a velocity, whose type only its `check` knows. */
type RateEncoding = Omit<Encoding<never>, "decode"> & Pick<Encoding<defined>, "decode">;

/** How a type is taken apart into the channels that a spring moves. */
export interface ChannelCodec<T> extends Omit<Encoding<T>, "decode"> {
	/** Builds a valid value from channels that may have overshot. Returning nothing ends the move. */
	readonly decode: (channels: ReadonlyArray<number>) => T | undefined;
	readonly rates: RateEncoding;
	/** For each channel, a distance from the goal that makes no difference to the value. */
	readonly unseen?: ReadonlyArray<number>;
}

/** The codec of a datatype, which has four channels at most. */
export interface DatatypeCodec<T> extends ChannelCodec<T> {
	/** `decode` without the list. */
	readonly build: (a: number, b: number, c: number, d: number) => T;
}

/** Whether the list holds only finite numbers. */
export function allFinite(list: ReadonlyArray<unknown>): boolean {
	for (const index of $range(0, list.size() - 1)) if (!isFinite(list[index])) return false;
	return true;
}

/** The encoding of a plain array of `count` numbers. */
export function numberList(count: number): Encoding<ReadonlyArray<number>> {
	return {
		check: (value) =>
			typeIs(value, "table") && (value as unknown[]).size() === count && allFinite(value as unknown[])
				? undefined
				: mismatch(value, `an array of ${count} finite numbers`),
		encode: (list) => [...list],
		decode: (channels) => channels.move(0, count - 1, 0, new Array<number>(count)),
	};
}

/** The codec of a datatype. Its velocity is a list of `rateCount` numbers, or without that the datatype itself. */
export function datatypeCodec<Name extends keyof CheckableTypes>(
	name: Name,
	{ encode, build }: Pick<DatatypeCodec<CheckableTypes[Name]>, "encode" | "build">,
	rateCount?: number,
): DatatypeCodec<CheckableTypes[Name]> {
	const decode = ([a, b, c, d]: ReadonlyArray<number>): CheckableTypes[Name] => build(a, b, c, d);
	const check = (value: unknown): Problem =>
		typeOf(value) === name && allFinite(encode(value as CheckableTypes[Name]))
			? undefined
			: mismatch(value, `a finite ${name}`);
	const rates = rateCount === undefined ? { check, encode, decode } : numberList(rateCount);
	return { check, encode, decode, build, rates: rates as RateEncoding };
}
