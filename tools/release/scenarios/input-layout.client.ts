import { byLayout, inputLayout, layoutOverride } from "@rbxts/inlay-input-layout";

const height = byLayout({ Touch: 64, default: 40 });

assert(inputLayout.get() === "MouseKeyboard", `a desktop counted as ${inputLayout.get()}`);
assert(height.get() === 40, `the height for a mouse was ${height.get()}`);
layoutOverride.set("Touch");
assert(height.get() === 64, `the height for touch was ${height.get()}`);
layoutOverride.set(undefined);
print("input-layout works");
