// Written by `inlay types`. Change the GUI and run it again, instead of editing this file.

// prettier-ignore
/** The names and classes in "Hud", for `whenChild`. */
export const HudTree = { name: "Hud", className: "ScreenGui", children: {
	Arrange: { className: "TextLabel", children: {
		Key: { className: "TextLabel", children: {
			Corner: { className: "UICorner" },
			Glyph: { className: "ImageLabel" },
			Stroke: { className: "UIStroke" },
		} },
		Outline: { className: "UIStroke" },
	} },
	Coins: { className: "Frame", children: {
		Amount: { className: "TextLabel" },
		Corner: { className: "UICorner" },
		Icon: { className: "ImageLabel", children: {
			Zoom: { className: "UIScale" },
		} },
		Stroke: { className: "UIStroke" },
	} },
	Confirm: { className: "Frame", children: {
		Choices: { className: "Frame", children: {
			Choice: { className: "TextButton", children: {
				Corner: { className: "UICorner" },
			} },
			Layout: { className: "UIListLayout" },
		} },
		Close: { className: "TextButton", children: {
			Corner: { className: "UICorner" },
		} },
		Corner: { className: "UICorner" },
		Gradient: { className: "UIGradient" },
		Stats: { className: "TextLabel" },
		Stroke: { className: "UIStroke" },
		Text: { className: "TextLabel" },
		Tile: { className: "Frame", children: {
			Corner: { className: "UICorner" },
			Gradient: { className: "UIGradient" },
			Icon: { className: "ImageLabel" },
			Stroke: { className: "UIStroke" },
		} },
		Title: { className: "TextLabel" },
	} },
	Hotbar: { className: "Frame", children: {
		Blade: { className: "TextButton", children: {
			Corner: { className: "UICorner" },
			Number: { className: "TextLabel", children: {
				Outline: { className: "UIStroke" },
			} },
			Tile: { className: "Frame", children: {
				Corner: { className: "UICorner" },
				Gradient: { className: "UIGradient" },
				Icon: { className: "ImageLabel" },
				Stroke: { className: "UIStroke" },
				Zoom: { className: "UIScale" },
			} },
		} },
		Bow: { className: "TextButton", children: {
			Corner: { className: "UICorner" },
			Number: { className: "TextLabel", children: {
				Outline: { className: "UIStroke" },
			} },
			Tile: { className: "Frame", children: {
				Corner: { className: "UICorner" },
				Gradient: { className: "UIGradient" },
				Icon: { className: "ImageLabel" },
				Stroke: { className: "UIStroke" },
				Zoom: { className: "UIScale" },
			} },
		} },
		Charm: { className: "TextButton", children: {
			Corner: { className: "UICorner" },
			Number: { className: "TextLabel", children: {
				Outline: { className: "UIStroke" },
			} },
			Tile: { className: "Frame", children: {
				Corner: { className: "UICorner" },
				Gradient: { className: "UIGradient" },
				Icon: { className: "ImageLabel" },
				Stroke: { className: "UIStroke" },
				Zoom: { className: "UIScale" },
			} },
		} },
		Corner: { className: "UICorner" },
		Guard: { className: "TextButton", children: {
			Corner: { className: "UICorner" },
			Number: { className: "TextLabel", children: {
				Outline: { className: "UIStroke" },
			} },
			Tile: { className: "Frame", children: {
				Corner: { className: "UICorner" },
				Gradient: { className: "UIGradient" },
				Icon: { className: "ImageLabel" },
				Stroke: { className: "UIStroke" },
				Zoom: { className: "UIScale" },
			} },
		} },
		Layout: { className: "UIListLayout" },
		Potion: { className: "TextButton", children: {
			Corner: { className: "UICorner" },
			Number: { className: "TextLabel", children: {
				Outline: { className: "UIStroke" },
			} },
			Tile: { className: "Frame", children: {
				Corner: { className: "UICorner" },
				Gradient: { className: "UIGradient" },
				Icon: { className: "ImageLabel" },
				Stroke: { className: "UIStroke" },
				Zoom: { className: "UIScale" },
			} },
		} },
		Staff: { className: "TextButton", children: {
			Corner: { className: "UICorner" },
			Number: { className: "TextLabel", children: {
				Outline: { className: "UIStroke" },
			} },
			Tile: { className: "Frame", children: {
				Corner: { className: "UICorner" },
				Gradient: { className: "UIGradient" },
				Icon: { className: "ImageLabel" },
				Stroke: { className: "UIStroke" },
				Zoom: { className: "UIScale" },
			} },
		} },
		Stroke: { className: "UIStroke" },
	} },
	Mira: { className: "ImageLabel", children: {
		Talk: { className: "TextButton", children: {
			Corner: { className: "UICorner" },
			Key: { className: "TextLabel", children: {
				Corner: { className: "UICorner" },
				Glyph: { className: "ImageLabel" },
				Stroke: { className: "UIStroke" },
			} },
			Stroke: { className: "UIStroke" },
			Zoom: { className: "UIScale" },
		} },
	} },
	OpenShop: { className: "TextButton", children: {
		Caption: { className: "TextLabel" },
		Corner: { className: "UICorner" },
		Gradient: { className: "UIGradient" },
		Icon: { className: "ImageLabel" },
		Key: { className: "TextLabel", children: {
			Corner: { className: "UICorner" },
			Glyph: { className: "ImageLabel" },
			Stroke: { className: "UIStroke" },
		} },
		Stroke: { className: "UIStroke" },
		Zoom: { className: "UIScale" },
	} },
	Power: { className: "Frame", children: {
		Amount: { className: "TextLabel" },
		Corner: { className: "UICorner" },
		Icon: { className: "ImageLabel", children: {
			Zoom: { className: "UIScale" },
		} },
		Stroke: { className: "UIStroke" },
	} },
	Shade: { className: "Frame" },
	Side: { className: "Frame", children: {
		Limit: { className: "UISizeConstraint" },
		Padding: { className: "UIPadding" },
		Shop: { className: "Frame", children: {
			Close: { className: "TextButton", children: {
				Corner: { className: "UICorner" },
				Icon: { className: "ImageLabel" },
				Stroke: { className: "UIStroke" },
			} },
			Corner: { className: "UICorner" },
			Count: { className: "TextLabel" },
			Empty: { className: "TextLabel" },
			Field: { className: "Frame", children: {
				Corner: { className: "UICorner" },
				Icon: { className: "ImageLabel" },
				Search: { className: "TextBox", children: {
					Corner: { className: "UICorner" },
					Padding: { className: "UIPadding" },
				} },
				Stroke: { className: "UIStroke" },
			} },
			Gradient: { className: "UIGradient" },
			Grid: { className: "ScrollingFrame", children: {
				Card: { className: "TextButton", children: {
					Coin: { className: "ImageLabel" },
					Corner: { className: "UICorner" },
					Price: { className: "TextLabel" },
					Rarity: { className: "TextLabel" },
					Tile: { className: "Frame", children: {
						Corner: { className: "UICorner" },
						Gradient: { className: "UIGradient" },
						Icon: { className: "ImageLabel" },
						Stroke: { className: "UIStroke" },
						Zoom: { className: "UIScale" },
					} },
					Title: { className: "TextLabel" },
				} },
				Padding: { className: "UIPadding" },
			} },
			Stroke: { className: "UIStroke" },
			Tabs: { className: "Frame", children: {
				All: { className: "TextButton", children: {
					Corner: { className: "UICorner" },
				} },
				Armour: { className: "TextButton", children: {
					Corner: { className: "UICorner" },
				} },
				Corner: { className: "UICorner" },
				LeftBumper: { className: "TextLabel", children: {
					Corner: { className: "UICorner" },
					Glyph: { className: "ImageLabel" },
					Stroke: { className: "UIStroke" },
				} },
				Magic: { className: "TextButton", children: {
					Corner: { className: "UICorner" },
				} },
				Marker: { className: "Frame", children: {
					Corner: { className: "UICorner" },
					Gradient: { className: "UIGradient" },
				} },
				RightBumper: { className: "TextLabel", children: {
					Corner: { className: "UICorner" },
					Glyph: { className: "ImageLabel" },
					Stroke: { className: "UIStroke" },
				} },
				Weapons: { className: "TextButton", children: {
					Corner: { className: "UICorner" },
				} },
			} },
			Title: { className: "TextLabel" },
		} },
		Speech: { className: "Frame", children: {
			Choices: { className: "Frame", children: {
				Choice: { className: "TextButton", children: {
					Corner: { className: "UICorner" },
					Stroke: { className: "UIStroke" },
				} },
				Layout: { className: "UIListLayout" },
			} },
			Panel: { className: "Frame", children: {
				Close: { className: "TextButton", children: {
					Corner: { className: "UICorner" },
					Icon: { className: "ImageLabel" },
					Stroke: { className: "UIStroke" },
				} },
				Corner: { className: "UICorner" },
				Gradient: { className: "UIGradient" },
				Next: { className: "ImageLabel" },
				Portrait: { className: "ImageLabel", children: {
					Corner: { className: "UICorner" },
					Stroke: { className: "UIStroke" },
				} },
				Stroke: { className: "UIStroke" },
				Text: { className: "TextLabel" },
				Title: { className: "TextLabel" },
			} },
		} },
	} },
	Tip: { className: "Frame", children: {
		Corner: { className: "UICorner" },
		Layout: { className: "UIListLayout" },
		Lore: { className: "TextLabel" },
		Padding: { className: "UIPadding" },
		Stats: { className: "TextLabel" },
		Stroke: { className: "UIStroke" },
		Title: { className: "TextLabel" },
	} },
	Toasts: { className: "Frame" },
	World: { className: "ImageLabel" },
} } as const;

// prettier-ignore
/** An Instance that fits `HudTree`. */
export type HudGui = InstanceOf<typeof HudTree>;

// prettier-ignore
type Reserved =
	"Remove" | "remove" | "clone" | "destroy" | "children" | "className" | "archivable" | "_children" | `_nominal_${string}`;

// prettier-ignore
/** Indexing gives a member before a child of the same name, so only hydrate's `named` reaches those. */
type WithChildren<Class, Children> = Class
	& { [Key in keyof Children as Exclude<Key, keyof Class | Reserved>]: Children[Key] }
	& { readonly _children?: Children };

// prettier-ignore
type ClassOrInstance<Name extends string> = Instances extends Record<Name, infer Class> ? Class : Instance;

// prettier-ignore
type InstanceOf<Shape> = Shape extends { className: infer Name extends string }
	? Shape extends { children: infer Children }
		? WithChildren<ClassOrInstance<Name>, { [Key in keyof Children]: InstanceOf<Children[Key]> }>
		: ClassOrInstance<Name>
	: never;
