// The Mouse of `Player:GetMouse`. There is no world for it to point at.
import { Enum } from "../enums";
import { screenOf } from "../gui/screen";
import { modelClass } from "../instances/class-model";
import { fire, Node } from "../instances/node";
import { propertyOf } from "../instances/properties";
import { createNode } from "../instances/proxy";
import { perMachine } from "../world/machine";
import { inputObserversOf } from "./dispatch";
import { inputStateOf, inputTypeOf } from "./input-object";
import { mousePoint } from "./mouse";

function mouseEventFor(input: Node): string | undefined {
	const { Name } = inputTypeOf(input);
	const state = inputStateOf(input);
	if (Name === "MouseWheel") return propertyOf<Vector3>(input, "Position").Z > 0 ? "WheelForward" : "WheelBackward";
	if (Name !== "MouseMovement" && Name !== "MouseButton1" && Name !== "MouseButton2" && Name !== "Touch") return;
	if (state === Enum.UserInputState.Change) return "Move";
	return `Button${Name === "MouseButton2" ? 2 : 1}${state === Enum.UserInputState.Begin ? "Down" : "Up"}`;
}

const playerMouseOf = perMachine((machine) => {
	const mouse = createNode(machine, "PlayerMouse", "Instance");
	// It is the engine's, so it must not show up as an Instance that a script left behind.
	machine.counts.instances--;
	inputObserversOf(machine).push((input, processed) => {
		const event = mouseEventFor(input);
		if (event !== undefined && (event === "Move" || !processed)) fire(mouse, event);
	});
	return mouse;
});

modelClass("Player", {
	methods: {
		GetMouse: (player) => (player === player.machine.localPlayer ? playerMouseOf(player.machine).proxy : undefined),
	},
});

modelClass("Mouse", {
	defaults: { Icon: "" },
	references: ["Target"],
	getters: {
		X: ({ machine }) => math.floor(mousePoint(machine)[0]),
		Y: ({ machine }) => math.floor(mousePoint(machine)[1]),
		ViewSizeX: ({ machine }) => screenOf(machine).size[0],
		ViewSizeY: ({ machine }) => screenOf(machine).size[1],
	},
});
