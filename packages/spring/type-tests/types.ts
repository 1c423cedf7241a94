import { state } from "@rbxts/inlay-core";
import type { Readable, Source } from "@rbxts/inlay-core";
import { animate, presets, spring } from "../src";
import type { Spring } from "../src";

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function exactly<Expected>(): <Actual>(
	value: Actual,
	...proof: Same<Actual, Expected> extends true ? [] : [never]
) => void;

declare const open: Readable<boolean>;
declare const size: Source<UDim2>;
declare const frame: Frame;

// The output type is the input type, without literals.
exactly<Spring<number>>()(spring(0));
exactly<Spring<number>>()(spring(() => (open.get() ? 1 : 0), presets.bouncy));
exactly<Spring<UDim2>>()(spring(size, { duration: state(0.3), bounce: () => 0.2 }));
exactly<Spring<Color3>>()(spring(state(new Color3())));
exactly<Spring<Vector2>>()(spring(spring(Vector2.one)));
exactly<number[]>()(spring([1, 2]).get());
exactly<{ x: number; tint: Color3 }>()(spring({ x: 0, tint: new Color3() }).get());
spring(() => ({ x: open.get() ? 1 : 0 })).setGoal({ x: 0.5 });

interface Look {
	corners: UDim[];
	pose: { at: CFrame };
}
declare const look: Readable<Look>;
exactly<Look>()(spring(look).get());
exactly<Vector3>()(spring(look).velocity.get().pose.at.angular);
exactly<UDim2>()(spring(size).velocity.get());

const text = spring(state("1"), {
	codec: { encode: (value) => [value.size()], decode: ([length]) => "x".rep(length) },
});
exactly<Spring<string, ReadonlyArray<number>>>()(text);

// @ts-expect-error a string needs a codec
spring("wide");
// @ts-expect-error so does a boolean
spring(open);
// @ts-expect-error a member that cannot move
spring({ x: 1, name: "a" });
// @ts-expect-error an Instance
spring(frame);
// @ts-expect-error two kinds of tuning
spring(0, { speed: 1, bounce: 0.5 });
// @ts-expect-error a misspelt option
spring(0, { sped: 1 });
// @ts-expect-error a start of another type
spring(size, { from: Vector2.one });
// @ts-expect-error a goal of another type
spring(size).setGoal(1);
// @ts-expect-error a colour is no velocity
spring(new Color3()).impulse(new Color3());

animate(frame, { Position: new UDim2(), Rotation: 1 }, { ...presets.snappy, onSettle: () => {} });
// @ts-expect-error a misspelt property
animate(frame, { Positon: new UDim2() });
// @ts-expect-error a value of the wrong type
animate(frame, { Position: 1 });
// @ts-expect-error a property that cannot move
animate(frame, { Visible: true });
// @ts-expect-error a read-only property
animate(frame, { AbsoluteSize: Vector2.one });
