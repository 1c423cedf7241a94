import { fail } from "@rbxts/inlay-core";
import { type Layout } from "./layout";
import { PACKAGE } from "./package-name";

/** One gamepad, by its input type, or all the hardware of a layout. */
export type Device = Layout | Enum.UserInputType;

/** UserInputService, or an error on a server. */
export function inputService(place = "inputLayout"): UserInputService {
	if (!game.GetService("RunService").IsClient()) {
		fail(PACKAGE, `${place}: a server has no input. Read it on the client, and send it with a RemoteEvent.`);
	}
	return game.GetService("UserInputService");
}

/** Whether the input type is one of the eight gamepads. */
export function isGamepad({ Value }: Enum.UserInputType): boolean {
	return Value >= Enum.UserInputType.Gamepad1.Value && Value <= Enum.UserInputType.Gamepad8.Value;
}

/** The layout that a device belongs to. */
export function layoutOf(device: Device): Layout {
	return typeIs(device, "string") ? device : "Gamepad";
}

/** Whether the engine lists the device as available. */
export function isAttached(service: UserInputService, device: Device): boolean {
	if (device === "MouseKeyboard") return service.KeyboardEnabled || service.MouseEnabled;
	if (device === "Touch") return service.TouchEnabled;
	if (device === "Gamepad") return !service.GetConnectedGamepads().isEmpty();
	return service.GetGamepadConnected(device);
}

/** The device in use, as far as the engine can say. */
export function engineDevice(service: UserInputService): Device {
	const latest = service.GetLastInputType();
	// PreferredInput ranks any other hardware above the screen, but a touch is always deliberate.
	if (latest === Enum.UserInputType.Touch && service.TouchEnabled) return "Touch";
	const preferred = service.PreferredInput;
	if (preferred === Enum.PreferredInput.Touch) return "Touch";
	if (preferred === Enum.PreferredInput.KeyboardAndMouse) return "MouseKeyboard";
	return isGamepad(latest) && isAttached(service, latest) ? latest : "Gamepad";
}
