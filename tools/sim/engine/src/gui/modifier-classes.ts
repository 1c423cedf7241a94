import { Color3, ColorSequence, NumberSequence, UDim, UDim2, Vector2 } from "../datatypes";
import { Enum } from "../enums";
import { modelClass } from "../instances/class-model";
import { vectorOf, ZERO } from "./box";
import { DERIVED_SIGNALS } from "./derived-signals";
import { roomOf } from "./layout";

const NO_LENGTH = new UDim();

modelClass("UICorner", { defaults: { CornerRadius: new UDim(0, 8) } });

modelClass("UIStroke", {
	defaults: {
		ApplyStrokeMode: Enum.ApplyStrokeMode.Contextual,
		Color: new Color3(),
		Enabled: true,
		LineJoinMode: Enum.LineJoinMode.Round,
		Thickness: 1,
		Transparency: 0,
	},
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

modelClass("UIGridStyleLayout", DERIVED_SIGNALS);
modelClass("UIGridStyleLayout", {
	defaults: {
		FillDirection: Enum.FillDirection.Horizontal,
		HorizontalAlignment: Enum.HorizontalAlignment.Left,
		SortOrder: Enum.SortOrder.Name,
		VerticalAlignment: Enum.VerticalAlignment.Top,
	},
	getters: {
		AbsoluteContentSize: ({ parent }) => vectorOf((parent && roomOf(parent).arranged?.contentSize) ?? ZERO),
	},
});

modelClass("UIListLayout", { defaults: { FillDirection: Enum.FillDirection.Vertical, Padding: NO_LENGTH } });

modelClass("UIGridLayout", {
	defaults: {
		CellPadding: UDim2.fromOffset(5, 5),
		CellSize: UDim2.fromOffset(100, 100),
		FillDirectionMaxCells: 0,
		StartCorner: Enum.StartCorner.TopLeft,
	},
	integers: ["FillDirectionMaxCells"],
});

modelClass("UISizeConstraint", { defaults: { MaxSize: new Vector2(math.huge, math.huge), MinSize: Vector2.zero } });

modelClass("UIAspectRatioConstraint", {
	defaults: { AspectRatio: 1, AspectType: Enum.AspectType.FitWithinMaxSize, DominantAxis: Enum.DominantAxis.Width },
});

modelClass("UITextSizeConstraint", {
	defaults: { MaxTextSize: 100, MinTextSize: 1 },
	integers: ["MaxTextSize", "MinTextSize"],
});
