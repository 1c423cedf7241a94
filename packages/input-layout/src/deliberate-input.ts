import { isGamepad, type Device } from "./devices";
import { MouseFilter } from "./mouse-filter";
import { StickFilter } from "./stick-filter";
import { thresholds } from "./thresholds";

const { KeyCode, UserInputType } = Enum;
const MOUSE_BUTTONS = new Set<Enum.UserInputType>([
	UserInputType.MouseButton1,
	UserInputType.MouseButton2,
	UserInputType.MouseButton3,
]);
/** Above the number of gamepad input types, so that a key and a pad make one number. */
const PAD_STRIDE = 100;

function isStick(key: Enum.KeyCode): boolean {
	return key === KeyCode.Thumbstick1 || key === KeyCode.Thumbstick2;
}

function isTyping(service: UserInputService, key: Enum.KeyCode, processed: boolean): boolean {
	if (!service.KeyboardEnabled || service.OnScreenKeyboardVisible) return true;
	// Return has taken the focus from its TextBox by the time that it is reported.
	const endsText = key === KeyCode.Return || key === KeyCode.KeypadEnter;
	return processed && (endsText || service.GetFocusedTextBox() !== undefined);
}

function pointerPosition(service: UserInputService): Vector3 {
	const { X, Y } = service.GetMouseLocation().sub(game.GetService("GuiService").GetGuiInset()[0]);
	return new Vector3(X, Y, 0);
}

/** Whether a button is down or a stick is pushed on any gamepad at this moment. */
export function isGamepadHeld(service: UserInputService): boolean {
	const isHeld = (input: InputObject): boolean =>
		isStick(input.KeyCode)
			? input.Position.Magnitude >= thresholds.stick
			: input.UserInputState === Enum.UserInputState.Begin;
	return service.GetConnectedGamepads().some((pad) => service.GetGamepadState(pad).some(isHeld));
}

/**
 * Calls `used` for each deliberate input. It goes by which event fired and never by `UserInputState`, since the
 * engine reuses InputObjects, and a deferred handler may see a press that has already ended.
 */
export function onDeliberateInput(service: UserInputService, used: (device: Device) => void): RBXScriptConnection[] {
	const sticks = new StickFilter();
	const mouse = new MouseFilter(pointerPosition(service));

	function use(device: Device): void {
		mouse.restart();
		used(device);
	}

	function onChanged(input: InputObject): void {
		const kind = input.UserInputType;
		if (kind === UserInputType.MouseMovement) {
			const isSweep = mouse.isSweep(input.Position, input.Delta, os.clock(), thresholds.mouse);
			if (isSweep && service.MouseEnabled) use("MouseKeyboard");
		} else if (kind === UserInputType.Touch) {
			mouse.noteFinger(input.Position);
		} else if (kind === UserInputType.MouseWheel) {
			if (service.MouseEnabled) use("MouseKeyboard");
		} else if (isGamepad(kind)) {
			const control = input.KeyCode.Value * PAD_STRIDE + kind.Value;
			if (sticks.isPush(control, input.Position, thresholds.stick)) use(kind);
		}
	}

	function onBegan(input: InputObject, processed: boolean): void {
		const kind = input.UserInputType;
		if (kind === UserInputType.Touch) {
			mouse.noteFinger(input.Position);
			use("Touch");
		} else if (kind === UserInputType.Keyboard) {
			if (!isTyping(service, input.KeyCode, processed)) use("MouseKeyboard");
		} else if (MOUSE_BUTTONS.has(kind)) {
			if (service.MouseEnabled) use("MouseKeyboard");
		} else if (isGamepad(kind)) {
			if (isStick(input.KeyCode)) onChanged(input);
			else use(kind);
		}
	}

	return [
		service.InputBegan.Connect(onBegan),
		service.InputChanged.Connect(onChanged),
		service.WindowFocused.Connect(() => mouse.losePointer()),
	];
}
