import { CFrame, Vector3 } from "../datatypes";
import { Enum } from "../enums";
import { fire } from "../instances/node";
import { propertyOf, store } from "../instances/properties";
import { Machine } from "../world/machine";
import { devicesOf, guiServiceOf, inputServiceOf, noteInputType, requireDevice } from "./devices";
import { dispatch, settle } from "./dispatch";
import { createInput, eventFor } from "./input-object";

/** Gives the window the focus, or takes it. What is released in between never gets its end. */
export function setWindowFocused(machine: Machine, focused: boolean): void {
	const devices = devicesOf(machine);
	if (devices.windowFocused === focused) return;
	devices.windowFocused = focused;
	const service = inputServiceOf(machine);
	const UserInputState = focused ? Enum.UserInputState.Begin : Enum.UserInputState.End;
	const input = createInput(machine, { UserInputType: Enum.UserInputType.Focus, UserInputState });
	noteInputType(machine, Enum.UserInputType.Focus);
	fire(service, eventFor(input), input.proxy, false);
	fire(service, focused ? "WindowFocused" : "WindowFocusReleased");
	settle(machine);
}

/** Opens or closes the Roblox menu. */
export function setMenuOpen(machine: Machine, open: boolean): void {
	const service = guiServiceOf(machine);
	if (propertyOf(service, "MenuIsOpen") === open) return;
	store(service, "MenuIsOpen", open);
	fire(service, open ? "MenuOpened" : "MenuClosed");
	settle(machine);
}

/** Turns the device to the given angles, in radians. */
export function tilt(machine: Machine, { X, Y, Z }: Vector3): void {
	requireDevice(machine, "gyro");
	const Position = new Vector3(X, Y, Z);
	const input = createInput(machine, {
		UserInputType: Enum.UserInputType.Gyro,
		UserInputState: Enum.UserInputState.Change,
		Position,
	});
	fire(inputServiceOf(machine), "DeviceRotationChanged", input.proxy, CFrame.Angles(X, Y, Z));
	dispatch(input, () => false);
}
