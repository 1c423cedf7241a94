/** The parts of `starter-gui/Shop.model.json` that the code reaches. */
export type ShopGui = ScreenGui & {
	Open: TextButton;
	Window: Frame & {
		Title: TextLabel;
		Coins: TextLabel;
		Close: TextButton;
		OwnerName: TextBox;
		Buy: TextButton;
		Inventory: Frame & { Sword: TextLabel };
	};
};
