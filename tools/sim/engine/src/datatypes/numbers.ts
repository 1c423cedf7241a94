//!optimize 2

const INT32_MIN = -(2 ** 31);
const INT32_MAX = 2 ** 31 - 1;
const scratch = buffer.create(4);

/** The value that a 32-bit float keeps of `value`. */
export function float32(value: number): number {
	buffer.writef32(scratch, 0, value);
	return buffer.readf32(scratch, 0);
}

/** The value that a 32-bit integer keeps of `value`. NaN and overflow give the minimum, as an x86 cast does. */
export function int32(value: number): number {
	if (value >= 0) return value < INT32_MAX + 1 ? math.floor(value) + 0 : INT32_MIN;
	// Adding zero turns a negative zero into zero.
	return value > INT32_MIN ? math.ceil(value) + 0 : INT32_MIN;
}

/** Linear interpolation that is exact at both ends. */
export function lerp(from: number, to: number, alpha: number): number {
	return alpha === 1 ? to : from + (to - from) * alpha;
}

/** Lists 32-bit numbers the way a datatype's `tostring` does. */
export function formatNumbers(...values: number[]): string {
	return values.map((value) => string.format("%.9g", value)).join(", ");
}
