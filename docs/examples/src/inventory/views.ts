import { create } from "@rbxts/inlay-hydrate";
import type { Children } from "@rbxts/inlay-hydrate";

import type { Item, Slot } from "./model";

const CELL = UDim2.fromOffset(64, 64);
const CENTER = new Vector2(0.5, 0.5);
const WHITE = new Color3(1, 1, 1);
const COLORS = { Weapon: "#be123c", Armor: "#0369a1", Loot: "#b45309" };

type Shape = [x: number, y: number, width: number, height: number, radius: number, rotation?: number];

/** Each icon is a few rounded frames, placed by their centres. */
const ICONS: Record<string, Shape[]> = {
	Sword: [
		[35, 20, 6, 24, 2, 45],
		[27, 28, 17, 4, 2, 45],
		[23, 32, 4, 11, 2, 45],
	],
	Hammer: [
		[36, 19, 22, 11, 3, 45],
		[29, 26, 4, 26, 2, 45],
	],
	Shield: [
		[32, 17, 24, 14, 3],
		[32, 25, 24, 26, 12],
	],
	Potion: [
		[32, 15, 9, 12, 2],
		[32, 28, 22, 22, 11],
	],
	Gem: [[32, 24, 20, 20, 3, 45]],
};

function rounded(radius: number): UICorner {
	return create("UICorner", { CornerRadius: new UDim(0, radius) });
}

function Caption(text: string, position: UDim2, size: number, color: Color3): TextLabel {
	return create("TextLabel", {
		Name: "Caption",
		AnchorPoint: CENTER,
		Position: position,
		Size: new UDim2(1, 0, 0, size),
		BackgroundTransparency: 1,
		Font: Enum.Font.BuilderSansBold,
		Text: text,
		TextColor3: color,
		TextSize: size,
	});
}

/** Where the middle of a cell of the panel is. */
export function cellAt(column: number, row: number): UDim2 {
	return UDim2.fromOffset(48 + column * 72, 84 + row * 72);
}

/** The panel that holds the slots, and the items above them. */
export function Panel(children: Children): Frame {
	return create("Frame", {
		Name: "Panel",
		AnchorPoint: CENTER,
		Position: UDim2.fromScale(0.5, 0.5),
		Size: UDim2.fromOffset(312, 276),
		BackgroundColor3: Color3.fromHex("#1e293b"),
		children: [rounded(18), Caption("Inventory", new UDim2(0.5, 0, 0, 27), 20, WHITE), children],
	});
}

/** An empty slot. */
export function SlotView({ name, position, holds }: Slot): Frame {
	return create("Frame", {
		Name: name,
		AnchorPoint: CENTER,
		Position: position,
		Size: CELL,
		children: [
			rounded(12),
			holds !== undefined && [
				create("UIStroke", { Color: Color3.fromHex(COLORS[holds]), Thickness: 2 }),
				Caption(holds, UDim2.fromScale(0.5, 0.5), 14, Color3.fromHex("#94a3b8")),
			],
		],
	});
}

/** An item's tile. */
export function ItemView({ name, category }: Item): Frame {
	const icon = ICONS[name].map(([x, y, width, height, radius, rotation]) =>
		create("Frame", {
			Name: "Shape",
			AnchorPoint: CENTER,
			Position: UDim2.fromOffset(x, y),
			Size: UDim2.fromOffset(width, height),
			Rotation: rotation ?? 0,
			BackgroundColor3: WHITE,
			children: rounded(radius),
		}),
	);
	return create("Frame", {
		Name: name,
		Active: true,
		Selectable: true,
		AnchorPoint: CENTER,
		Size: CELL,
		BackgroundColor3: Color3.fromHex(COLORS[category]),
		children: [rounded(12), icon, Caption(name, new UDim2(0.5, 0, 1, -13), 13, WHITE)],
	});
}
