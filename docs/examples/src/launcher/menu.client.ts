// The menu that `npm run studio` adds: a list of the examples, and the running one's server actions.
import { create, stageGui } from "@rbxts/inlay-hydrate";
import { fromAttribute, type Source, state } from "@rbxts/inlay-reactive-state";
import { ReplicatedStorage } from "@rbxts/services";

import { EXAMPLE_ATTRIBUTE } from "./examples";

const isChoosing = state(false);
const chosen = fromAttribute(ReplicatedStorage, EXAMPLE_ATTRIBUTE);

const column = create("Frame", {
	BackgroundTransparency: 1,
	Size: new UDim2(0, 200, 1, 0),
	children: create("UIListLayout", {
		SortOrder: Enum.SortOrder.LayoutOrder,
		VerticalAlignment: Enum.VerticalAlignment.Bottom,
	}),
});

function addButton(label: Source<string>, isVisible: Source<boolean>, onClick: () => void): TextButton {
	return create("TextButton", {
		BackgroundColor3: Color3.fromHex("#1e293b"),
		Size: new UDim2(1, 0, 0, 24),
		Text: label,
		TextColor3: Color3.fromHex("#f8fafc"),
		TextSize: 10,
		Visible: isVisible,
		onClick,
		Parent: column,
	});
}

/** Keeps a button for each RemoteEvent in a folder of ReplicatedStorage. */
function addButtonsFor(folderName: string, isVisible: Source<boolean>): void {
	const folder = ReplicatedStorage.WaitForChild(folderName);
	const buttons = new Map<Instance, TextButton>();
	const add = (remote: Instance): void => {
		const press = (): void => {
			isChoosing.set(false);
			(remote as RemoteEvent).FireServer();
		};
		buttons.set(remote, addButton(remote.Name, isVisible, press));
	};
	folder.GetChildren().forEach(add);
	folder.ChildAdded.Connect(add);
	folder.ChildRemoved.Connect((remote) => {
		buttons.get(remote)?.Destroy();
		buttons.delete(remote);
	});
}

const heading = (): string => (chosen.get() === undefined ? "Choose an example" : `Example: ${chosen.get()}`);
addButton(heading, true, () => isChoosing.set(!isChoosing.peek())).LayoutOrder = 1;
addButtonsFor("MenuExamples", isChoosing);
addButtonsFor("MenuActions", () => !isChoosing.get());

create("ScreenGui", { Name: "Menu", DisplayOrder: 1000, ResetOnSpawn: false, use: [stageGui], children: column });
