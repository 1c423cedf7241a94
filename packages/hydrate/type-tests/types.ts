import { computed, state } from "@rbxts/inlay-core";
import { create, hydrate, mount, stageGui, twoWay, type Behavior, type Props } from "../src";

declare function is<T>(value: T): void;
declare const frame: Frame;
declare const button: TextButton;
declare const box: TextBox;
declare const text: TextLabel | TextButton;
declare const count: IntValue;

// Properties take a value, a Readable or a function.
hydrate(button, { Text: "Buy", Visible: state(true), Rotation: () => 3, Parent: frame });
hydrate(button, { Text: computed(() => "Buy"), NextSelectionUp: () => undefined, Parent: state(frame) });
hydrate(button, { TextXAlignment: state(Enum.TextXAlignment.Left) });
hydrate(text, { Text: "either class" });
// @ts-expect-error misspelt property
hydrate(button, { Txet: "Buy" });
// @ts-expect-error property of another class
hydrate(frame, { Text: "Buy" });
// @ts-expect-error wrong value
hydrate(button, { Text: 5 });
// @ts-expect-error wrong Readable
hydrate(button, { Text: state(5) });
// @ts-expect-error wrong result
hydrate(button, { Size: () => Vector2.zero });
// @ts-expect-error may be undefined
hydrate(button, { Text: state<string | undefined>("") });
// @ts-expect-error read-only
hydrate(button, { AbsoluteSize: Vector2.zero });
// @ts-expect-error a method
hydrate(button, { Destroy: () => {} });

// twoWay needs a Writable of the property's exact type.
hydrate(box, { Text: twoWay(state("")), MultiLine: twoWay(state(false)), attributes: { Level: twoWay(state(1)) } });
// @ts-expect-error wrong type
hydrate(box, { Text: twoWay(state(1)) });
// @ts-expect-error the player can type anything
hydrate(box, { Text: twoWay(state<"a" | "b">("a")) });
// @ts-expect-error not writable
hydrate(box, { Text: twoWay(computed(() => "")) });

// Handlers infer their parameters.
hydrate(box, {
	onFocusLost: (enterPressed) => is<boolean>(enterPressed),
	onInputChanged: (input) => is<InputObject>(input),
	onTextChanged: (value) => is<string>(value),
	onAbsoluteSizeChanged: (size) => is<Vector2>(size),
	onChanged: (property) => is<string>(property),
	onHover: () => {},
});
hydrate(count, { onChanged: (value) => is<number>(value), onValueChanged: (value) => is<number>(value) });
hydrate(button, { onClick: (input) => is<InputObject>(input) });
// @ts-expect-error only buttons are clicked
hydrate(frame, { onClick: () => {} });
// @ts-expect-error only GuiObjects are hovered
hydrate(count, { onHover: () => {} });
// @ts-expect-error misspelt event
hydrate(button, { onActivate: () => {} });
// @ts-expect-error an event without "on"
hydrate(button, { Activated: () => {} });
// @ts-expect-error wrong parameter
hydrate(box, { onTextChanged: (value: number) => value });

hydrate(frame, { tags: ["A"], attributes: { Level: 1, Owner: state("me"), Gone: () => undefined } });
hydrate(frame, { tags: () => ["A"] });
hydrate(frame, { tags: { A: true, B: state(false) } });
// @ts-expect-error tables are not attributes
hydrate(frame, { attributes: { List: [1] } });
// @ts-expect-error not a boolean
hydrate(frame, { tags: { A: "yes" } });

hydrate(frame, { children: [button, undefined, [box], () => frame.Visible && box, state<Frame[]>([])] });
// @ts-expect-error text is not a child
hydrate(frame, { children: ["Buy"] });

declare const anyGui: Behavior<GuiObject>;
hydrate(button, { use: [anyGui, (gui) => is<TextButton>(gui), () => ({ destroy(): void {} }), () => () => {}] });
create("ScreenGui", { use: [stageGui] });
// @ts-expect-error a Frame is not a ScreenGui
create("Frame", { use: [stageGui] });

const shared: Props<TextLabel> = { TextSize: 20 };
is<TextLabel>(create("TextLabel", { ...shared, Text: "Hi" }));
is<Folder>(create("Folder"));
// @ts-expect-error abstract class
create("GuiObject");
// @ts-expect-error property of another class
create("Frame", { Text: "Hi" });
// @ts-expect-error a new Instance has no children to name
create("Frame", { named: {} });

mount(() => create("Frame"), frame);
// @ts-expect-error a component, not an Instance
mount(create("Frame"), frame);
