import { checkType } from "@rbxts/inlay-core";
import { PACKAGE } from "./package-name";

const ENTITIES = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&apos;" };

/**
 * Makes text safe to put inside markup.
 *
 * @example
 * dialogs.show("everyone", { text: `<b>${escapeRichText(petName)}</b> hatched`, richText: true });
 */
export function escapeRichText(text: string): string {
	checkType(PACKAGE, "escapeRichText", text, "string");
	return text.gsub("[&<>\"']", ENTITIES)[0];
}
