//!optimize 2

import { argument } from "./arguments";
import { defineDatatype, defineLibrary } from "./define";
import { float32, formatNumbers } from "./numbers";
import * as rotation from "./rotation";
import { robloxTypeOf } from "./type-names";
import { Vector3 } from "./vector3";

type Pose = CFrame & { readonly _matrix: rotation.Matrix };

function poseOf(position: Vector3, matrix: rotation.Matrix): Pose {
	return seal({ Position: position, _matrix: matrix.map((entry) => float32(entry)) as unknown as rotation.Matrix });
}

function asPose(callee: string, value: unknown): Pose {
	return argument(callee, 2, "CFrame", value) as Pose;
}

function rotate(m: rotation.Matrix, { X, Y, Z }: Vector3): Vector3 {
	return new Vector3(m[0] * X + m[1] * Y + m[2] * Z, m[3] * X + m[4] * Y + m[5] * Z, m[6] * X + m[7] * Y + m[8] * Z);
}

function column({ _matrix: m }: Pose, index: number): Vector3 {
	return new Vector3(m[index], m[index + 3], m[index + 6]);
}

function components({ Position, _matrix }: Pose): number[] {
	return [Position.X, Position.Y, Position.Z, ..._matrix];
}

function invert(pose: Pose): Pose {
	const inverse = rotation.transpose(pose._matrix);
	return poseOf(Vector3.zero.sub(rotate(inverse, pose.Position)), inverse);
}

function fromMatrix(position: Vector3, x: Vector3, y: Vector3, z: Vector3 = x.Cross(y).Unit): Pose {
	argument("CFrame.fromMatrix", 1, "Vector3", position);
	return poseOf(position, [x.X, y.X, z.X, x.Y, y.Y, z.Y, x.Z, y.Z, z.Z]);
}

function lookAlong(position: Vector3, direction: Vector3, up: Vector3 = Vector3.yAxis): Pose {
	const side = direction.Cross(up);
	const right = side.Magnitude > 0 ? side.Unit : Vector3.xAxis;
	return fromMatrix(position, right, right.Cross(direction).Unit, Vector3.zero.sub(direction.Unit));
}

function construct(...args: defined[]): Pose {
	const count = args.size();
	if (count === 0) return poseOf(Vector3.zero, rotation.IDENTITY);
	if (count <= 2) {
		const [at, target] = args.map((value, index) => argument("CFrame.new", index + 1, "Vector3", value));
		return count === 1 ? poseOf(at, rotation.IDENTITY) : lookAlong(at, target.sub(at));
	}
	const numbers = args.map((value, index) => argument("CFrame.new", index + 1, "number", value));
	const position = new Vector3(numbers[0], numbers[1], numbers[2]);
	const rest = numbers.filter((_, index) => index >= 3) as unknown;
	if (count === 3) return poseOf(position, rotation.IDENTITY);
	if (count === 7) return poseOf(position, rotation.fromQuaternion(rest as rotation.Quaternion));
	if (count === 12) return poseOf(position, rest as rotation.Matrix);
	error(`Invalid number of arguments: ${count}`, 2);
}

function shift(pose: Pose, offset: Vector3, sign: number): Pose | undefined {
	if (robloxTypeOf(offset) !== "Vector3") return undefined;
	return poseOf(pose.Position.add(offset.mul(sign)), pose._matrix);
}

function transform(pose: Pose, operand: unknown): Pose | Vector3 | undefined {
	if (robloxTypeOf(pose) !== "CFrame") return undefined;
	const kind = robloxTypeOf(operand);
	if (kind === "Vector3") return rotate(pose._matrix, operand as Vector3).add(pose.Position);
	if (kind !== "CFrame") return undefined;
	const { Position, _matrix } = operand as Pose;
	return poseOf(pose.mul(Position), rotation.multiply(pose._matrix, _matrix));
}

function angleBetween(a: Pose, b: Pose): number {
	return rotation.toAxisAngle(rotation.multiply(rotation.transpose(a._matrix), b._matrix))[3];
}

