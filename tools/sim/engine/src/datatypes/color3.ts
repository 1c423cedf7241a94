//!optimize 2

import { argument, numberOrZero } from "./arguments";
import { defineDatatype, defineLibrary } from "./define";
import { float32, lerp } from "./numbers";

function colorOf(red: number, green: number, blue: number): Color3 {
	return seal({ R: float32(red), G: float32(green), B: float32(blue) });
}

function readColor(callee: string, full: number, red: unknown, green: unknown, blue: unknown): Color3 {
	return colorOf(
		numberOrZero(callee, 1, red) / full,
		numberOrZero(callee, 2, green) / full,
		numberOrZero(callee, 3, blue) / full,
	);
}

function toHsv({ R, G, B }: Color3): LuaTuple<[number, number, number]> {
	const value = math.max(R, G, B);
	const chroma = value - math.min(R, G, B);
	if (chroma === 0) return $tuple(0, 0, value);
	const sector = value === R ? (G - B) / chroma : value === G ? (B - R) / chroma + 2 : (R - G) / chroma + 4;
	return $tuple(float32((sector / 6) % 1), float32(chroma / value), value);
}

function fromHsv(hue: number, saturation: number, value: number): Color3 {
	const channel = (shift: number): number => {
		const sector = (shift + hue * 6) % 6;
		return value * (1 - saturation * math.clamp(math.min(sector, 4 - sector), 0, 1));
	};
	return colorOf(channel(5), channel(3), channel(1));
}

function fromHex(text: unknown): Color3 {
	const [match] = argument("Color3.fromHex", 1, "string", text).match("^#?(%x+)$");
	const digits = (match ?? "") as string;
	const full = digits.size() === 3 ? digits.gsub(".", "%0%0")[0] : digits;
	if (full.size() !== 6) error("Unable to convert characters to hex value", 2);
	const channel = (start: number): number => tonumber(full.sub(start, start + 1), 16)! / 255;
	return colorOf(channel(1), channel(3), channel(5));
}

function toByte(channel: number): number {
	return math.round(math.clamp(channel, 0, 1) * 255);
}

const seal: (fields: Partial<Color3>) => Color3 = defineDatatype<Color3>("Color3", {
	equals: (a, b) => a.R === b.R && a.G === b.G && a.B === b.B,
	format: (color) => string.format("%g, %g, %g", color.R, color.G, color.B),
	getters: { r: (color) => color.R, g: (color) => color.G, b: (color) => color.B },
	methods: {
		Lerp: (from, goal: unknown, alpha: number) => {
			const to = argument("Lerp", 2, "Color3", goal);
			return colorOf(lerp(from.R, to.R, alpha), lerp(from.G, to.G, alpha), lerp(from.B, to.B, alpha));
		},
		ToHSV: toHsv,
		ToHex: (color) => string.format("%02x%02x%02x", toByte(color.R), toByte(color.G), toByte(color.B)),
	},
});

/** The `Color3` global. */
export const Color3 = defineLibrary<Color3Constructor>("Color3", {
	new: (red: unknown, green: unknown, blue: unknown) => readColor("Color3.new", 1, red, green, blue),
	fromRGB: (red: unknown, green: unknown, blue: unknown) => readColor("Color3.fromRGB", 255, red, green, blue),
	fromHSV: fromHsv,
	fromHex,
	toHSV: toHsv,
});
