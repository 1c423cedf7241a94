import { Rect, Vector2 } from "../datatypes";
import { Enum, toEnumItem } from "../enums";
import { Area, vectorOf } from "../gui/box";
import { DERIVED_SIGNALS } from "../gui/derived-signals";
import { guiInsetOf, insetArea, screenOf } from "../gui/screen";
import { argument } from "../instances/arguments";
import { modelClass } from "../instances/class-model";
import { Node, nodeOf } from "../instances/node";
import { raise } from "../luau";
import { isInteractable, pressesOf } from "./buttons";
import { mouseOf } from "./mouse";
import { GESTURES } from "./pointer";
import { selectedOf, selectWithin, setSelected } from "./selection";

function rectOf({ position, size }: Area): Rect {
	return new Rect(vectorOf(position), vectorOf(position).add(vectorOf(size)));
}

modelClass("GuiService", DERIVED_SIGNALS);
modelClass("GuiService", {
	defaults: {
		AutoSelectGuiEnabled: true,
		GuiNavigationEnabled: true,
		MenuIsOpen: false,
		PreferredTextSize: Enum.PreferredTextSize.Medium,
		PreferredTransparency: 1,
		ReducedMotionEnabled: false,
		TouchControlsEnabled: true,
		ViewportDisplaySize: Enum.DisplaySize.Medium,
	},
	references: ["SelectedObject"],
	getters: {
		TopbarInset: ({ machine }) => {
			const { position, size } = insetArea(machine, Enum.ScreenInsets.TopbarSafeInsets);
			return rectOf({ position: [position[0], 0], size });
		},
	},
	setters: { SelectedObject: ({ machine }, object: Instance | undefined) => setSelected(machine, nodeOf(object)) },
	events: ["MenuClosed", "MenuOpened"],
	methods: {
		GetGuiInset: ({ machine }): LuaTuple<[Vector2, Vector2]> =>
			$tuple(vectorOf(guiInsetOf(machine)), vectorOf(screenOf(machine).safeEnd)),
		GetInsetArea: ({ machine }, insets: unknown) => {
			const item =
				toEnumItem("ScreenInsets", insets) ?? raise(`Unable to cast ${tostring(insets)} to ScreenInsets`);
			return rectOf(insetArea(machine, item as Enum.ScreenInsets));
		},
		IsTenFootInterface: () => false,
		Select: (_, container: unknown) => selectWithin(nodeOf(argument(container, "Instance"))),
	},
});

function guiStateOf(object: Node): Enum.GuiState {
	if (!isInteractable(object)) return Enum.GuiState.NonInteractable;
	for (const [, pressed] of pressesOf(object.machine).held) if (pressed === object) return Enum.GuiState.Press;
	return mouseOf(object.machine).hovered.includes(object) ? Enum.GuiState.Hover : Enum.GuiState.Idle;
}

modelClass("GuiObject", {
	getters: { GuiState: guiStateOf },
	events: [
		"InputBegan",
		"InputChanged",
		"InputEnded",
		"MouseEnter",
		"MouseLeave",
		"MouseMoved",
		"MouseWheelBackward",
		"MouseWheelForward",
		"SelectionGained",
		"SelectionLost",
		...GESTURES,
	],
	leftGame: (node) => {
		if (node.machine.role === "client" && selectedOf(node.machine) === node) setSelected(node.machine, undefined);
	},
});

modelClass("GuiButton", {
	events: [
		"Activated",
		"MouseButton1Click",
		"MouseButton1Down",
		"MouseButton1Up",
		"MouseButton2Click",
		"MouseButton2Down",
		"MouseButton2Up",
		"SecondaryActivated",
	],
});
