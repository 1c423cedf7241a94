import { external, fail, onCleanup, root, type Readable } from "@rbxts/inlay-core";

import { PACKAGE } from "./package-name";

/** GuiService, or an error on a server. */
export function guiService(place: string): GuiService {
	if (!game.GetService("RunService").IsClient()) {
		fail(PACKAGE, `${place}: a server has no screen. Read it on the client, and send it with a RemoteEvent.`);
	}
	return game.GetService("GuiService");
}

/** A Readable of something on the client. What `listen` starts ends when its last observer leaves. */
export function fromClient<T>(
	place: string,
	read: (service: GuiService) => T,
	listen: (changed: () => void, service: GuiService) => void,
): Readable<T> {
	return external({
		read: () => read(guiService(place)),
		connect: (changed) => {
			const service = guiService(place);
			return root(() => listen(changed, service));
		},
	});
}

/** Calls `changed` on each change of a property, until the current owner ends. */
export function watch<T extends Instance>(instance: T, property: InstancePropertyNames<T>, changed: () => void): void {
	onCleanup(instance.GetPropertyChangedSignal(property).Connect(changed));
}

/** A Readable of a property of GuiService. */
export function fromGuiService<Name extends InstancePropertyNames<GuiService>>(
	place: string,
	property: Name,
): Readable<GuiService[Name]> {
	return fromClient(
		place,
		(service) => service[property],
		(changed, service) => watch(service, property, changed),
	);
}
