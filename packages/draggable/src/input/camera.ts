import { lastingThread, onCleanup } from "@rbxts/inlay-core";
import { toPoint } from "@rbxts/inlay-core/out/gui";
import type { Point } from "@rbxts/inlay-core/out/gui";

const ACTION = "InlayDragTouch";
/** Ahead of Roblox's thumbstick, which is at High. */
const PRIORITY = Enum.ContextActionPriority.High.Value + 1;

interface Target {
	readonly handle: GuiObject;
	readonly isPressedAt: (point: Point) => boolean;
}

const targets = new Set<Target>();

function isOnHandle(point: Point): boolean {
	const playerGui = game.GetService("Players").LocalPlayer.FindFirstChildOfClass("PlayerGui");
	const objects = playerGui?.GetGuiObjectsAtPosition(point.x, point.y) ?? [];
	for (const { handle, isPressedAt } of targets) if (objects.includes(handle) && isPressedAt(point)) return true;
	return false;
}

/** The camera decides as a touch begins whether to follow it. */
function onTouch(_: string, state: Enum.UserInputState, input: InputObject): Enum.ContextActionResult {
	const isOurs = state === Enum.UserInputState.Begin && isOnHandle(toPoint(input.Position));
	return isOurs ? Enum.ContextActionResult.Sink : Enum.ContextActionResult.Pass;
}

/**
 * Keeps a finger that comes down on a handle from turning the camera, until the current scope ends. Making the handle
 * `Active` would do that too, but would also keep clicks from the GUI behind it.
 */
export function keepTouchesFromCamera(handle: GuiObject, isPressedAt: (point: Point) => boolean): void {
	const runService = game.GetService("RunService");
	if (!runService.IsClient() || !runService.IsRunning()) return;
	const actions = game.GetService("ContextActionService");
	if (targets.isEmpty()) {
		// All handles share the action, so it must not end with the script that made the first.
		const bind = (): void =>
			actions.BindActionAtPriority(ACTION, onTouch, false, PRIORITY, Enum.UserInputType.Touch);
		task.spawn(lastingThread(bind));
	}
	const target = { handle, isPressedAt };
	targets.add(target);
	onCleanup(() => {
		targets.delete(target);
		if (targets.isEmpty()) actions.UnbindAction(ACTION);
	});
}
