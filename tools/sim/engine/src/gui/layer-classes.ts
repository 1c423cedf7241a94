import { float32, UDim2, Vector2, Vector3 } from "../datatypes";
import { Enum } from "../enums";
import { argument } from "../instances/arguments";
import { modelClass } from "../instances/class-model";
import { Node } from "../instances/node";
import { propertyOf, store } from "../instances/properties";
import { vectorOf } from "./box";
import { DERIVED_SIGNALS } from "./derived-signals";
import { objectsAt } from "./draw-order";
import { boxOf, freezeLayer } from "./layout";

modelClass("GuiBase2d", DERIVED_SIGNALS);
modelClass("GuiBase2d", {
	defaults: {
		AutoLocalize: true,
		SelectionBehaviorDown: Enum.SelectionBehavior.Escape,
		SelectionBehaviorLeft: Enum.SelectionBehavior.Escape,
		SelectionBehaviorRight: Enum.SelectionBehavior.Escape,
		SelectionBehaviorUp: Enum.SelectionBehavior.Escape,
		SelectionGroup: false,
	},
	references: ["RootLocalizationTable"],
	getters: {
		AbsolutePosition: (node) => vectorOf(boxOf(node).position),
		AbsoluteSize: (node) => vectorOf(boxOf(node).size),
		AbsoluteRotation: (node) => float32(boxOf(node).rotation),
	},
});

modelClass("LayerCollector", {
	defaults: { Enabled: true, ResetOnSpawn: true, ZIndexBehavior: Enum.ZIndexBehavior.Global },
	setters: {
		Enabled: (node, enabled: boolean) => {
			if (!enabled && node.inGame) freezeLayer(node);
			store(node, "Enabled", enabled);
		},
	},
});

function setInsets(node: Node, insets: Enum.ScreenInsets): void {
	store(node, "ScreenInsets", insets);
	store(node, "IgnoreGuiInset", insets !== Enum.ScreenInsets.CoreUISafeInsets);
}

modelClass("ScreenGui", {
	defaults: {
		ClipToDeviceSafeArea: true,
		DisplayOrder: 0,
		IgnoreGuiInset: false,
		SafeAreaCompatibility: Enum.SafeAreaCompatibility.FullscreenExtension,
		ScreenInsets: Enum.ScreenInsets.CoreUISafeInsets,
	},
	integers: ["DisplayOrder"],
	setters: {
		ScreenInsets: setInsets,
		IgnoreGuiInset: (node, ignore: boolean) => {
			if (ignore === propertyOf(node, "IgnoreGuiInset")) return;
			setInsets(node, ignore ? Enum.ScreenInsets.DeviceSafeInsets : Enum.ScreenInsets.CoreUISafeInsets);
		},
	},
});

const IN_WORLD = { AlwaysOnTop: false, Brightness: 1, ClipsDescendants: false, LightInfluence: 0 };

modelClass("BillboardGui", {
	defaults: {
		...IN_WORLD,
		Active: false,
		ExtentsOffset: Vector3.zero,
		ExtentsOffsetWorldSpace: Vector3.zero,
		MaxDistance: math.huge,
		Size: new UDim2(),
		SizeOffset: Vector2.zero,
		StudsOffset: Vector3.zero,
		StudsOffsetWorldSpace: Vector3.zero,
	},
	references: ["Adornee", "PlayerToHideFrom"],
});

modelClass("SurfaceGui", {
	defaults: {
		...IN_WORLD,
		Active: true,
		CanvasSize: new Vector2(800, 600),
		Face: Enum.NormalId.Front,
		MaxDistance: 0,
		PixelsPerStud: 50,
		SizingMode: Enum.SurfaceGuiSizingMode.FixedSize,
		ZOffset: 0,
	},
	references: ["Adornee"],
});

modelClass("BasePlayerGui", {
	methods: {
		GetGuiObjectsAtPosition: (node, x: unknown, y: unknown) =>
			objectsAt(node, [argument(x, "number"), argument(y, "number", 2)]).map((object) => object.proxy),
	},
});
