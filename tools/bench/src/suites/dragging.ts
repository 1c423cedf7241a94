import { root } from "@rbxts/inlay-reactive-state";
import { draggable } from "@rbxts/inlay-draggable";
import { sim } from "@rbxts/inlay-sim";
import { verify } from "../types";
import type { Row, Trial } from "../types";

const inputService = game.GetService("UserInputService");
const { MouseButton1, MouseMovement } = Enum.UserInputType;
/** The first move, which is far enough to start a drag and is not timed. */
const LEAD_IN = 10;

/** Makes the frames draggable, and returns what undoes that. */
type Dragger = (frames: ReadonlyArray<Frame>) => () => void;

/** Times only the handlers of a move. The simulator's own search for what is under the mouse would drown them. */
function dragTrial(size: number, start: Dragger): Trial {
	const screen = sim.create("ScreenGui", sim.playerGui);
	const frames: Frame[] = [];
	for (const index of $range(0, size - 1)) {
		const frame = sim.create("Frame", screen);
		frame.Size = UDim2.fromOffset(20, 20);
		frame.Position = UDim2.fromOffset(0, index === 0 ? 0 : 100);
		frames.push(frame);
	}

	// The simulator runs the newest handler first, so these two enclose the contender's.
	let [startedAt, seconds] = [0, 0];
	const after = inputService.InputChanged.Connect(() => (seconds += os.clock() - startedAt));
	const stop = start(frames);
	sim.mouseDown(frames[0]);
	sim.moveMouseBy(new Vector2(LEAD_IN, 0));
	const before = inputService.InputChanged.Connect(() => (startedAt = os.clock()));
	seconds = 0;

	return {
		step: () => sim.moveMouseBy(Vector2.xAxis),
		seconds: () => seconds,
		check: (steps) => verify("the dragged Position", frames[0].Position, UDim2.fromOffset(LEAD_IN + steps, 0)),
		dispose: () => {
			before.Disconnect();
			after.Disconnect();
			sim.mouseUp();
			stop();
			screen.Destroy();
		},
	};
}

const inlay: Dragger = (frames) => root(() => frames.forEach((frame) => draggable(frame)));

const byHand: Dragger = (frames) => {
	let held: { frame: Frame; grabbedAt: Vector3; home: UDim2 } | undefined;
	const connections = frames.map((frame) =>
		frame.InputBegan.Connect((input) => {
			if (input.UserInputType === MouseButton1) held = { frame, grabbedAt: input.Position, home: frame.Position };
		}),
	);
	connections.push(
		inputService.InputChanged.Connect((input) => {
			if (!held || input.UserInputType !== MouseMovement) return;
			const { X, Y } = input.Position.sub(held.grabbedAt);
			held.frame.Position = held.home.add(UDim2.fromOffset(X, Y));
		}),
		inputService.InputEnded.Connect((input) => {
			if (input.UserInputType === MouseButton1) held = undefined;
		}),
	);
	return () => connections.forEach((connection) => connection.Disconnect());
};

/** A move of the mouse beside the plainest handler that drags. */
export const ROWS: Row[] = [
	{
		name: "Pointer move",
		work: "Move the mouse while dragging one of # frames",
		size: 1000,
		steps: 10,
		target: 1 / 1.5,
		contenders: { Inlay: (size) => dragTrial(size, inlay), "By hand": (size) => dragTrial(size, byHand) },
	},
];
