import { state } from "@rbxts/inlay-core";
import type { Readable, Writable } from "@rbxts/inlay-core";
import Vide from "@rbxts/vide";

import { behaviorAction, fromSource, toSource } from "../src";

const coins = state(0);

toSource(coins)(5) satisfies number;
Vide.create("TextLabel")({ Text: toSource(() => `${coins.get()}`) });
// @ts-expect-error a number is no Text
Vide.create("TextLabel")({ Text: toSource(coins) });
// @ts-expect-error a derived value cannot be set
toSource(coins.map(tostring))("");

fromSource(Vide.source("")) satisfies Writable<string>;
fromSource(Vide.derive(() => 0)) satisfies Readable<number>;
// @ts-expect-error a derived source cannot be set
fromSource(Vide.derive(() => 0)).set(1);

Vide.create("Frame")({ 1: behaviorAction((gui) => print(gui.Position)) });
behaviorAction((gui) => print(gui.Position)).callback satisfies Vide.InstanceAttributes<Frame>["action"];
// @ts-expect-error a Frame is no TextBox
behaviorAction((box: TextBox) => box.CaptureFocus()).callback satisfies Vide.InstanceAttributes<Frame>["action"];
