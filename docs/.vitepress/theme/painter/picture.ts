import type { Picture } from "@inlay/sim-host/live";

import { artFor } from "./art";
import { cssColor, opacityOf, WHITE } from "./color";

const SIZES: Partial<Record<string, string>> = { Fit: "contain", Crop: "cover" };

/** Draws an image in the layer that covers its object. */
export function paintPicture({ style, dataset, classList }: HTMLElement, { id, tint, scaleType }: Picture): void {
	const art = artFor(id);
	const image = art === undefined ? "" : `url("${art}") center / ${SIZES[scaleType] ?? "100% 100%"} no-repeat`;
	const opaqueTint = (tint | 0xff) >>> 0;
	const isTinted = art !== undefined && opaqueTint !== WHITE;
	dataset.image = id;
	classList.toggle("missing", id !== "" && art === undefined);
	style.background = isTinted ? `${image} ${cssColor(opaqueTint)}` : image;
	style.mask = isTinted ? image : "";
	style.opacity = String(opacityOf(tint));
}
