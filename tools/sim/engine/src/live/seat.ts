import { Vector2 } from "../datatypes";
import type { ClientDriver } from "../driver/client-driver";
import type { GamepadDriver } from "../driver/device-driver";
import type { Finger } from "../driver/pointer-driver";
import { Enum, toEnumItem } from "../enums";
import { guiInsetOf } from "../gui/screen";
import { devicesOf } from "../input/devices";
import { typeText } from "../input/keyboard";
import { MouseButton, mouseOf } from "../input/mouse";
import { selectedOf, selectWithin } from "../input/selection";
import { focusedTextBox } from "../input/text-focus";
import { nodeOf } from "../instances/node";
import type { Machine } from "../world/machine";
import { Scene } from "./scene";

/** What a person plays on: a keyboard and a mouse, a touchscreen, or a console. */
export type Device = "desktop" | "touch" | "gamepad";

/**
 * One client, played by a person. Points are measured from the display's corner. A page can miss a press or a
 * release, so one that would make the driver throw is dropped.
 */
export class Seat {
	readonly scene: Scene;
	private readonly machine: Machine;
	private readonly fingers = new Map<number, Finger>();
	private readonly padButtonsDown = new Set<string>();
	private device: Device = "desktop";
	private gamepad?: GamepadDriver;

	constructor(readonly client: ClientDriver) {
		this.machine = nodeOf(client.game).machine;
		this.scene = new Scene(this.machine);
	}

	setDisplay(width: number, height: number, topbar: number): void {
		this.client.setViewport(width, height);
		this.client.setInsets({ topbar });
	}

	setDevice(device: Device): void {
		if (device === this.device) return;
		this.releaseAll();
		if (this.gamepad) this.client.select(undefined);
		this.gamepad?.disconnect();
		this.device = device;
		this.gamepad = device === "gamepad" ? this.client.connectGamepad() : undefined;
		this.client.setDevices({
			keyboard: device === "desktop",
			mouse: device === "desktop",
			touch: device === "touch",
		});
	}

	/** Lets go of all that is held. */
	releaseAll(): void {
		for (const button of [1, 2, 3] as const) this.mouseButton(button, false);
		for (const [id] of this.fingers) this.liftFinger(id, true);
		this.releaseKeys();
		for (const button of this.padButtonsDown) this.padButton(button, false);
		this.padStick(0, 0);
	}

	releaseKeys(): void {
		for (const [key] of devicesOf(this.machine).keysDown) this.client.keyUp(key);
	}

	releaseFocus(): void {
		(focusedTextBox(this.machine)?.proxy as TextBox | undefined)?.ReleaseFocus();
	}

	moveMouse(x: number, y: number): void {
		if (this.device === "desktop") this.client.hover(this.pointAt(x, y));
	}

	mouseButton(button: MouseButton, isDown: boolean): void {
		const wasDown = mouseOf(this.machine).buttonsDown.has(Enum.UserInputType[`MouseButton${button}`]);
		if (this.device !== "desktop" || isDown === wasDown) return;
		(isDown ? this.client.mouseDown : this.client.mouseUp)(undefined, button);
	}

	wheel(notches: number): void {
		if (this.device === "desktop") this.client.wheel(notches);
	}

	putFinger(id: number, x: number, y: number): void {
		if (this.device === "touch" && !this.fingers.has(id))
			this.fingers.set(id, this.client.touch(this.pointAt(x, y)));
	}

	moveFinger(id: number, x: number, y: number): void {
		this.fingers.get(id)?.moveTo(this.pointAt(x, y));
	}

	liftFinger(id: number, cancelled: boolean): void {
		const finger = this.fingers.get(id);
		this.fingers.delete(id);
		if (finger) (cancelled ? finger.cancel : finger.lift)();
	}

	key(name: string, isDown: boolean): void {
		const key = toEnumItem("KeyCode", name) as Enum.KeyCode | undefined;
		if (!key || isDown === devicesOf(this.machine).keysDown.has(key)) return;
		if (!isDown) this.client.keyUp(key);
		else if (this.device === "desktop" || focusedTextBox(this.machine)) this.client.keyDown(key);
	}

	type(text: string): void {
		this.releaseKeys();
		for (const character of text) if (focusedTextBox(this.machine)) typeText(this.machine, character);
	}

	padButton(name: string, isDown: boolean): void {
		if (!this.gamepad || isDown === this.padButtonsDown.has(name)) return;
		if (isDown) this.padButtonsDown.add(name);
		else this.padButtonsDown.delete(name);
		(isDown ? this.gamepad.buttonDown : this.gamepad.buttonUp)(toEnumItem("KeyCode", name) as Enum.KeyCode);
		// In Roblox this button starts and ends GUI navigation.
		if (name !== "ButtonSelect" || !isDown) return;
		if (selectedOf(this.machine)) this.client.select(undefined);
		else this.selectFirst();
	}

	padStick(x: number, y: number): void {
		this.gamepad?.moveStick(x, y);
	}

	/** Starts gamepad navigation, unless the game has. */
	selectFirst(): void {
		if (this.gamepad && !selectedOf(this.machine)) selectWithin(nodeOf(this.client.playerGui));
	}

	respawn(): void {
		this.releaseAll();
		this.client.respawn();
	}

	private pointAt(x: number, y: number): Vector2 {
		const [left, top] = guiInsetOf(this.machine);
		return new Vector2(x - left, y - top);
	}
}
