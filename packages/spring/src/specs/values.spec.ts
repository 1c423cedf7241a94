/// <reference types="@rbxts/testez/globals" />
import { state } from "@rbxts/inlay-core";
import { expectClose, expectEqual, expectError, forSeeds } from "@rbxts/inlay-spec-kit";
import type { Dice } from "@rbxts/inlay-spec-kit";
import { spring } from "..";
import type { Codec } from "..";
import { expectNear, runOut } from "./fixtures";

const manual = true;
/** One step of this many seconds takes an undamped spring of speed 1 halfway. */
const HALFWAY = math.pi / 3;
const SWING = { speed: 1, damping: 0, manual };

function times(dice: Dice) {
	const inner = table.create(dice.integer(0, 18), 0).map(() => dice.integer(0, 20) / 20);
	return [0, ...inner.sort(), 1];
}

const color = (dice: Dice) => new Color3(dice.integer(0, 2) / 2, dice.between(0, 1), dice.integer(0, 1));
const vector2 = (dice: Dice) => new Vector2(dice.between(-99, 99), dice.between(-99, 99));
const vector3 = (dice: Dice) => new Vector3(dice.between(-3, 3), dice.between(-3, 3), dice.between(-3, 3));
const pose = (dice: Dice) => CFrame.fromAxisAngle(vector3(dice).Unit, dice.between(-3.14, 3.14)).add(vector3(dice));

const MAKERS: Record<string, (dice: Dice) => unknown> = {
	UDim: (dice) => new UDim(dice.between(-1, 1), dice.integer(-99, 99)),
	UDim2: (dice) => new UDim2(dice.between(0, 1), dice.integer(-99, 99), 0.1, dice.integer(-99, 99)),
	Vector2: vector2,
	Vector3: vector3,
	Color3: color,
	CFrame: pose,
	Rect: (dice) => new Rect(vector2(dice), vector2(dice)),
	NumberRange: (dice) => new NumberRange(dice.between(-1, 0), dice.pick([0, 50])),
	NumberSequence: (dice) =>
		new NumberSequence(
			times(dice).map((at) => new NumberSequenceKeypoint(at, dice.between(0, 1), dice.integer(0, 1))),
		),
	ColorSequence: (dice) => new ColorSequence(times(dice).map((at) => new ColorSequenceKeypoint(at, color(dice)))),
	table: (dice) => ({ at: [vector2(dice), pose(dice)], look: { tint: color(dice), alpha: dice.between(0, 1) } }),
};

