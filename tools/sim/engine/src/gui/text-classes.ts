import { Color3, Font } from "../datatypes";
import { Enum, toEnumItem } from "../enums";
import { ClassModel, modelClass } from "../instances/class-model";
import { Node } from "../instances/node";
import { propertyOf, store } from "../instances/properties";
import { raise } from "../luau";
import { Pair, vectorOf } from "./box";
import { boxOf, roomOf } from "./layout";
import { contentTextOf, MAX_TEXT_SIZE, textBoundsOf } from "./text-metrics";

const MAX_TEXT_LENGTH = 200_000;

function boundsOf(node: Node): Pair {
	return textBoundsOf(node, roomOf(node).size, boxOf(node).scale);
}

function legacyFontOf(face: Font): Enum.Font {
	const { Unknown } = Enum.Font;
	return Enum.Font.GetEnumItems().find((font) => font !== Unknown && Font.fromEnum(font) === face) ?? Unknown;
}

const TEXT: ClassModel = {
	defaults: {
		Font: Enum.Font.Legacy,
		FontFace: Font.fromEnum(Enum.Font.Legacy),
		LineHeight: 1,
		MaxVisibleGraphemes: -1,
		RichText: false,
		TextColor3: Color3.fromRGB(27, 42, 53),
		TextDirection: Enum.TextDirection.Auto,
		TextScaled: false,
		TextSize: 8,
		TextStrokeColor3: new Color3(),
		TextStrokeTransparency: 1,
		TextTransparency: 0,
		TextTruncate: Enum.TextTruncate.None,
		TextWrapped: false,
		TextXAlignment: Enum.TextXAlignment.Center,
		TextYAlignment: Enum.TextYAlignment.Center,
	},
	integers: ["MaxVisibleGraphemes"],
	getters: {
		ContentText: contentTextOf,
		FontSize: (node) => toEnumItem("FontSize", `Size${propertyOf(node, "TextSize")}`) ?? Enum.FontSize.Size8,
		TextWrap: (node) => propertyOf(node, "TextWrapped"),
		TextBounds: (node) => vectorOf(boundsOf(node)),
		TextFits: (node) => boundsOf(node).every((extent, axis) => extent <= roomOf(node).size[axis]),
	},
	setters: {
		Text: (node, text: string) => {
			if (text.size() >= MAX_TEXT_LENGTH) {
				raise(
					`Provided string length (${text.size()}) is greater than or equal to max length (${MAX_TEXT_LENGTH})`,
				);
			}
			store(node, "Text", text);
		},
		TextSize: (node, size: number) => store(node, "TextSize", math.min(size, MAX_TEXT_SIZE)),
		FontSize: (node, size: Enum.FontSize) => store(node, "TextSize", tonumber(size.Name.sub(5))),
		TextWrap: (node, wraps: boolean) => store(node, "TextWrapped", wraps),
		TextScaled: (node, scaled: boolean) => {
			store(node, "TextScaled", scaled);
			if (scaled) store(node, "TextWrapped", true);
		},
		Font: (node, font: Enum.Font) => {
			store(node, "Font", font);
			if (font !== Enum.Font.Unknown) store(node, "FontFace", Font.fromEnum(font));
		},
		FontFace: (node, face: Font) => {
			store(node, "FontFace", face);
			store(node, "Font", legacyFontOf(face));
		},
	},
};

for (const className of ["TextLabel", "TextButton", "TextBox"] as const) modelClass(className, TEXT);
modelClass("TextLabel", { defaults: { Text: "Label" } });
modelClass("TextButton", { defaults: { Text: "Button" } });
modelClass("TextBox", {
	defaults: {
		Active: true,
		ClearTextOnFocus: true,
		MultiLine: false,
		PlaceholderColor3: new Color3(0.7, 0.7, 0.7),
		PlaceholderText: "",
		Selectable: true,
		ShowNativeInput: true,
		Text: "TextBox",
		TextEditable: true,
	},
});
