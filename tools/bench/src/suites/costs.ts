import { doNothing, verify } from "../types";
import type { Row } from "../types";

/** A row that repeats one call. `prepare` returns the call, which gives true if it worked. */
function cost(name: string, prepare: () => (count: number) => boolean): Row {
	const contender: Row["contenders"][string] = () => {
		const call = prepare();
		let worked = 0;
		return {
			step: (count) => {
				if (call(count)) worked += 1;
			},
			check: (steps) => verify("the number of calls that worked", worked, steps),
			dispose: doNothing,
		};
	};
	return { name, work: "", size: 1, steps: 1000, target: 0, contenders: { Host: contender } };
}

function yieldForever(): void {
	for (;;) coroutine.yield();
}

/** What the VM and the simulator charge for the things that the other rows are made of. */
export const ROWS: Row[] = [
	cost("Nothing: the loop that times these", () => () => true),
	cost("A protected call", () => () => pcall(math.abs, 1)[0]),
	cost("A resume and a yield", () => {
		const thread = coroutine.create(yieldForever);
		return () => coroutine.resume(thread)[0];
	}),
	cost("Making a UDim2", () => (count) => new UDim2(0, count, 0, count).X.Offset === count),
	cost("Making a Color3", () => () => new Color3(1, 0.5, 0).R === 1),
	cost("Writing and reading a property", () => {
		const frame = new Instance("Frame");
		return (count) => {
			frame.LayoutOrder = count;
			return frame.LayoutOrder === count;
		};
	}),
	cost("Connecting and disconnecting", () => {
		const frame = new Instance("Frame");
		return () => {
			const connection = frame.Destroying.Connect(yieldForever);
			connection.Disconnect();
			return !connection.Connected;
		};
	}),
];
