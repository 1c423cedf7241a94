/// <reference types="@rbxts/testez/globals" />
import { root, state } from "@rbxts/inlay-core";
import { turnOff } from "@rbxts/inlay-core/out/gui";
import { expectEqual } from "@rbxts/inlay-spec-kit";
import { create } from "..";

export = () => {
	for (const name of ["Interactable", "ScrollingEnabled"] as const) {
		it(`a bound ${name} stays off during a drag or a long press, and then has its latest value`, () => {
			for (const values of [[false], [false, true], [false, true, false]]) {
				const isOn = state(true);
				const list = create("ScrollingFrame", { Interactable: isOn, ScrollingEnabled: isOn });
				const release = root(() => turnOff(list, name));
				for (const value of values) {
					isOn.set(value);
					expectEqual(list[name], false);
				}
				release();
				expectEqual(list[name], isOn.get());
				isOn.toggle();
				expectEqual(list[name], isOn.get());
			}
		});
	}
};
