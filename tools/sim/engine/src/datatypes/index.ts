import { BrickColor } from "./brick-color";
import { CFrame } from "./cframe";
import { Color3 } from "./color3";
import { Content } from "./content";
import { unsimulatedLibrary } from "./define";
import { Font } from "./font";
import { Random } from "./random";
import { NumberRange, Rect } from "./ranges";
import { ColorSequence, ColorSequenceKeypoint, NumberSequence, NumberSequenceKeypoint } from "./sequences";
import { OverlapParams, PhysicalProperties, Ray, RaycastParams } from "./spatial";
import { TweenInfo } from "./tween-info";
import { UDim, UDim2 } from "./udim";
import { Vector2 } from "./vector2";
import { Vector3 } from "./vector3";

export { CFrame } from "./cframe";
export { Color3 } from "./color3";
export { Content } from "./content";
export { Font } from "./font";
export { float32, int32 } from "./numbers";
export { Random } from "./random";
export { NumberRange, Rect } from "./ranges";
export { ColorSequence, ColorSequenceKeypoint, NumberSequence, NumberSequenceKeypoint } from "./sequences";
export { TweenInfo } from "./tween-info";
export { UDim, UDim2 } from "./udim";
export { Vector2 } from "./vector2";
export { Vector3 } from "./vector3";

const UNSIMULATED = ["Axes", "Faces", "Region3", "Region3int16", "Vector2int16", "Vector3int16"];

/** Every datatype library that needs no clock, under the name of its global. */
export const datatypeGlobals: Record<string, unknown> = {
	BrickColor,
	CFrame,
	Color3,
	ColorSequence,
	ColorSequenceKeypoint,
	Content,
	Font,
	NumberRange,
	NumberSequence,
	NumberSequenceKeypoint,
	OverlapParams,
	PhysicalProperties,
	Random,
	Ray,
	RaycastParams,
	Rect,
	TweenInfo,
	UDim,
	UDim2,
	Vector2,
	Vector3,
};
for (const name of UNSIMULATED) datatypeGlobals[name] = unsimulatedLibrary(name);
