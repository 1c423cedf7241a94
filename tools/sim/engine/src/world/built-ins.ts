import { childNamed, childOfClass, Node } from "../instances/node";
import { propertyOf } from "../instances/properties";
import { addChild, serviceOf } from "../instances/tree";
import type { Machine } from "./machine";

const CHILD_CLASSES = new Map([
	["StarterPlayer", ["StarterCharacterScripts", "StarterPlayerScripts"]],
	["TextChatService", ["BubbleChatConfiguration", "ChatInputBarConfiguration", "ChatWindowConfiguration"]],
]);

function addTextChannels(chat: Node): void {
	if (!propertyOf<boolean>(chat, "CreateDefaultTextChannels")) return;
	const channels = childNamed(chat, "TextChannels") ?? addChild(chat, "Folder", "TextChannels");
	for (const name of ["RBXGeneral", "RBXSystem"]) addChild(channels, "TextChannel", name);
}

/** Adds what Roblox puts in every game, where the place lacks it. */
export function addBuiltIns(server: Machine): void {
	for (const [serviceName, classNames] of CHILD_CLASSES) {
		const service = serviceOf(server, serviceName);
		for (const className of classNames) if (!childOfClass(service, className)) addChild(service, className);
	}
	addTextChannels(serviceOf(server, "TextChatService"));
}
