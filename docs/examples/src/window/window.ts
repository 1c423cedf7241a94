import { create } from "@rbxts/inlay-hydrate";

/** The parts of a window that its owner may bind. */
export type Window = Frame & { TitleBar: TextLabel; Outline: UIStroke };

/** A plain window in the middle of the screen. It knows nothing of dragging. */
export function Window(title: string, body: string): Window {
	return create("Frame", {
		Name: "Window",
		AnchorPoint: new Vector2(0.5, 0.5),
		Position: UDim2.fromScale(0.5, 0.5),
		Size: UDim2.fromOffset(264, 156),
		BackgroundColor3: Color3.fromHex("#1e293b"),
		children: [
			create("UICorner", { CornerRadius: new UDim(0, 14) }),
			create("UIStroke", { Name: "Outline", Thickness: 2 }),
			create("TextLabel", {
				Name: "TitleBar",
				// Active keeps a dragging finger from turning the camera, and Selectable lets a gamepad reach it.
				Active: true,
				Selectable: true,
				Position: UDim2.fromOffset(6, 6),
				Size: new UDim2(1, -12, 0, 44),
				Font: Enum.Font.BuilderSansBold,
				Text: title,
				TextColor3: new Color3(1, 1, 1),
				TextSize: 20,
				children: create("UICorner", { CornerRadius: new UDim(0, 9) }),
			}),
			create("TextLabel", {
				Name: "Body",
				Position: UDim2.fromOffset(20, 56),
				Size: new UDim2(1, -40, 1, -66),
				BackgroundTransparency: 1,
				Font: Enum.Font.BuilderSans,
				Text: body,
				TextColor3: Color3.fromHex("#cbd5e1"),
				TextSize: 18,
				TextWrapped: true,
			}),
		],
	}) as Window;
}
