import { Vector3 } from "../datatypes";
import { Enum } from "../enums";
import { modelClass } from "../instances/class-model";
import { Node } from "../instances/node";
import { announceChange, propertyOf } from "../instances/properties";
import { createNode } from "../instances/proxy";
import { entriesOf } from "../luau";
import { Machine } from "../world/machine";

/** The properties of an InputObject. */
export type InputFields = Partial<
	Pick<InputObject, "Delta" | "KeyCode" | "Position" | "UserInputState" | "UserInputType">
>;

modelClass("InputObject", {
	defaults: {
		Delta: Vector3.zero,
		KeyCode: Enum.KeyCode.None,
		Position: Vector3.zero,
		UserInputState: Enum.UserInputState.None,
		UserInputType: Enum.UserInputType.None,
	},
});

/** Changes an InputObject in place. It bypasses `store`, because no layout depends on it. */
export function updateInput(input: Node, fields: InputFields): Node {
	const changed: string[] = [];
	for (const [name, value] of entriesOf<unknown>(fields)) {
		if (propertyOf(input, name) !== value) changed.push(name);
		input.values.set(name, value);
	}
	for (const name of changed.sort()) announceChange(input, name);
	return input;
}

/** Makes an InputObject. */
export function createInput(machine: Machine, fields: InputFields): Node {
	// It is the engine's, so it must not show up as an Instance that a script left behind.
	machine.counts.instances--;
	return updateInput(createNode(machine, "InputObject"), fields);
}

/** An input's `UserInputType`. */
export function inputTypeOf(input: Node): Enum.UserInputType {
	return propertyOf(input, "UserInputType");
}

/** An input's `UserInputState`. */
export function inputStateOf(input: Node): Enum.UserInputState {
	return propertyOf(input, "UserInputState");
}

/** An input's `KeyCode`. */
export function keyCodeOf(input: Node): Enum.KeyCode {
	return propertyOf(input, "KeyCode");
}

/** The event that carries an input in its present state, on UserInputService and on a GuiObject. */
export function eventFor(input: Node): "InputBegan" | "InputChanged" | "InputEnded" {
	const state = inputStateOf(input);
	if (state === Enum.UserInputState.Begin) return "InputBegan";
	return state === Enum.UserInputState.Change ? "InputChanged" : "InputEnded";
}