const seal: (fields: Partial<Pose>) => Pose = defineDatatype<Pose>("CFrame", {
	equals: (a, b) => a.Position === b.Position && a._matrix.every((entry, index) => entry === b._matrix[index]),
	format: (pose) => formatNumbers(...components(pose)),
	getters: {
		X: (pose) => pose.Position.X,
		Y: (pose) => pose.Position.Y,
		Z: (pose) => pose.Position.Z,
		Rotation: (pose) => poseOf(Vector3.zero, pose._matrix),
		XVector: (pose) => column(pose, 0),
		YVector: (pose) => column(pose, 1),
		ZVector: (pose) => column(pose, 2),
		RightVector: (pose) => column(pose, 0),
		UpVector: (pose) => column(pose, 1),
		LookVector: (pose) => column(pose, 2).mul(-1),
	},
	methods: {
		Inverse: invert,
		Lerp: (from, goal: unknown, alpha: number) => {
			const to = asPose("Lerp", goal);
			if (alpha === 1) return to;
			return poseOf(from.Position.Lerp(to.Position, alpha), rotation.slerp(from._matrix, to._matrix, alpha));
		},
		Orthonormalize: (pose) => {
			const x = column(pose, 0).Unit;
			const y = column(pose, 1);
			return fromMatrix(pose.Position, x, y.sub(x.mul(x.Dot(y))).Unit);
		},
		ToWorldSpace: (pose, other: unknown) => pose.mul(asPose("ToWorldSpace", other)),
		ToObjectSpace: (pose, other: unknown) => invert(pose).mul(asPose("ToObjectSpace", other)),
		PointToWorldSpace: (pose, point: Vector3) => pose.mul(point),
		PointToObjectSpace: (pose, point: Vector3) => invert(pose).mul(point),
		VectorToWorldSpace: (pose, direction: Vector3) => rotate(pose._matrix, direction),
		VectorToObjectSpace: (pose, direction: Vector3) => rotate(rotation.transpose(pose._matrix), direction),
		GetComponents: (pose) => $tuple(...components(pose)),
		ToEulerAnglesXYZ: (pose) => rotation.toEulerXYZ(pose._matrix),
		ToEulerAnglesYXZ: (pose) => rotation.toEulerYXZ(pose._matrix),
		ToOrientation: (pose) => rotation.toEulerYXZ(pose._matrix),
		ToAxisAngle: (pose) => {
			const [x, y, z, angle] = rotation.toAxisAngle(pose._matrix);
			return $tuple(new Vector3(x, y, z), float32(angle));
		},
		AngleBetween: (pose, other: unknown) => angleBetween(pose, asPose("AngleBetween", other)),
		FuzzyEq: (pose, other: Pose, epsilon = 1e-5) =>
			angleBetween(pose, asPose("FuzzyEq", other)) <= epsilon && pose.Position.FuzzyEq(other.Position, epsilon),
	},
	operators: {
		add: (pose: Pose, offset: Vector3) => shift(pose, offset, 1),
		sub: (pose: Pose, offset: Vector3) => shift(pose, offset, -1),
		mul: transform,
	},
	notSimulated: ["ToEulerAngles", "components"],
});

const fromXYZ = (x: number, y: number, z: number): Pose => poseOf(Vector3.zero, rotation.fromEulerXYZ(x, y, z));
const fromYXZ = (x: number, y: number, z: number): Pose => poseOf(Vector3.zero, rotation.fromEulerYXZ(x, y, z));

/** The `CFrame` global. */
export const CFrame = defineLibrary<CFrameConstructor>(
	"CFrame",
	{
		new: construct,
		identity: construct(),
		Angles: fromXYZ,
		fromEulerAnglesXYZ: fromXYZ,
		fromEulerAnglesYXZ: fromYXZ,
		fromOrientation: fromYXZ,
		fromAxisAngle: ({ X, Y, Z }: Vector3, angle: number) =>
			poseOf(Vector3.zero, rotation.fromAxisAngle(X, Y, Z, angle)),
		fromMatrix,
		lookAlong,
		lookAt: (at: Vector3, target: Vector3, up?: Vector3) => lookAlong(at, target.sub(at), up),
	},
	["fromEulerAngles", "fromRotationBetweenVectors"],
);
