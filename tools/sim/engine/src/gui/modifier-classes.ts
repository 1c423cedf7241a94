import { Color3, ColorSequence, NumberSequence, UDim, UDim2, Vector2 } from "../datatypes";
import { Enum } from "../enums";
import { ClassModel, modelClass } from "../instances/class-model";
import { Node } from "../instances/node";
import { plainPropertyOf, store } from "../instances/properties";
import { log } from "../world/machine";
import type { Arrangement } from "./arrangement";
import { vectorOf, ZERO } from "./box";
import { DERIVED_SIGNALS } from "./derived-signals";
import { roomOf } from "./layout";

const NO_LENGTH = new UDim();

const RADIUS = new UDim(0, 8);
const RADII = ["CornerRadius", "TopLeftRadius", "TopRightRadius", "BottomRightRadius", "BottomLeftRadius"];

modelClass("UICorner", {
	defaults: {
		BottomLeftRadius: RADIUS,
		BottomRightRadius: RADIUS,
		CornerRadius: RADIUS,
		TopLeftRadius: RADIUS,
		TopRightRadius: RADIUS,
	},
	setters: {
		CornerRadius: (node, radius: UDim) => RADII.forEach((name) => store(node, name, radius)),
		TopLeftRadius: (node, radius: UDim) => {
			store(node, "TopLeftRadius", radius);
			store(node, "CornerRadius", radius);
		},
	},
});

modelClass("UIStroke", {
	defaults: {
		ApplyStrokeMode: Enum.ApplyStrokeMode.Contextual,
		BorderOffset: NO_LENGTH,
		BorderStrokePosition: Enum.BorderStrokePosition.Outer,
		Color: new Color3(),
		Enabled: true,
		LineJoinMode: Enum.LineJoinMode.Round,
		StrokeSizingMode: Enum.StrokeSizingMode.FixedSize,
		Thickness: 1,
		Transparency: 0,
		ZIndex: 1,
	},
	integers: ["ZIndex"],
});

modelClass("UIGradient", {
	defaults: {
		Color: new ColorSequence(new Color3(1, 1, 1)),
		Enabled: true,
		Offset: Vector2.zero,
		Rotation: 0,
		Transparency: new NumberSequence(0),
	},
});

modelClass("UIPadding", {
	defaults: { PaddingBottom: NO_LENGTH, PaddingLeft: NO_LENGTH, PaddingRight: NO_LENGTH, PaddingTop: NO_LENGTH },
});

modelClass("UIScale", { defaults: { Scale: 1 } });

function arrangementOf({ parent }: Node): Arrangement | undefined {
	return parent && roomOf(parent).arranged;
}

modelClass("UIGridStyleLayout", DERIVED_SIGNALS);
modelClass("UIGridStyleLayout", {
	defaults: {
		FillDirection: Enum.FillDirection.Horizontal,
		HorizontalAlignment: Enum.HorizontalAlignment.Left,
		SortOrder: Enum.SortOrder.Name,
		VerticalAlignment: Enum.VerticalAlignment.Top,
	},
	getters: {
		AbsoluteContentSize: (layout) => vectorOf(arrangementOf(layout)?.contentSize ?? ZERO),
	},
});

modelClass("UIListLayout", {
	defaults: {
		FillDirection: Enum.FillDirection.Vertical,
		HorizontalFlex: Enum.UIFlexAlignment.None,
		ItemLineAlignment: Enum.ItemLineAlignment.Automatic,
		Padding: NO_LENGTH,
		VerticalFlex: Enum.UIFlexAlignment.None,
		Wraps: false,
	},
});

modelClass("UIFlexItem", {
	defaults: {
		FlexMode: Enum.UIFlexMode.None,
		GrowRatio: 0,
		ItemLineAlignment: Enum.ItemLineAlignment.Automatic,
		ShrinkRatio: 0,
	},
});

modelClass("UIGridLayout", {
	defaults: {
		CellPadding: UDim2.fromOffset(5, 5),
		CellSize: UDim2.fromOffset(100, 100),
		FillDirectionMaxCells: 0,
		StartCorner: Enum.StartCorner.TopLeft,
	},
	integers: ["FillDirectionMaxCells"],
	getters: {
		AbsoluteCellCount: (layout) => vectorOf(arrangementOf(layout)?.cellCount ?? ZERO),
		AbsoluteCellSize: (layout) => vectorOf(arrangementOf(layout)?.cellSize ?? ZERO),
	},
});

type Limit = number | Vector2;

function exceeds(a: Limit, b: Limit): boolean {
	return typeIs(a, "number") ? a > (b as number) : a.X > (b as Vector2).X || a.Y > (b as Vector2).Y;
}

/** Setters for a lower and an upper limit. A write that would cross them is refused with a warning. */
function limitSetters(least: string, most: string): ClassModel["setters"] {
	const refuse = (node: Node, name: string, reason: string): void =>
		log(node.machine, "warning", `Failed to set ${node.info.name}'s ${name} as it is ${reason}`);
	return {
		[least]: (node: Node, value: Limit) => {
			if (exceeds(value, plainPropertyOf(node, most))) refuse(node, least, `larger than ${most}`);
			else store(node, least, value);
		},
		[most]: (node: Node, value: Limit) => {
			if (exceeds(plainPropertyOf(node, least), value)) refuse(node, most, `smaller than ${least}`);
			else store(node, most, value);
		},
	};
}

modelClass("UISizeConstraint", {
	defaults: { MaxSize: new Vector2(math.huge, math.huge), MinSize: Vector2.zero },
	setters: limitSetters("MinSize", "MaxSize"),
});

modelClass("UIAspectRatioConstraint", {
	defaults: { AspectRatio: 1, AspectType: Enum.AspectType.FitWithinMaxSize, DominantAxis: Enum.DominantAxis.Width },
});

modelClass("UITextSizeConstraint", {
	defaults: { MaxTextSize: 100, MinTextSize: 1 },
	integers: ["MaxTextSize", "MinTextSize"],
	setters: limitSetters("MinTextSize", "MaxTextSize"),
});
