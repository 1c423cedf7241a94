const text = {
	BackgroundTransparency: 1,
	Font: Enum.Font.BuilderSansBold,
	TextColor3: Color3.fromHex("#f8fafc"),
	TextXAlignment: Enum.TextXAlignment.Left,
};

/** The fixed properties of a panel, to match the one that was drawn in Studio. */
export const styles = {
	screen: { ResetOnSpawn: false, ZIndexBehavior: Enum.ZIndexBehavior.Sibling },
	rounded: { CornerRadius: new UDim(0, 12) },
	panel: {
		AnchorPoint: new Vector2(0.5, 0.5),
		Size: UDim2.fromOffset(320, 88),
		BackgroundColor3: Color3.fromHex("#1e293b"),
	},
	caption: {
		...text,
		Position: UDim2.fromOffset(18, 14),
		Size: UDim2.fromOffset(170, 20),
		TextColor3: Color3.fromHex("#94a3b8"),
		TextSize: 16,
	},
	coins: { ...text, Position: UDim2.fromOffset(18, 36), Size: UDim2.fromOffset(170, 36), TextSize: 28 },
	button: {
		...text,
		BackgroundTransparency: 0,
		Position: UDim2.fromOffset(194, 18),
		Size: UDim2.fromOffset(108, 52),
		TextSize: 18,
		TextXAlignment: Enum.TextXAlignment.Center,
	},
};
