import { describeValue, lastingThread } from "@rbxts/inlay-core";
import { PACKAGE } from "./package-name";
import type { Property, Switchable } from "./property";

/** A handler for each element would slow every switch down, so a published game has none. */
const IS_WATCHING = game.GetService("RunService").IsStudio();

/** In Studio, warns once if the property stops being what the rules want. Returns the connection, if it made one. */
export function warnOfOtherWriters(
	instance: Switchable,
	property: Property,
	isShown: () => boolean,
): RBXScriptConnection | undefined {
	if (!IS_WATCHING) return undefined;
	let connection: RBXScriptConnection | undefined;
	const check = (): void => {
		if (!connection?.Connected || instance[property] === isShown()) return;
		connection.Disconnect();
		warn(
			`[${PACKAGE}] ${describeValue(instance)}: other code wrote its ${property}, which a rule will overwrite. Add a rule with showWhen, or hide its parent.`,
		);
	};
	// The element may outlast the script whose rule took it first.
	task.spawn(lastingThread(() => (connection = instance.GetPropertyChangedSignal(property).Connect(check))));
	return connection;
}
