import type { Picture } from "@inlay/sim-host/live";

import { artFor, type FindArt } from "./art";
import { cssColor, opacityOf, WHITE } from "./color";

const SIZES: Partial<Record<string, string>> = { Fit: "contain", Crop: "cover" };

/** Draws an image in the layer that covers its object, or a placeholder in its tint. */
export function paintPicture(
	{ style, dataset, classList }: HTMLElement,
	{ id, tint, scaleType }: Picture,
	findArt?: FindArt,
): void {
	const art = artFor(id, findArt);
	const image = art === undefined ? "" : `url("${art}") center / ${SIZES[scaleType] ?? "100% 100%"} no-repeat`;
	const opaqueTint = (tint | 0xff) >>> 0;
	const isTinted = art !== undefined && opaqueTint !== WHITE;
	dataset.image = id;
	classList.toggle("missing", id !== "" && art === undefined);
	classList.toggle("decoration", scaleType === "Slice" || scaleType === "Tile");
	style.background = isTinted ? `${image} ${cssColor(opaqueTint)}` : image;
	style.color = cssColor(opaqueTint);
	style.mask = isTinted ? image : "";
	style.opacity = String(opacityOf(tint));
}
