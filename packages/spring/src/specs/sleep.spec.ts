/// <reference types="@rbxts/testez/globals" />
import { batch, effect, external, observe, scope, state } from "@rbxts/inlay-core";
import type { Dispose, Readable } from "@rbxts/inlay-core";
import { sim } from "@rbxts/inlay-sim";
import { collectGarbage, expectClose, expectEqual, forSeeds } from "@rbxts/inlay-spec-kit";
import { spring } from "..";
import type { Spring } from "..";
import { FRAME } from "./fixtures";

const ignore = (_: unknown) => {};

/** A state that counts the connections to it. */
function counted(initial: number) {
	const inner = state(initial);
	const result = {
		connections: 0,
		set: (value: number) => inner.set(value),
		source: external({
			read: () => inner.peek(),
			connect: (changed): Dispose => {
				const stop = inner.subscribe(changed);
				result.connections += 1;
				return () => {
					result.connections -= 1;
					stop();
				};
			},
		}),
	};
	return result;
}

const OBSERVERS: Array<(moving: Spring<number>) => Dispose> = [
	(moving) => moving.subscribe(ignore),
	(moving) => observe(moving, ignore),
	(moving) => effect(() => ignore(moving.get())),
	(moving) => moving.map((value) => -value).subscribe(ignore),
	(moving) => moving.velocity.subscribe(ignore),
	(moving) => observe(moving.settled, ignore),
	(moving) => moving.onSettle(ignore),
];

const USES: Array<(moving: Spring<number>) => unknown> = [
	(moving) => moving.get(),
	(moving) => moving.peek(),
	(moving) => moving.velocity.peek(),
	(moving) => moving.settled.get(),
	(moving) => moving.setPosition(0),
	(moving) => moving.setVelocity(0),
	(moving) => moving.impulse(1),
	(moving) => moving.snap(),
	(moving) => moving.step(0),
];

