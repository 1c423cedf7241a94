import { expectClose, expectEqual } from "@rbxts/inlay-spec-kit";
import { ContextActionService, UserInputService } from "@rbxts/services";
import {
	afterProbe,
	count,
	listen,
	make,
	makeTarget,
	settle,
	TARGET_AREA,
	waitForInput,
	waitUntil,
} from "../runner/fixtures";
import type { Probe } from "../runner/probe";

const { Touch } = Enum.UserInputType;

/** Makes a long list that is filled with one button, and waits until it has begun to scroll. */
function waitForScroll(gui: ScreenGui): { list: ScrollingFrame; clicks: () => number } {
	const list = make("ScrollingFrame", gui, { ...TARGET_AREA, Name: "Target", CanvasSize: UDim2.fromOffset(0, 2000) });
	const clicks = count(make("TextButton", list, { Size: UDim2.fromScale(1, 1), Text: "" }).Activated);
	waitUntil(() => list.CanvasPosition.Y > 5);
	return { list, clicks };
}

/** Probes that need a touchscreen, or Studio's device emulator. */
export const TOUCH_PROBES: Probe[] = [
	{
		claim: "The default touch controls are in a ScreenGui named TouchGui, directly in PlayerGui.",
		depends: "a drop zone under the thumbstick's invisible button taking drops.",
		ask: ["touchscreen", "Tap the target."],
		run: (gui) => {
			makeTarget(gui).Activated.Wait();
			settle();
			expectEqual(gui.Parent!.FindFirstChild("TouchGui")?.ClassName, "ScreenGui", "TouchGui's class");
		},
	},
	{
		claim: "A touch that an action sinks still reaches the Frame under it, and UserInputService calls it processed.",
		depends: "a finger on a draggable's handle not turning the camera.",
		ask: ["touchscreen", "Tap the target."],
		run: (gui) => {
			const target = make("Frame", gui, { ...TARGET_AREA, Name: "Target" });
			const presses = count(target.InputBegan);
			let wasProcessed: boolean | undefined;
			listen(UserInputService.InputBegan, ({ Position }, isProcessed) => {
				const objects = (gui.Parent as PlayerGui).GetGuiObjectsAtPosition(Position.X, Position.Y);
				if (objects.includes(target)) wasProcessed = isProcessed;
			});
			ContextActionService.BindAction("Probe", () => Enum.ContextActionResult.Sink, false, Touch);
			afterProbe(() => ContextActionService.UnbindAction("Probe"));
			waitUntil(() => wasProcessed !== undefined);
			settle();
			expectEqual([presses() > 0, wasProcessed], [true, true], "whether it was heard, and processed");
		},
	},
	{
		claim: "A finger that slides onto an object fires its InputBegan in state Change, or not at all.",
		depends: "a swipe across a draggable not picking it up.",
		ask: ["touchscreen", "Put a finger down beside the target, slide it onto the target, and lift it."],
		run: (gui) => {
			const states: string[] = [];
			listen(makeTarget(gui).InputBegan, (input) => {
				if (input.UserInputType === Touch) states.push(input.UserInputState.Name);
			});
			waitForInput("InputEnded", Touch);
			expectEqual(states.includes("Begin"), false, "whether one was in state Begin");
		},
	},
	{
		claim: "A touch that scrolls a list does not click the button that it began on.",
		depends: "swiping a list whose rows are draggable buttons.",
		ask: ["touchscreen", "Swipe up slowly in the list, and lift your finger inside it."],
		run: (gui) => {
			const { clicks } = waitForScroll(gui);
			waitForInput("InputEnded", Touch);
			settle();
			expectEqual(clicks(), 0, "the number of clicks");
		},
	},
	{
		claim: "Turning ScrollingEnabled off stops a scroll that has begun, and UserInputService still reports the finger.",
		depends: "dragging by touch inside a list.",
		ask: ["touchscreen", "Swipe up slowly in the list. Keep going when it stops, and then lift your finger."],
		run: (gui) => {
			const { list } = waitForScroll(gui);
			list.ScrollingEnabled = false;
			const stoppedAt = list.CanvasPosition.Y;
			let moves = 0;
			listen(UserInputService.InputChanged, (input) => (moves += input.UserInputType === Touch ? 1 : 0));
			waitForInput("InputEnded", Touch);
			expectClose(list.CanvasPosition.Y, stoppedAt, 1, "CanvasPosition");
			expectEqual(moves > 0, true, "whether the finger's moves were reported");
		},
	},
];
