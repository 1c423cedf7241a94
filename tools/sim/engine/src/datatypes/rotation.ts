//!optimize 2

/** A 3 by 3 rotation matrix, row by row. */
export type Matrix = readonly [number, number, number, number, number, number, number, number, number];

/** A quaternion as x, y, z, w. */
export type Quaternion = readonly [number, number, number, number];

/** The rotation that changes nothing. */
export const IDENTITY: Matrix = [1, 0, 0, 0, 1, 0, 0, 0, 1];

/** The rotation `b` followed by `a`. */
export function multiply(a: Matrix, b: Matrix): Matrix {
	const product = new Array<number>();
	for (const row of $range(0, 6, 3)) {
		for (const column of $range(0, 2)) {
			product.push(a[row] * b[column] + a[row + 1] * b[column + 3] + a[row + 2] * b[column + 6]);
		}
	}
	return product as unknown as Matrix;
}

/** Swaps rows and columns, which inverts a rotation. */
export function transpose(m: Matrix): Matrix {
	return [m[0], m[3], m[6], m[1], m[4], m[7], m[2], m[5], m[8]];
}

/** The matrix of a quaternion of any length. */
export function fromQuaternion([x, y, z, w]: Quaternion): Matrix {
	const s = 2 / (x * x + y * y + z * z + w * w);
	// prettier-ignore
	return [
		1 - s * (y * y + z * z), s * (x * y - z * w), s * (x * z + y * w),
		s * (x * y + z * w), 1 - s * (x * x + z * z), s * (y * z - x * w),
		s * (x * z - y * w), s * (y * z + x * w), 1 - s * (x * x + y * y),
	];
}

/** A quaternion of the rotation, not of unit length, built on its largest component for precision. */
function scaledQuaternion([xx, xy, xz, yx, yy, yz, zx, zy, zz]: Matrix): Quaternion {
	if (xx + yy + zz > 0) return [zy - yz, xz - zx, yx - xy, 1 + xx + yy + zz];
	if (xx >= yy && xx >= zz) return [1 + xx - yy - zz, xy + yx, xz + zx, zy - yz];
	if (yy >= zz) return [xy + yx, 1 + yy - xx - zz, yz + zy, xz - zx];
	return [xz + zx, yz + zy, 1 + zz - xx - yy, yx - xy];
}

/** The unit axis and the angle, from 0 to pi, of a rotation. */
export function toAxisAngle(matrix: Matrix): LuaTuple<[x: number, y: number, z: number, angle: number]> {
	const [x, y, z, w] = scaledQuaternion(matrix);
	const length = math.sqrt(x * x + y * y + z * z);
	if (length === 0) return $tuple(1, 0, 0, 0);
	const scale = (w < 0 ? -1 : 1) / length;
	return $tuple(x * scale, y * scale, z * scale, 2 * math.atan2(length, math.abs(w)));
}

/** The rotation by `angle` about an axis of any length. */
export function fromAxisAngle(x: number, y: number, z: number, angle: number): Matrix {
	const length = math.sqrt(x * x + y * y + z * z);
	if (length === 0) return IDENTITY;
	const scale = math.sin(angle / 2) / length;
	return fromQuaternion([x * scale, y * scale, z * scale, math.cos(angle / 2)]);
}

/** Turns from `from` towards `to` along the shortest arc. */
export function slerp(from: Matrix, to: Matrix, alpha: number): Matrix {
	const [x, y, z, angle] = toAxisAngle(multiply(transpose(from), to));
	return multiply(from, fromAxisAngle(x, y, z, angle * alpha));
}

/** The rotation about Z, then Y, then X. */
export function fromEulerXYZ(x: number, y: number, z: number): Matrix {
	return multiply(multiply(fromAxisAngle(1, 0, 0, x), fromAxisAngle(0, 1, 0, y)), fromAxisAngle(0, 0, 1, z));
}

/** The rotation about Z, then X, then Y. */
export function fromEulerYXZ(x: number, y: number, z: number): Matrix {
	return multiply(multiply(fromAxisAngle(0, 1, 0, y), fromAxisAngle(1, 0, 0, x)), fromAxisAngle(0, 0, 1, z));
}

/** The inverse of `fromEulerXYZ`. */
export function toEulerXYZ(m: Matrix): LuaTuple<[number, number, number]> {
	if (math.abs(m[2]) >= 1) return $tuple(math.atan2(m[7], m[4]), (math.sign(m[2]) * math.pi) / 2, 0);
	return $tuple(math.atan2(-m[5], m[8]), math.asin(m[2]), math.atan2(-m[1], m[0]));
}

/** The inverse of `fromEulerYXZ`. */
export function toEulerYXZ(m: Matrix): LuaTuple<[number, number, number]> {
	if (math.abs(m[5]) >= 1) return $tuple((-math.sign(m[5]) * math.pi) / 2, math.atan2(-m[6], m[0]), 0);
	return $tuple(math.asin(-m[5]), math.atan2(m[2], m[8]), math.atan2(m[3], m[4]));
}
