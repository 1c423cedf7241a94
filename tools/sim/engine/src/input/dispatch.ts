import { Enum } from "../enums";
import { announceDerived } from "../gui/derived-signals";
import { fire, Node } from "../instances/node";
import { propertyOf } from "../instances/properties";
import { Machine, perMachine, restyle } from "../world/machine";
import { runActions } from "./actions";
import { devicesOf, guiServiceOf, inputServiceOf, noteInputType } from "./devices";
import { runInputActions } from "./input-actions";
import { eventFor, inputTypeOf } from "./input-object";

const TOUCH_EVENTS = { InputBegan: "TouchStarted", InputChanged: "TouchMoved", InputEnded: "TouchEnded" };

/** What else hears a client's input, and whether the GUI or an action took it. */
export const inputObserversOf = perMachine(() => new Array<(input: Node, processed: boolean) => void>());

/** Ends a step of the player's: what it changed is announced, and deferred handlers run. */
export function settle(machine: Machine): void {
	restyle(machine);
	machine.world.scheduler.flush();
	announceDerived(machine);
	machine.world.scheduler.flush();
}

/**
 * Delivers one input: to the GUI, then to bound actions unless the GUI took it, then to UserInputService.
 * `offerToGui` returns whether the GUI took it. The Roblox menu takes all, and a window without focus gets none.
 */
export function dispatch(input: Node, offerToGui: () => boolean): void {
	const { machine } = input;
	if (!devicesOf(machine).windowFocused) return;
	noteInputType(machine, inputTypeOf(input));
	const wasTaken = propertyOf<boolean>(guiServiceOf(machine), "MenuIsOpen") || offerToGui();
	runInputActions(input, wasTaken);
	const processed = wasTaken || runActions(machine, input);

	for (const observe of inputObserversOf(machine)) observe(input, processed);
	const service = inputServiceOf(machine);
	const event = eventFor(input);
	fire(service, event, input.proxy, processed);
	if (inputTypeOf(input) === Enum.UserInputType.Touch) fire(service, TOUCH_EVENTS[event], input.proxy, processed);
	settle(machine);
}
