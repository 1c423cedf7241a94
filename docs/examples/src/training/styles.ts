const WHITE = Color3.fromHex("#f8fafc");
const label = { BackgroundTransparency: 1, Font: Enum.Font.BuilderSansBold, TextColor3: WHITE, TextSize: 20 };
const button = { ...label, BackgroundTransparency: 0, TextSize: 18 };

/** Each framework's colour. */
export const ACCENTS = {
	roact: Color3.fromHex("#e11d48"),
	react: Color3.fromHex("#0284c7"),
	fusion: Color3.fromHex("#7c3aed"),
	vide: Color3.fromHex("#059669"),
};

/** Where a card starts. */
export const HOME = UDim2.fromScale(0.5, 0.62);

/** The fixed properties of the training card and its dialogs, which any framework can spread. */
export const styles = {
	screen: { ResetOnSpawn: false, ZIndexBehavior: Enum.ZIndexBehavior.Sibling },
	rounded: { CornerRadius: new UDim(0, 12) },
	card: {
		AnchorPoint: new Vector2(0.5, 0.5),
		Size: UDim2.fromOffset(280, 184),
		BackgroundColor3: Color3.fromHex("#1e293b"),
	},
	// Active keeps a dragging finger from turning the camera, and Selectable lets a gamepad pick the card up.
	grip: { Active: true, Selectable: true },
	title: { ...label, Position: UDim2.fromOffset(0, 14), Size: new UDim2(1, 0, 0, 36), TextSize: 24 },
	track: {
		Position: UDim2.fromOffset(20, 68),
		Size: new UDim2(1, -40, 0, 16),
		BackgroundColor3: Color3.fromHex("#0f172a"),
	},
	button: { ...button, Position: UDim2.fromOffset(20, 110), Size: new UDim2(1, -40, 0, 54) },
	dialog: {
		AnchorPoint: new Vector2(0.5, 0),
		Position: new UDim2(0.5, 0, 0, 12),
		Size: UDim2.fromOffset(320, 0),
		AutomaticSize: Enum.AutomaticSize.Y,
		BackgroundColor3: Color3.fromHex("#334155"),
	},
	dialogPadding: { PaddingBottom: new UDim(0, 12) },
	message: { ...label, Position: UDim2.fromOffset(12, 12), Size: new UDim2(1, -24, 0, 32), TextWrapped: true },
	choice: (index: number, count: number) => ({
		...button,
		Position: new UDim2(index / count, 12 - (12 * index) / count, 0, 56),
		Size: new UDim2(1 / count, -12 - 12 / count, 0, 44),
	}),
};
