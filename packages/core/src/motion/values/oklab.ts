//!optimize 2
// The matrices are those of Björn Ottosson's definition of Oklab, and the curves those of sRGB.
import type { Channels } from "./types";

function toLinear(channel: number): number {
	return channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4;
}

function toClampedSrgb(linear: number): number {
	if (linear >= 1) return 1;
	if (linear > 0.0031308) return 1.055 * linear ** (1 / 2.4) - 0.055;
	return linear > 0 ? linear * 12.92 : 0;
}

function cubeRoot(value: number): number {
	return value < 0 ? -((-value) ** (1 / 3)) : value ** (1 / 3);
}

/** Returns a colour's lightness, and its green-red and blue-yellow coordinates. */
export function toOklab(color: Color3): Channels {
	const red = toLinear(color.R);
	const green = toLinear(color.G);
	const blue = toLinear(color.B);
	const long = cubeRoot(0.4122214708 * red + 0.5363325363 * green + 0.0514459929 * blue);
	const medium = cubeRoot(0.2119034982 * red + 0.6806995451 * green + 0.1073969566 * blue);
	const short = cubeRoot(0.0883024619 * red + 0.2817188376 * green + 0.6299787005 * blue);
	return $tuple(
		0.2104542553 * long + 0.793617785 * medium - 0.0040720468 * short,
		1.9779984951 * long - 2.428592205 * medium + 0.4505937099 * short,
		0.0259040371 * long + 0.7827717662 * medium - 0.808675766 * short,
		0,
	);
}

/** Returns the colour at Oklab coordinates, with each channel kept within 0..1. */
export function fromOklab(lightness: number, a: number, b: number): Color3 {
	const long = (lightness + 0.3963377774 * a + 0.2158037573 * b) ** 3;
	const medium = (lightness - 0.1055613458 * a - 0.0638541728 * b) ** 3;
	const short = (lightness - 0.0894841775 * a - 1.291485548 * b) ** 3;
	return new Color3(
		toClampedSrgb(4.0767416621 * long - 3.3077115913 * medium + 0.2309699292 * short),
		toClampedSrgb(-1.2684380046 * long + 2.6097574011 * medium - 0.3413193965 * short),
		toClampedSrgb(-0.0041960863 * long - 0.7034186147 * medium + 1.707614701 * short),
	);
}
