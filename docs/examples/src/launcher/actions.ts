import { onCleanup } from "@rbxts/inlay-core";
import { ServerStorage } from "@rbxts/services";

/** Offers things that the server can be told to do, as BindableEvents. The docs site draws a button for each. */
export function offerActions(actions: ReadonlyArray<[label: string, run: () => void]>): void {
	const folder = new Instance("Folder");
	folder.Name = "Actions";
	for (const [label, run] of actions) {
		const action = new Instance("BindableEvent");
		action.Name = label;
		action.Event.Connect(run);
		action.Parent = folder;
	}
	folder.Parent = ServerStorage;
	onCleanup(folder);
}
