import { bannerView, dialogClient } from "@rbxts/inlay-dialog-remote";

// Placeholders that the docs site draws. A real game puts the ids of its own uploaded images here.
const thumbnails = { Key: "rbxasset://inlay/key.png" };

/** Shows whatever the server sends. */
export function start(): void {
	dialogClient({ view: bannerView({ thumbnails }) });
}
