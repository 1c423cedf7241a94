/// <reference types="@rbxts/testez/globals" />
import { batch, effect, isReadable, isWritable, scope, state } from "@rbxts/inlay-core";
import type { Readable } from "@rbxts/inlay-core";
import { expectClose, expectEqual, expectError } from "@rbxts/inlay-spec-kit";
import { spring } from "..";
import { integrate, runOut } from "./fixtures";

const manual = true;

export = () => {
	it("starts at rest on its goal, as a Readable", () => {
		const resting = spring(4);
		expectEqual([resting.get(), resting.velocity.get(), resting.map((value) => value * 2).get()], [4, 0, 8]);
		expectEqual([resting.settled.get(), isReadable(resting), isWritable(resting)], [true, true, false]);
		expect(resting.velocity).to.equal(resting.velocity);
	});

	describe("control", () => {
		it("gives the same result in any order, and reads back at once", () => {
			for (const order of ["gpv", "gvp", "pgv", "pvg", "vgp", "vpg"]) {
				const moving = spring(0, { manual });
				const { velocity, settled } = moving;
				for (const call of order) {
					if (call === "g") moving.setGoal(10);
					else if (call === "p") moving.setPosition(0.1);
					else moving.setVelocity(-3);
				}
				moving.impulse(1);
				expectEqual([moving.peek(), velocity.peek()], [0.1, -2]);
				expectEqual(settled.peek(), false);
				moving.step(0.1);
				expectClose(moving.peek(), 10 + integrate(-9.9, -2, 10, 1, 0.1).offset);
			}
		});

		it("keeps position and velocity through a new goal and new tuning", () => {
			const [goal, speed, damping] = [state(1), state(10), state(1)];
			const moving = spring(goal, { speed, damping: () => damping.get(), from: 0, manual });
			moving.step(0.1);
			const [position, rate] = [moving.peek(), moving.velocity.peek()];
			goal.set(-5);
			speed.set(3);
			damping.set(0.2);
			expectEqual([moving.peek(), moving.velocity.peek()], [position, rate]);
			moving.step(0.3);
			expectClose(moving.peek(), -5 + integrate(position + 5, rate, 3, 0.2, 0.3).offset);
		});

		it("follows tuning from a Readable that knows nothing of tracking", () => {
			const inner = state(0);
			const foreign: Readable<number> = {
				get() {
					return inner.peek();
				},
				peek() {
					return inner.peek();
				},
				subscribe(listener) {
					return inner.subscribe(listener);
				},
				map(transform) {
					return inner.map(transform);
				},
			};
			const moving = spring(1, { speed: foreign, from: 0, manual });
			inner.set(10);
			moving.step(0.1);
			expectClose(moving.peek(), 1 + integrate(-1, 0, 10, 1, 0.1).offset);
		});

		it("stays settled when nothing changes", () => {
			const resting = spring(2, { manual });
			resting.setGoal(2);
			resting.setPosition(2);
			resting.impulse(0);
			expectEqual(resting.settled.peek(), true);
		});

		it("snaps to the goal, or to a new one", () => {
			const moving = spring(5, { from: 0, manual });
			moving.impulse(3);
			moving.snap();
			expectEqual([moving.peek(), moving.velocity.peek()], [5, 0]);
			moving.snap(7);
			expectEqual(moving.peek(), 7);
			expectEqual(moving.settled.peek(), true);
		});

		it("snaps to a goal that a batch is holding back, and follows it when it changes back", () => {
			const goal = state(1);
			const moving = spring(() => goal.get(), { manual });
			batch(() => {
				goal.set(0);
				moving.snap();
				expectEqual(moving.peek(), 0);
				goal.set(1);
			});
			runOut(moving);
			expectEqual(moving.peek(), 1);
		});

		it("steps with tuning that a batch is holding back, after a pause at either zero", () => {
			for (const zero of [0, 1 / -math.huge]) {
				const speed = state(zero);
				const moving = spring(1, { speed, from: 0, manual });
				batch(() => {
					speed.set(10);
					moving.step(0.1);
				});
				expectClose(moving.peek(), 1 + integrate(-1, 0, 10, 1, 0.1).offset);
			}
		});

		it("replaces the Source on setGoal, and follows a new one beyond the caller's scope", () => {
			const [first, second] = [state(1), state(2)];
			const moving = spring(first, { manual });
			moving.setGoal(9);
			first.set(3);
			moving.snap();
			expectEqual(moving.peek(), 9);
			scope(() => moving.setGoal(second))();
			second.set(4);
			runOut(moving);
			expectEqual(moving.peek(), 4);
		});

		it("makes the calling effect depend on nothing", () => {
			const [goal, speed] = [state(1), state(5)];
			let runs = 0;
			effect(() => {
				runs += 1;
				const moving = spring(goal, { speed, from: 0, manual });
				moving.step(0.1);
				moving.snap(() => goal.get());
			});
			goal.set(2);
			speed.set(6);
			expectEqual(runs, 1);
		});

		it("changes value, velocity and settled together", () => {
			const moving = spring(1, { from: 0, manual });
			const seen: unknown[][] = [];
			moving.step(0.1);
			effect(() => {
				seen.push([moving.get(), moving.velocity.get(), moving.settled.get()]);
			});
			moving.snap();
			moving.setPosition(3);
			expectEqual([seen[1], seen[2], seen[3]], [[1, 0, true], [3, 0, false], undefined!]);
		});
	});

	describe("onSettle", () => {
		it("fires once for each arrival, after listeners, until it is cancelled", () => {
			const moving = spring(0, { manual });
			let shown = 0;
			const arrivals: number[][] = [];
			const cancel = moving.onSettle((value) => arrivals.push([value, shown]));
			moving.subscribe((value) => (shown = value));
			moving.setGoal(1);
			moving.step(0.1);
			moving.setGoal(2);
			runOut(moving);
			moving.step(1);
			moving.snap();
			moving.snap(3);
			cancel();
			moving.snap(4);
			expectEqual(arrivals, [
				[2, 2],
				[3, 3],
			]);
		});

		it("is given the value that it arrived on, although a listener has moved it since", () => {
			const moving = spring(1, { from: 0, manual });
			const arrivals: number[] = [];
			moving.subscribe(() => moving.setPosition(0));
			moving.onSettle((value) => arrivals.push(value));
			moving.snap();
			expectEqual(arrivals, [1]);
		});

		it("does not fire for a spring that is destroyed", () => {
			const moving = spring(1, { from: 0, manual });
			let arrivals = 0;
			moving.onSettle(() => (arrivals += 1));
			moving.step(0.1);
			const position = moving.peek();
			const settled = moving.settled;
			moving.Destroy();
			moving.destroy();
			moving.snap(5);
			moving.setPosition(6);
			moving.impulse(1);
			moving.step(9);
			expectEqual([arrivals, moving.peek(), moving.velocity.peek()], [0, position, 0]);
			expectEqual(settled.peek(), true);
		});
	});

	describe("bad input", () => {
		it("is refused at creation", () => {
			const cyclic: Record<string, unknown> = {};
			cyclic.inner = cyclic;
			expectError(() => spring(0 / 0), "[spring] spring: goal is number", "finite");
			expectError(() => spring(() => new Vector2(math.huge, 0)), "finite Vector2");
			expectError(() => spring("wide" as never), 'string "wide"', "codec");
			expectError(() => spring({ list: [1, true] } as never), "goal.list[1] is boolean true");
			expectError(() => spring({ inner: state(1) } as never), "goal.inner is an object with a metatable");
			expectError(() => spring(cyclic as never), "goal.inner contains itself");
			expectError(() => spring(0, { speed: -1 }), "speed is number -1", "0 or more");
			expectError(() => spring(0, { damping: state(0 / 0) }), "damping");
			expectError(() => spring(0, { duration: math.huge }), "duration");
			expectError(() => spring(0, { bounce: 2 }), "from 0 to 1");
			expectError(() => spring(0, { speed: 1, bounce: 0 } as never), "two kinds of tuning");
			expectError(() => spring(0, { sped: 1 } as never), '"sped" is not an option', "speed");
			expectError(() => spring(0, 5 as never), "options", "table");
			expectError(() => spring(0, { from: Vector2.one as never }), "options.from");
		});

		it("leaves a spring as it was", () => {
			const goal = state({ x: 1, y: 1 });
			const moving = spring(goal, { manual });
			expectError(() => moving.setGoal({ x: 5, y: math.huge }), "setGoal: goal.y");
			expectError(() => moving.setGoal({ x: 5 } as never), "goal.y is undefined");
			expectError(() => moving.setGoal({ x: 5, y: 5, z: 5 } as never), "goal.z is not in the first goal");
			expectError(() => moving.setGoal(() => 5 as never), "setGoal: goal is number 5");
			expectError(() => moving.snap(UDim2.fromScale(1, 1) as never), "snap: goal");
			expectError(() => moving.setPosition({ x: 5, y: 0 / 0 }), "setPosition: position.y");
			expectError(() => moving.impulse({ x: 5, y: "up" as never }), "impulse: velocity.y");
			expectError(() => moving.step(-1), "step: deltaTime");
			expectError(() => moving.onSettle(1 as never), "onSettle");
			expectEqual(
				[moving.peek(), moving.velocity.peek()],
				[
					{ x: 1, y: 1 },
					{ x: 0, y: 0 },
				],
			);
			goal.set({ x: 2, y: 3 });
			runOut(moving);
			expectEqual(moving.peek(), { x: 2, y: 3 });
		});
	});
};