export = () => {
	for (const [name, make] of pairs(MAKERS)) {
		it(`keeps a ${name} valid through overshoot and retargeting, and ends exactly on the goal`, () => {
			forSeeds(4, (dice) => {
				const roll = () => make(dice) as Vector2;
				const moving = spring(roll(), { speed: 60, damping: 0.3, manual });
				let goal = roll();
				for (const _ of $range(1, 4)) {
					goal = roll();
					moving.setGoal(goal);
					if (dice.chance(0.3)) moving.setPosition(roll());
					moving.impulse(moving.velocity.peek());
					moving.step(dice.between(0, 0.1));
				}
				expect(runOut(moving, (value) => expectEqual(typeOf(value), name as never)) > 5).to.equal(true);
				expectEqual(moving.peek(), goal);
				expectError(() => moving.setGoal(1 as never), "setGoal: goal is number 1");
			});
		});
	}

	it("rounds pixel offsets on output only", () => {
		const pixels = spring(new UDim2(0, 3, 0, -3), { speed: 2, from: new UDim2(), manual });
		const exact = spring(3, { speed: 2, from: 0, manual });
		runOut(pixels, ({ X, Y }) => {
			exact.step(1 / 60);
			expectEqual([X.Offset, Y.Offset], [math.round(exact.peek()), -math.round(exact.peek())]);
		});
		expect(exact.peek() > 2.5).to.equal(true);
	});

	it("does not wrap an offset that overshoots 32 bits", () => {
		const moving = spring(new UDim(0, 2e9), { ...SWING, from: new UDim() });
		moving.step(math.pi);
		expectEqual(moving.peek().Offset, 2 ** 31 - 1);
	});

	it("mixes colours in Oklab, within 0..1", () => {
		const moving = spring(new Color3(1, 1, 1), { ...SWING, from: new Color3() });
		moving.step(HALFWAY);
		// A lightness of 1/2 is a luminance of 1/8.
		expectClose(moving.peek().G, 1.055 * 0.125 ** (1 / 2.4) - 0.055, 1e-4);
		runOut(spring(new Color3(0, 0, 1), { damping: 0.2, from: new Color3(1, 1, 0), manual }), ({ R, G, B }) =>
			expect(math.min(R, G, B) >= 0 && math.max(R, G, B) <= 1).to.equal(true),
		);
	});

	it("leaves a colour from where it was", () => {
		forSeeds(10, (dice) => {
			const from = color(dice);
			const moving = spring(color(dice), { from, manual });
			moving.step(1e-9);
			const { R, G, B } = moving.peek();
			expectNear(new Vector3(R, G, B), new Vector3(from.R, from.G, from.B), 1e-4);
		});
	});

	describe("a CFrame", () => {
		it("takes the shortest arc, also over a pole", () => {
			const pairsOfPoses = [
				[CFrame.Angles(0, math.rad(170), 0), CFrame.Angles(0, math.rad(-170), 0)],
				[CFrame.Angles(math.rad(80), 0, 0), CFrame.Angles(math.rad(100), 0, 0)],
			];
			forSeeds(20, (dice) => pairsOfPoses.push([pose(dice), pose(dice)]));
			for (const [from, goal] of pairsOfPoses) {
				const moving = spring(goal, { ...SWING, from });
				moving.step(HALFWAY);
				const expected = from.Lerp(goal, 0.5);
				expectNear(moving.peek().LookVector, expected.LookVector, 1e-4);
				expectNear(moving.peek().UpVector, expected.UpVector, 1e-4);
				expectNear(moving.peek().Position, expected.Position, 1e-4);
			}
		});

		it("turns at its angular velocity, and keeps it through a new goal", () => {
			forSeeds(10, (dice) => {
				const [from, angular] = [pose(dice), vector3(dice)];
				const moving = spring(pose(dice), { ...SWING, speed: 1e-3, from });
				moving.setVelocity({ linear: Vector3.zero, angular });
				moving.setGoal(pose(dice));
				expectNear(moving.velocity.peek().angular, angular, 1e-5);
				moving.step(1e-3);
				const turnRate = moving.peek().LookVector.sub(from.LookVector).div(1e-3);
				expectNear(turnRate, angular.Cross(from.LookVector), 0.03);
			});
		});
	});

	it("grows a sequence's new keypoint in place, out of the old line", () => {
		const peak = [
			[0, 0],
			[0.25, 1],
			[1, 1],
		].map(([time, value]) => new NumberSequenceKeypoint(time, value));
		const ramp = new NumberSequence(0, 1);
		for (const [from, goal] of [
			[ramp, new NumberSequence(peak)],
			[new NumberSequence(peak), ramp],
		]) {
			const moving = spring(goal, { ...SWING, from });
			moving.step(HALFWAY);
			const middle = moving.peek().Keypoints[1];
			expectClose(middle.Time, 0.25);
			expectClose(middle.Value, 0.625);
		}
	});

	describe("a table", () => {
		it("is read when it is passed, and never kept or changed", () => {
			const goal = { list: [1, 2] };
			const from = { list: [0, 0] };
			const moving = spring(goal, { from, manual });
			goal.list[0] = 99;
			from.list[0] = 99;
			expectEqual(moving.peek(), { list: [0, 0] });
			moving.step(0.1);
			moving.peek().list[1] = 99;
			runOut(moving);
			expectEqual([moving.peek(), goal], [{ list: [1, 2] }, { list: [99, 2] }]);
		});

		it("moves a member again that had arrived before the others", () => {
			const moving = spring({ a: 0, b: 1 }, { from: { a: 0, b: 0 }, manual });
			const twin = spring(1, { from: 0, manual });
			moving.step(0.1);
			moving.setGoal({ a: 1, b: 1 });
			moving.step(0.1);
			twin.step(0.1);
			expectEqual(moving.peek().a, twin.peek());
		});

		it("is read again when its state is notified", () => {
			const goal = state([1]);
			const moving = spring(goal, { manual });
			goal.peek()[0] = 2;
			goal.notify();
			expectEqual([moving.peek(), moving.settled.peek()], [[1], false]);
			runOut(moving);
			expectEqual(moving.peek(), [2]);
		});
	});

	describe("a codec", () => {
		class Money {
			constructor(public cents: number) {}
		}
		const codec: Codec<Money> = {
			encode: ({ cents }) => [cents],
			decode: ([cents]) => new Money(math.round(cents)),
		};

		it("moves a type of the user's own, whatever becomes of the goal object", () => {
			const goal = new Money(100);
			const moving = spring(goal, { ...SWING, codec, from: new Money(0) });
			goal.cents = 7;
			moving.step(HALFWAY);
			expectEqual(moving.peek().cents, 50);
			expectClose(moving.velocity.peek()[0], 100 * math.sin(HALFWAY));
			moving.snap();
			expectEqual(moving.peek().cents, 100);
		});

		it("has its results checked", () => {
			expectError(() => spring(new Money(0 / 0), { codec }), "does not encode to 1 finite numbers");
			expectError(() => spring(new Money(0), { codec }).setGoal(new Money(math.huge)), "setGoal: goal");
			expectError(() => spring(new Money(0), { codec: { encode: codec.encode } as never }), "codec.decode");
		});
	});
};
