import { Enum } from "../enums";
import { argument, enumArgument } from "./arguments";
import { defineDatatype, defineLibrary } from "./define";

/** The family of each `Enum.Font` whose family has another name, once its weight or style suffix is removed. */
const FAMILIES: Record<string, string> = {
	Antique: "RomanAntique",
	Arcade: "PressStart2P",
	Bodoni: "AccanthisADFStd",
	Cartoon: "ComicNeueAngular",
	Code: "Inconsolata",
	Fantasy: "Balthazar",
	Garamond: "Guru",
	Gotham: "GothamSSm",
	Highway: "HighwayGothic",
	Legacy: "LegacyArial",
	SciFi: "Zekton",
	SourceSans: "SourceSansPro",
};

const WEIGHT_SUFFIXES: ReadonlyArray<[suffix: string, weight: Enum.FontWeight]> = [
	["ExtraBold", Enum.FontWeight.ExtraBold],
	["Semibold", Enum.FontWeight.SemiBold],
	["Bold", Enum.FontWeight.Bold],
	["Black", Enum.FontWeight.Heavy],
	["Medium", Enum.FontWeight.Medium],
	["Light", Enum.FontWeight.Light],
	["Italic", Enum.FontWeight.Regular],
];

const seal = defineDatatype<Font>("Font", {
	equals: (a, b) => a.Family === b.Family && a.Weight === b.Weight && a.Style === b.Style,
	format: (font) => `Font { Family = ${font.Family}, Weight = ${font.Weight.Name}, Style = ${font.Style.Name} }`,
	getters: { Bold: (font) => font.Weight.Value >= Enum.FontWeight.SemiBold.Value },
});

function fontOf(family: unknown, weight?: unknown, style?: unknown): Font {
	return seal({
		Family: argument("Font.new", 1, "string", family),
		Weight: enumArgument<Enum.FontWeight>("Font.new", 2, weight, Enum.FontWeight.Regular),
		Style: enumArgument<Enum.FontStyle>("Font.new", 3, style, Enum.FontStyle.Normal),
	});
}

function fromName(name: unknown, weight?: unknown, style?: unknown): Font {
	return fontOf(`rbxasset://fonts/families/${argument("Font.fromName", 1, "string", name)}.json`, weight, style);
}

function fromEnum(item: unknown): Font {
	const { Name } = enumArgument<Enum.Font>("Font.fromEnum", 1, item, Enum.Font.Unknown);
	if (Name === "Unknown") error("Font.fromEnum needs an Enum.Font other than Unknown", 2);
	const [suffix, weight] = WEIGHT_SUFFIXES.find(([ending]) => Name.sub(-ending.size()) === ending) ?? [""];
	const stem = Name.sub(1, -suffix.size() - 1);
	return fromName(FAMILIES[stem] ?? stem, weight, suffix === "Italic" ? Enum.FontStyle.Italic : undefined);
}

/** The `Font` global. */
export const Font = defineLibrary<FontConstructor>("Font", {
	new: fontOf,
	fromEnum,
	fromName,
	fromId: (id: unknown, weight: unknown, style: unknown) =>
		fontOf(`rbxassetid://${argument("Font.fromId", 1, "number", id)}`, weight, style),
});
