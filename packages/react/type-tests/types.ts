import { state } from "@rbxts/inlay-core";
import type { Readable, State } from "@rbxts/inlay-core";
import React from "@rbxts/react";

import { fromBinding, useBehaviorRef, useOwned, useReadable, useValue, useValueBinding } from "../src";

const coins = state(0);
declare const prop: number | React.Binding<number>;

useValue(coins) satisfies number;
useValue(() => `${coins.get()}`) satisfies string;
useValueBinding(coins) satisfies React.Binding<number>;
// @ts-expect-error a number is no string
useValueBinding(coins) satisfies React.Binding<string>;
useOwned(() => state("")) satisfies State<string>;

useReadable(prop) satisfies Readable<number>;
useReadable(React.createBinding("")[0]) satisfies Readable<string>;
fromBinding(React.createBinding("")[0]) satisfies Readable<string>;
// @ts-expect-error a Readable is no binding
fromBinding(coins);

useBehaviorRef((gui) => print(gui.Position)) satisfies React.Ref<Frame>;
// @ts-expect-error a Frame is no TextBox
useBehaviorRef((box: TextBox) => box.CaptureFocus()) satisfies React.Ref<Frame>;
