import { bannerView, dialogClient } from "@rbxts/inlay-dialog-remote";

// Placeholders that the docs site draws. A real game puts the ids of its own uploaded images here.
const thumbnails = { Potion: "rbxasset://inlay/potion.png" };

/** Shows whatever the server sends, in the shop's colours. */
export function start(): void {
	dialogClient({ view: bannerView({ thumbnails, theme: { accent: Color3.fromHex("#6ee7b7") } }) });
}
