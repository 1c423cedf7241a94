import Fusion from "@rbxts/fusion";
import { state } from "@rbxts/inlay-core";
import type { Readable, Writable } from "@rbxts/inlay-core";

import { fromState, toState, withBehavior } from "../src";

const coins = state(0);
const scope: Fusion.Task[] = [];

toState(scope, coins) satisfies Fusion.Value<number>;
Fusion.New("TextLabel")({ Text: toState(scope, () => `${coins.get()}`), [Fusion.Cleanup]: scope });
// @ts-expect-error a number is no Text
Fusion.New("TextLabel")({ Text: toState(scope, coins) });
// @ts-expect-error a derived value cannot be set
toState(scope, coins.map(tostring)).set("");
// @ts-expect-error the scope comes first
toState(coins);

fromState(Fusion.Value("")) satisfies Writable<string>;
fromState(Fusion.Spring(Fusion.Value(0))) satisfies Readable<number>;
// @ts-expect-error a Computed cannot be set
fromState(Fusion.Computed(() => 0)).set(1);

withBehavior(scope, Fusion.New("TextBox")({}), (box) => box.CaptureFocus()) satisfies TextBox;
// @ts-expect-error a Frame is no TextBox
withBehavior(scope, Fusion.New("Frame")({}), (box) => box.CaptureFocus());
