import type { Node } from "../instances/node";
import { propertyOf } from "../instances/properties";

function byte(fraction: number): number {
	return math.round(math.clamp(fraction, 0, 1) * 255);
}

/** A colour and its transparency as one number, 0xRRGGBBAA. */
export function packColor({ R, G, B }: Color3, transparency: number): number {
	return ((byte(R) * 256 + byte(G)) * 256 + byte(B)) * 256 + byte(1 - transparency);
}

/** Packs a colour property with the transparency property that goes with it. */
export function paintOf(node: Node, color: string, transparency: string): number {
	return packColor(propertyOf(node, color), propertyOf(node, transparency));
}

/** The name of the item that an enum property holds. */
export function itemNameOf(node: Node, property: string): string {
	return propertyOf<EnumItem>(node, property).Name;
}
