import { observe, state } from "@rbxts/inlay-core";
import type { Readable } from "@rbxts/inlay-core";
import { PACKAGE } from "../package-name";
import type { Dialog } from "../types";
import type { BannerOptions } from "./options";

function withScheme(asset: string): string {
	return asset.match("^%d+$")[0] === undefined ? asset : `rbxassetid://${asset}`;
}

/** The address of a dialog's thumbnail, or "" if it has none. It warns, as `place`, of a name that is unknown. */
export function imageOf(
	place: string,
	dialog: Readable<Dialog>,
	images: BannerOptions["thumbnails"] = {},
): Readable<string> {
	const image = state("");
	observe(
		() => dialog.get().thumbnail ?? "",
		(name) => {
			const named = images[name] as string | undefined;
			const address = withScheme(named ?? name);
			const isKnown = named !== undefined || address === "" || address.find("://", 1, true)[0] !== undefined;
			if (!isKnown) {
				warn(
					`[${PACKAGE}] ${place}: no thumbnail is named "${name}". Add it to thumbnails, or send an asset id.`,
				);
			}
			image.set(isKnown ? address : "");
		},
	);
	return image;
}
