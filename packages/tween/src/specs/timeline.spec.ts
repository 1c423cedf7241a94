/// <reference types="@rbxts/testez/globals" />
import { readStyled, scope, takeProperty, trackMotion } from "@rbxts/inlay-core";
import { sim } from "@rbxts/inlay-sim";
import { addStyle, expectClose, expectEqual, expectError, forSeeds } from "@rbxts/inlay-spec-kit";
import type { Dice } from "@rbxts/inlay-spec-kit";
import { animate } from "@rbxts/inlay-spring";
import { timeline } from "..";
import type { Step, Timeline } from "..";
import { LINEAR, pass, rounded } from "./fixtures";

const framesOf = (count: number) => table.create(count, 0).map(() => new Instance("Frame"));
const rotations = (frames: Frame[]) => frames.map((frame) => rounded(frame.Rotation));
const turn = (target: Frame | Frame[], Rotation: number, rest = {}): Step<Frame> => ({
	...LINEAR,
	target,
	to: { Rotation },
	...rest,
});

/** Returns a list that gets the result of each promise that is passed to `watch`. */
function watcher() {
	const results: boolean[] = [];
	return { results, watch: (promise: Promise<boolean>) => promise.then((result) => results.push(result)) };
}

function randomSteps(dice: Dice): (frames: Frame[]) => Step<Frame>[] {
	const recipes = [1, 2, 3, 4, 5, 6].map(() => ({
		target: dice.integer(0, 3),
		rest: {
			to: { Rotation: dice.between(-9, 9) },
			from: dice.chance(0.3) ? { Rotation: dice.between(-9, 9) } : undefined,
			duration: dice.pick([0, 0.3, 0.7]),
			delay: dice.pick([0, 0, 0.2]),
			stagger: dice.between(0, 0.3),
			repeats: dice.pick([0, 0, 1]),
			reverses: dice.chance(0.2),
			...dice.pick([{}, { together: true }, { overlap: dice.between(0, 1) }]),
		},
	}));
	return (frames) => recipes.map(({ target, rest }) => ({ target: frames[target] ?? frames, ...rest }));
}

