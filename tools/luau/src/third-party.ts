import { guardMethods } from "./calls";
import { INTERNAL, type Modules, readSource } from "./modules";

function comment(...paragraphs: string[]): string {
	return `--[[\n${paragraphs.map((paragraph) => paragraph.trim()).join("\n\n")}\n]]\n`;
}

/** Inlay's own licence, as a Luau comment. */
export function licenceComment(): string {
	return comment(readSource("LICENSE"));
}

/** The libraries that the packages use, each under its licence. */
export function thirdPartyModules(): Modules {
	const notice = (name: string): string => comment(readSource("tools/luau/notices", `${name}.txt`));
	const promise = guardMethods(readSource("node_modules/roblox-ts/include/Promise.lua"), (name) => name[0] !== "_");
	return new Map([
		[`${INTERNAL}/Promise`, notice("promise") + promise],
		[`${INTERNAL}/Signal`, notice("signal") + readSource("node_modules/@rbxts/signal/init.lua")],
	]);
}
