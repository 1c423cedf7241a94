import Signal from "@rbxts/signal";
import { observe, read, state } from "../src";
import type { Listenable, Readable } from "../src";

const count = state(1);
const open = state(false);

count.increment();
open.toggle();
// @ts-expect-error only a boolean toggles
count.toggle();
// @ts-expect-error only a number increments
open.increment();
// @ts-expect-error the value keeps its type
count.set("1");

const alignment = state(Enum.TextXAlignment.Left);
alignment.set(Enum.TextXAlignment.Right);
export const aligned: Readable<Enum.TextXAlignment> = alignment;
// @ts-expect-error an item widens only to its own enum
alignment.set(Enum.TextYAlignment.Top);
state(Enum.KeyCode.E, { equals: (a, b) => a.Value === b.Value }).set(Enum.KeyCode.ButtonX);
state<Enum.KeyCode | undefined>(Enum.KeyCode.E).set(undefined);
const side = state<Enum.TextXAlignment.Left | Enum.TextXAlignment.Right>(Enum.TextXAlignment.Left);
// @ts-expect-error a given type is not widened
side.set(Enum.TextXAlignment.Center);
export const holding = <T>(value: T): Readable<T> => state(value);

export const label: Readable<string> = count.map((value) => `${value + 1}`);
export const total: number = read(count) + read(() => 1) + read(2);
observe(count, (value) => value + 1);

declare const button: TextButton;
export const activated: Listenable<[InputObject, number]> = button.Activated;
export const destroying: Listenable = button.Destroying;
export const fired: Listenable<[count: number]> = new Signal<(count: number) => void>();
// @ts-expect-error a Listenable cannot be fired
fired.Fire(1);
// @ts-expect-error its arguments keep their types
export const mistyped: Listenable<[name: string]> = new Signal<(count: number) => void>();