export = () => {
	it("lets go of its Sources with its last observer, of any kind", () => {
		for (const [first, second] of OBSERVERS.map((each, index) => [each, OBSERVERS[(index + 3) % 7]])) {
			const [goal, speed] = [counted(0), counted(10)];
			const moving = spring(goal.source, { speed: speed.source });
			const stops = [first(moving), second(moving)];
			stops[0]();
			expectEqual([goal.connections, speed.connections], [1, 1]);
			stops[1]();
			expectEqual([goal.connections, speed.connections], [0, 0]);
			const idle = sim.connections();
			goal.set(1);
			expectEqual(sim.connections(), idle);
		}
	});

	it("takes them up again on any use, also beyond the scope of that use", () => {
		const observations = OBSERVERS.map((each) => (moving: Spring<number>) => task.spawn(each, moving));
		const cases = [...USES, ...observations].map((use) => {
			const [goal, speed] = [state(0), state(0)];
			const moving = spring(goal, { speed });
			moving.subscribe(ignore)();
			goal.set(1);
			speed.set(100);
			scope(() => use(moving))();
			goal.set(2);
			return moving;
		});
		sim.advance(0.5);
		cases.forEach((moving, index) => expectEqual(moving.peek(), 2, `the position after use ${index}`));
	});

	it("moves from where it was when a change of goal brings its observer back", () => {
		const open = state(false);
		const [moving, twin] = [1, 2].map(() => spring(() => (open.get() ? 1 : 0)));
		let shown = -1;
		effect(() => (open.get() ? observe(moving, (value) => (shown = value)) : undefined));
		for (const _ of $range(1, 2)) {
			open.set(true);
			expectEqual(shown, 0);
			sim.step(5, FRAME);
			expectEqual(shown, twin.peek());
			moving.setGoal(() => (open.get() ? 1 : 0));
			open.set(false);
			batch(() => [moving, twin].forEach((each) => each.snap()));
			moving.subscribe(ignore)();
		}
	});

	it("is woken through a computed that has its value cached", () => {
		const views: Array<(moving: Spring<number>) => Readable<unknown>> = [
			(moving) => moving,
			(moving) => moving.velocity,
			(moving) => moving.settled,
		];
		for (const view of views) {
			const goal = counted(0);
			const moving = spring(goal.source);
			const cached = view(moving).map(tostring).map(tostring);
			cached.peek();
			moving.subscribe(ignore)();
			cached.peek();
			expectEqual(goal.connections, 1);
		}
	});

	it("tells a new observer only of what happens later", () => {
		const goal = state(0);
		const moving = spring(goal);
		moving.subscribe(ignore)();
		goal.set(1);
		const heard: boolean[] = [];
		observe(moving.settled, (settled) => heard.push(settled));
		sim.advance(2);
		expectEqual(heard, [false, true]);
	});

	it("finishes its move asleep, unless that would never end", () => {
		const idle = sim.connections();
		const [damped, endless] = [spring(state(1), { from: 0 }), spring(1, { from: 0, damping: 0 })];
		for (const each of [damped, endless]) each.subscribe(ignore)();
		sim.advance(2);
		expectEqual(sim.connections(), idle);
		expectEqual([damped.peek(), endless.peek()], [1, 0]);
		sim.step(1, 0.1);
		expectClose(endless.peek(), 1 - math.cos(1));
	});

	it("reports a Source that went bad meanwhile, and keeps following it", () => {
		const [goal, speed] = [state(0), state(10)];
		const moving = spring(goal, { speed });
		moving.subscribe(ignore)();
		goal.set(0 / 0);
		speed.set(-1);
		expectEqual(moving.get(), 0);
		expectEqual(sim.takeErrors().size(), 2);
		goal.set(3);
		speed.set(100);
		sim.advance(0.3);
		expectEqual(moving.peek(), 3);
	});

	it("does not go back to a Source that was replaced, or wake once destroyed", () => {
		const [goal, speed] = [counted(0), counted(10)];
		const [replaced, destroyed] = [spring(goal.source), spring(goal.source, { speed: speed.source })];
		for (const each of [replaced, destroyed]) each.subscribe(ignore)();
		replaced.setGoal(5);
		destroyed.destroy();
		for (const use of [...USES, ...OBSERVERS]) use(destroyed);
		replaced.snap();
		expectEqual([goal.connections, speed.connections, replaced.peek()], [0, 0, 5]);
	});

	it("sleeps and wakes along a chain of any length", () => {
		const goal = counted(0);
		let last = spring(goal.source);
		for (const _ of $range(1, 300)) last = spring(last);
		last.subscribe(ignore)();
		expectEqual(goal.connections, 0);
		last.subscribe(ignore);
		expectEqual(goal.connections, 1);
	});

	it("can be collected while its goal lives on", () => {
		const goal = state(0);
		const weak = setmetatable(new Map<string, object>(), { __mode: "v" });
		for (const name of ["checked", "remembered by a pooled thread"]) {
			task.spawn(() => {
				const moving = spring(() => goal.get(), { speed: goal });
				weak.set(name, moving);
				moving.subscribe(ignore)();
			});
		}
		collectGarbage();
		expectEqual([weak.has("checked"), goal.peek()], [false, 0]);
	});

	it("takes the path of a spring that never slept, if it is read after each change", () => {
		forSeeds(8, (dice) => {
			const [goal, speed, shown] = [state(0), state(10), state(false)];
			const [moving, twin] = [1, 2].map(() => spring(() => goal.get(), { speed, manual: true }));
			const view = moving.map((value) => value);
			effect(() => ignore(shown.get() && view.get()));
			for (const _ of $range(1, 40)) {
				batch(() => {
					if (dice.chance(0.5)) shown.toggle();
					if (dice.chance(0.3)) goal.set(dice.between(0, 1));
					if (dice.chance(0.3)) speed.set(dice.between(5, 20));
				});
				for (const each of [moving, twin]) each.step(FRAME);
				expectClose(view.peek(), twin.peek(), 1e-4);
			}
		});
	});
};