export = () => {
	it("plays steps in turn, together and overlapping, and is connected only meanwhile", () => {
		const frames = framesOf(4);
		const idle = sim.connections();
		const steps = timeline([
			turn(frames[0], 10),
			turn(frames[1], 10, { together: true, duration: 2 }),
			turn(frames[2], 10, { overlap: 0.5 }),
			{ wait: 1 },
			turn(frames[3], 10, { delay: 0.5 }),
		]);
		pass(1);
		expectEqual([steps.duration, steps.playing.peek(), sim.connections()], [5, false, idle]);
		steps.play();
		const path = [0.5, 1.5, 2.5, 0.5].map((seconds) => {
			pass(seconds);
			return [...rotations(frames), steps.progress.peek()];
		});
		expectEqual(path, [
			[5, 2.5, 0, 0, 0.1],
			[10, 10, 5, 0, 0.4],
			[10, 10, 10, 5, 0.9],
			[10, 10, 10, 10, 1],
		]);
		expectEqual([steps.playing.peek(), sim.connections()], [false, idle]);
	});

	it("staggers a list, shows each from at once, and ends a lone from where the property was", () => {
		const frames = framesOf(3);
		frames.forEach((frame, index) => (frame.Rotation = 10 * index));
		const steps = timeline([
			{ wait: 1 },
			{ ...LINEAR, target: frames, from: { Rotation: -10 }, stagger: 0.5 },
			turn([], 1),
		]);
		expectEqual([steps.duration, rotations(frames)], [3, [-10, -10, -10]]);
		steps.play();
		pass(2);
		expectEqual(rotations(frames), [0, 0, -10]);
		pass(1);
		expectEqual(rotations(frames), [0, 10, 20]);
	});

	it("starts a step from wherever the property is by then, also where an overlap cuts another short", () => {
		const [frame] = framesOf(1);
		const set = () => (frame.Rotation = 20);
		timeline([turn(frame, 10), { call: set }, turn(frame, 0), turn(frame, 30, { overlap: 0.5 })]).play();
		pass(2);
		expectEqual(frame.Rotation, 20);
		pass(0.25);
		expectEqual(frame.Rotation, 25);
	});

	it("calls back in order with the properties of that moment, and only when it plays forwards", () => {
		const [frame] = framesOf(1);
		const seen: number[] = [];
		const call = () => seen.push(frame.Rotation);
		const steps = timeline([
			{ call },
			turn(frame, 10),
			{ call, overlap: 0.5 },
			{ call },
			turn(frame, 3, { duration: 0 }),
			{ call },
		]);
		steps.play();
		pass(5);
		steps.reverse();
		pass(5);
		steps.seek(1);
		expectEqual(seen, [0, 5, 10, 3]);
	});

	it("repeats in step with the clock, and is done after the last time", () => {
		const [frame] = framesOf(1);
		const { results, watch } = watcher();
		let calls = 0;
		const steps = timeline([turn(frame, 10), { call: () => calls++ }], { repeats: 4 });
		for (const round of [1, 2]) {
			watch(steps.play());
			const path = [0.75, 0.5, 2.25, 9].map((seconds) => {
				pass(seconds);
				return rounded(frame.Rotation);
			});
			expectEqual([path, results.size(), calls], [[7.5, 2.5, 5, 10], round, round * 4]);
		}
		expectError(() => timeline([], { repeats: 1.5 }), "[tween] timeline", "repeats");
	});

	it("repeats in full when it is rewound after it has finished", () => {
		const [frame] = framesOf(1);
		let calls = 0;
		const steps = timeline([turn(frame, 10), { call: () => calls++ }], { repeats: 1 });
		for (const round of [1, 2]) {
			steps.seek(0);
			steps.play();
			for (const _ of $range(1, 5)) pass(0.5);
			expectEqual(calls, round * 2);
		}
	});

	it("repeats for ever without counting as motion, however short it is", () => {
		for (const duration of [0, 1e-12, 1]) {
			const [frame] = framesOf(1);
			let steps!: Timeline;
			const isMoving = trackMotion(() => (steps = timeline([turn(frame, 10, { duration })], { repeats: -1 })));
			steps.play();
			sim.step(3, 100.25);
			expectEqual([steps.playing.peek(), isMoving()], [true, false]);
			if (duration === 1) expectEqual(rounded(frame.Rotation), 7.5);
			steps.destroy();
		}
	});

	it("lets a callback pause, loop, throw or yield", () => {
		const [frame] = framesOf(1);
		let laps = 0;
		const steps: Timeline = timeline([
			turn(frame, 10),
			{ call: () => steps.pause(), overlap: 0.5 },
			{ call: () => task.wait(100) },
			{ call: () => (++laps === 1 ? steps.seek(0.75) : error("bad callback")) },
		]);
		steps.play();
		pass(5);
		expectEqual([frame.Rotation, steps.progress.peek(), steps.playing.peek()], [5, 0.5, false]);
		steps.play();
		pass(5);
		expectEqual([frame.Rotation, steps.playing.peek()], [7.5, true]);
		pass(5);
		expectEqual([frame.Rotation, steps.playing.peek(), sim.takeErrors().size()], [10, false, 1]);
	});

	it("pauses, seeks, reverses to how things were, and plays again from the start", () => {
		const [frame] = framesOf(1);
		frame.Rotation = 2;
		const steps = timeline([turn(frame, 10), turn(frame, 30)]);
		const actions = [
			() => steps.play(),
			() => steps.pause(),
			() => steps.seek(1.5),
			() => steps.reverse(),
			() => steps.seek(0.25),
			() => steps.seek(99),
			() => steps.play(),
		];
		const path = actions.map((act) => {
			act();
			pass(0.5);
			return frame.Rotation;
		});
		expectEqual(path, [6, 6, 20, 10, 2, 30, 6]);
	});

	it("answers everyone who awaits it, however it stops", () => {
		const stoppers: Array<(steps: Timeline, endOwner: () => void, frame: Frame) => unknown> = [
			() => {},
			(steps) => steps.seek(1),
			(_, __, frame) => frame.Destroy(),
			(steps) => steps.pause(),
			(steps) => steps.reverse(),
			(steps) => steps.Destroy(),
			(_, endOwner) => endOwner(),
		];
		const idle = sim.connections();
		stoppers.forEach((stop, index) => {
			const [frame] = framesOf(1);
			const { results, watch } = watcher();
			let steps!: Timeline;
			const endOwner = scope(() => (steps = timeline([turn(frame, 10)])));
			watch(steps.play());
			task.spawn(() => results.push(steps.play().expect()));
			pass(0.5);
			stop(steps, endOwner, frame);
			pass(1);
			endOwner();
			watch(steps.play());
			expectEqual([results, sim.connections()], [[index < 3, index < 3, false], idle], `case ${index}`);
		});
	});

	it("finishes with no steps, and can be played again by whoever awaited it", () => {
		const steps = timeline([]);
		let plays = 0;
		task.spawn(() => {
			while (plays < 3) if (steps.play().expect()) plays += 1;
		});
		sim.step(5);
		expectEqual([plays, steps.progress.peek()], [3, 1]);
	});

	it("leaves a destroyed Instance alone, and plays on", () => {
		const frames = framesOf(2);
		timeline([turn(frames, 10), turn(frames, 20)]).play();
		pass(0.5);
		frames[0].Destroy();
		sim.flush();
		pass(2);
		expectEqual(rotations(frames), [5, 20]);
	});

	it("can be destroyed or moved by a handler of the property that it writes", () => {
		for (const act of [(steps: Timeline) => steps.destroy(), (steps: Timeline) => steps.seek(0)]) {
			const frames = framesOf(2);
			const idle = sim.connections();
			const steps = timeline([turn(frames, 10)]);
			frames[0].GetPropertyChangedSignal("Rotation").Once(() => act(steps));
			steps.play();
			pass(0.5);
			pass(1);
			expectEqual([steps.playing.peek(), sim.connections()], [false, idle]);
		}
	});

	it("takes a property from animate for each step, and loses it for the rest of that step", () => {
		const [frame] = framesOf(1);
		animate(frame, { Rotation: -90 }, { onSettle: () => error("it was taken") });
		timeline([
			{ wait: 0.1 },
			turn(frame, 10, { to: { Rotation: 10, BackgroundTransparency: 1 } }),
			turn(frame, 0),
		]).play();
		pass(0.05);
		expect(frame.Rotation < 0).to.equal(true);
		pass(0.55);
		animate(frame, { Rotation: 50 }, { speed: 100 });
		pass(0.4);
		expectEqual([frame.Rotation, rounded(frame.BackgroundTransparency)], [50, 0.9]);
		pass(0.6);
		expectEqual([rounded(frame.Rotation), frame.BackgroundTransparency], [25, 1]);
	});

	it("holds no property while it is paused, and gives way to a later timeline", () => {
		const [frame] = framesOf(1);
		const [first, second] = [timeline([turn(frame, 10)]), timeline([turn(frame, -10)])];
		first.play();
		pass(0.5);
		first.pause();
		let taken = 0;
		takeProperty(frame, "Rotation", () => (taken += 1));
		pass(1);
		expectEqual(taken, 0);
		first.play();
		pass(0.1);
		second.play();
		pass(0.1);
		pass(0.1);
		pass(1);
		expectEqual([taken, frame.Rotation], [1, -10]);
	});

	it("starts from a styled value, and rounds an integer", () => {
		const gui = new Instance("ScreenGui", sim.playerGui);
		const frame = new Instance("Frame", gui);
		addStyle(gui, "Frame", { BackgroundTransparency: 0.8 });
		timeline([{ ...LINEAR, target: frame, to: { BackgroundTransparency: 0, LayoutOrder: 5 } }]).play();
		pass(0.75);
		expectEqual([rounded(frame.BackgroundTransparency), frame.LayoutOrder], [0.2, 4]);
		pass(1);
		expectClose(readStyled(frame, "BackgroundTransparency"), 0, 1e-4);
	});

	it("keeps its times under reduced motion, but each step jumps", () => {
		sim.setReducedMotion(true);
		const frames = framesOf(2);
		timeline([turn(frames[0], 10), { wait: 1 }, turn(frames[0], 0)]).play();
		timeline([turn(frames[1], 10)], { ignoreReducedMotion: true }).play();
		const path = [0.1, 1.8, 0.2].map((seconds) => {
			pass(seconds);
			return rotations(frames);
		});
		expectEqual(path, [
			[10, 1],
			[10, 10],
			[0, 10],
		]);
	});

	it("counts as motion while it plays, as does what its callbacks start", () => {
		const [frame] = framesOf(1);
		let steps!: Timeline;
		const call = () => timeline([turn(frame, 10)]).play();
		const isMoving = trackMotion(() => (steps = timeline([{ wait: 1 }, { call }])));
		const seen = [
			() => {},
			() => steps.play(),
			() => steps.pause(),
			() => steps.play(),
			() => pass(1),
			() => pass(1),
		].map((act) => {
			act();
			return isMoving();
		});
		expectEqual(seen, [false, true, false, true, true, false]);
	});

	it("shows the same at a time, whatever frames, seeks and reverses led there", () => {
		const idle = sim.connections();
		forSeeds(25, (dice) => {
			const stepsFor = randomSteps(dice);
			const frames = framesOf(3);
			const steps = timeline(stepsFor(frames));
			for (const _ of $range(1, 12)) {
				dice.pick([
					() => steps.play(),
					() => steps.reverse(),
					() => steps.pause(),
					() => steps.seek(dice.between(-0.1, 1.1) * steps.duration),
				])();
				sim.step(dice.integer(0, 3), dice.between(0, 0.5));
				const twins = framesOf(3);
				timeline(stepsFor(twins)).seek(steps.progress.peek() * steps.duration);
				frames.forEach((frame, index) => expectClose(frame.Rotation, twins[index].Rotation, 1e-3));
			}
			steps.destroy();
			expectEqual(sim.connections(), idle);
		});
	});

	it("refuses bad steps whole", () => {
		const [frame] = framesOf(1);
		const attempt = (step: unknown) => () => timeline([{ target: frame, from: { Rotation: 9 } }, step as Step]);
		const change = (rest: object) => attempt(turn(frame, 1, rest));
		expectError(
			change({ to: { Positon: new UDim2() } }),
			"[tween] timeline, steps[1]: Frame.Positon is not a property",
		);
		expectError(change({ to: { Position: 1 } }), "Frame.Position: the goal is number 1");
		expectError(change({ from: { Rotation: 0 / 0 } }), "Frame.Rotation: the start is number");
		expectError(change({ to: { Visible: true } }), "holds no finite number");
		expectError(change({ to: { AbsoluteSize: Vector2.one } }), "read-only");
		expectError(change({ duration: -1 }), "steps[1]: duration is number -1");
		expectError(change({ stagger: 0 / 0 }), "steps[1]: stagger");
		expectError(change({ repeats: -1 }), "cannot repeat for ever");
		expectError(change({ together: true, overlap: 1 }), "together and overlap");
		expectError(change({ target: [frame, 1] }), "target[1]: expected an Instance");
		expectError(change({ wait: 1 }), "is not an option");
		expectError(attempt({ to: { Rotation: 1 } }), "target is undefined");
		expectError(attempt({ target: frame }), "nothing would move");
		expectError(attempt({ wait: -1 }), "steps[1]: wait");
		expectError(attempt({ call: 1 }), "call: expected a function");
		expectError(attempt(1), "steps[1]: expected a table");
		expectError(() => timeline({ wait: 1 } as never), "Pass an array of steps");
		expectError(() => timeline([]).seek(0 / 0), "seek: seconds");
		expectEqual(frame.Rotation, 0);
	});
};
