// The server's side of the menu that `npm run studio` adds. Each of its buttons is a RemoteEvent.
import { create } from "@rbxts/inlay-hydrate";
import { ReplicatedStorage, ServerStorage } from "@rbxts/services";

import { EXAMPLE_ATTRIBUTE, exampleNames } from "./examples";

const examples = create("Folder", { Name: "MenuExamples" });
const actions = create("Folder", { Name: "MenuActions" });

function offer(folder: Folder, label: string, run: () => void): void {
	create("RemoteEvent", { Name: label, Parent: folder }).OnServerEvent.Connect(run);
}

function mirrorActions(): void {
	actions.ClearAllChildren();
	for (const action of ServerStorage.FindFirstChild("Actions")?.GetChildren() ?? []) {
		if (action.IsA("BindableEvent")) offer(actions, action.Name, () => action.Fire());
	}
}

for (const name of exampleNames()) offer(examples, name, () => ReplicatedStorage.SetAttribute(EXAMPLE_ATTRIBUTE, name));
ServerStorage.ChildAdded.Connect(mirrorActions);
ServerStorage.ChildRemoved.Connect(mirrorActions);
mirrorActions();
examples.Parent = ReplicatedStorage;
actions.Parent = ReplicatedStorage;
