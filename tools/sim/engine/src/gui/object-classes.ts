import { Color3, Rect, UDim2, Vector2, Vector3 } from "../datatypes";
import { Enum } from "../enums";
import { modelClass } from "../instances/class-model";
import { plainPropertyOf, store } from "../instances/properties";
import { pairOf, vectorOf } from "./box";
import { canvasOf, clampScroll } from "./layout";

const WHITE = new Color3(1, 1, 1);

modelClass("GuiObject", {
	defaults: {
		Active: false,
		AnchorPoint: Vector2.zero,
		AutomaticSize: Enum.AutomaticSize.None,
		BackgroundColor3: Color3.fromRGB(163, 162, 165),
		BackgroundTransparency: 0,
		BorderColor3: Color3.fromRGB(27, 42, 53),
		BorderMode: Enum.BorderMode.Outline,
		BorderSizePixel: 1,
		ClipsDescendants: false,
		Draggable: false,
		InputSink: Enum.InputSink.None,
		Interactable: true,
		LayoutOrder: 0,
		Position: new UDim2(),
		Rotation: 0,
		Selectable: false,
		SelectionOrder: 0,
		Size: new UDim2(),
		SizeConstraint: Enum.SizeConstraint.RelativeXY,
		Visible: true,
		ZIndex: 1,
	},
	integers: ["BorderSizePixel", "LayoutOrder", "SelectionOrder", "ZIndex"],
	references: [
		"NextSelectionDown",
		"NextSelectionLeft",
		"NextSelectionRight",
		"NextSelectionUp",
		"SelectionImageObject",
	],
	getters: { Transparency: (node) => plainPropertyOf(node, "BackgroundTransparency") },
	setters: {
		Transparency: (node, transparency: number) => {
			store(node, "BackgroundTransparency", transparency);
			if (node.info.members.has("TextTransparency")) store(node, "TextTransparency", transparency);
		},
	},
});

modelClass("Frame", { defaults: { Style: Enum.FrameStyle.Custom } });

modelClass("CanvasGroup", { defaults: { ClipsDescendants: true, GroupColor3: WHITE, GroupTransparency: 0 } });

modelClass("GuiButton", {
	defaults: {
		Active: true,
		AutoButtonColor: true,
		InputSink: Enum.InputSink.Activate,
		Modal: false,
		Selectable: true,
		Selected: false,
		Style: Enum.ButtonStyle.Custom,
	},
});

const IMAGE_DEFAULTS = {
	Image: "",
	ImageColor3: WHITE,
	ImageRectOffset: Vector2.zero,
	ImageRectSize: Vector2.zero,
	ImageTransparency: 0,
	IsLoaded: true,
	ResampleMode: Enum.ResamplerMode.Default,
	ScaleType: Enum.ScaleType.Stretch,
	SliceCenter: new Rect(),
	SliceScale: 1,
	TileSize: UDim2.fromScale(1, 1),
};

modelClass("ImageLabel", { defaults: IMAGE_DEFAULTS });
modelClass("ImageButton", { defaults: { ...IMAGE_DEFAULTS, HoverImage: "", PressedImage: "" } });

// These two draw only their backgrounds.
modelClass("ViewportFrame", {
	defaults: {
		Ambient: Color3.fromRGB(200, 200, 200),
		ImageColor3: WHITE,
		ImageTransparency: 0,
		LightColor: Color3.fromRGB(140, 140, 140),
		LightDirection: new Vector3(-1, -1, -1),
	},
	references: ["CurrentCamera"],
});
modelClass("VideoFrame", {
	defaults: { IsLoaded: true, Looped: false, Playing: false, TimePosition: 0, Video: "", Volume: 1 },
	methods: { Play: (node) => store(node, "Playing", true), Pause: (node) => store(node, "Playing", false) },
});

modelClass("ScrollingFrame", {
	defaults: {
		AutomaticCanvasSize: Enum.AutomaticSize.None,
		BottomImage: "rbxasset://textures/ui/Scroll/scroll-bottom.png",
		CanvasPosition: Vector2.zero,
		CanvasSize: UDim2.fromScale(0, 2),
		ClipsDescendants: true,
		ElasticBehavior: Enum.ElasticBehavior.WhenScrollable,
		HorizontalScrollBarInset: Enum.ScrollBarInset.None,
		MidImage: "rbxasset://textures/ui/Scroll/scroll-middle.png",
		ScrollBarImageColor3: WHITE,
		ScrollBarImageTransparency: 0,
		ScrollBarThickness: 12,
		ScrollingDirection: Enum.ScrollingDirection.XY,
		ScrollingEnabled: true,
		Selectable: true,
		SelectionGroup: true,
		TopImage: "rbxasset://textures/ui/Scroll/scroll-top.png",
		VerticalScrollBarInset: Enum.ScrollBarInset.None,
		VerticalScrollBarPosition: Enum.VerticalScrollBarPosition.Right,
	},
	integers: ["ScrollBarThickness"],
	getters: {
		AbsoluteCanvasSize: (node) => vectorOf(canvasOf(node).size),
		AbsoluteWindowSize: (node) => vectorOf(canvasOf(node).window),
	},
	// Nothing coasts in the model, so there is never a velocity to reset.
	methods: { ResetScrollVelocity: () => undefined },
	setters: {
		CanvasPosition: (node, scroll: Vector2) =>
			store(node, "CanvasPosition", node.inGame ? vectorOf(clampScroll(node, pairOf(scroll))) : scroll),
	},
});
