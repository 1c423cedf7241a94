/// <reference types="@rbxts/testez/globals" />
import { effect, isReadable, state } from "@rbxts/inlay-core";
import { expectEqual, expectError, strictObject } from "@rbxts/inlay-spec-kit";
import { spring } from "@rbxts/inlay-spring";
import Roact from "@rbxts/roact";

import { fromBinding, toBinding } from "..";
import { probe } from "./fixtures";

function mountLabel(Text: Roact.Binding<string>) {
	const folder = new Instance("Folder");
	const tree = Roact.mount(Roact.createElement("TextLabel", { Text }), folder);
	return { tree, label: folder.GetChildren()[0] as TextLabel };
}

export = () => {
	describe("toBinding", () => {
		it("drives a property, also mapped and joined, and listens only while mounted", () => {
			const { input, readable, counts } = probe(1);
			const joined = Roact.joinBindings([toBinding(readable).map((n) => n * 2), toBinding(7)]);
			input.set(2);
			expectEqual([joined.getValue(), counts.connected], [[4, 7], 0]);
			const { tree, label } = mountLabel(joined.map((values) => values.join(" ")));
			input.set(3);
			expectEqual([label.Text, counts.connected], ["6 7", 1]);
			Roact.unmount(tree);
			expectEqual(counts.connected, 0);
		});

		it("lets a spring move a property with no re-render", () => {
			const goal = state(0);
			const rotation = spring(goal, { manual: true });
			let renders = 0;
			const Dial = () => {
				renders++;
				return Roact.createElement("Frame", { Rotation: toBinding(rotation) });
			};
			const folder = new Instance("Folder");
			Roact.mount(Roact.createElement(Dial), folder);
			goal.set(90);
			for (const _ of $range(1, 100)) rotation.step(0.1);
			expectEqual([(folder.GetChildren()[0] as Frame).Rotation, renders], [90, 1]);
		});

		it("is neither tracked nor owned by an effect that mounts it", () => {
			const text = state("a");
			const labels: TextLabel[] = [];
			const stop = effect(() => {
				labels.push(mountLabel(toBinding(text)).label);
			});
			text.set("b");
			stop();
			text.set("c");
			expectEqual([labels.size(), labels[0].Text], [1, "c"]);
		});
	});

	describe("fromBinding", () => {
		it("follows a binding, and lets go of it with its last observer", () => {
			const [binding, update] = Roact.createBinding(1);
			let maps = 0;
			const doubled = fromBinding(
				binding.map((n) => {
					maps++;
					return n * 2;
				}),
			);
			const seen: number[] = [];
			const stop = doubled.subscribe((n) => seen.push(n));
			update(2);
			update(2);
			stop();
			maps = 0;
			update(3);
			expectEqual([seen, maps], [[4], 0]);
			expectEqual(doubled.get(), 6);
		});

		it("passes on a table that was changed in place", () => {
			const [items, update] = Roact.createBinding([1]);
			const { label } = mountLabel(toBinding(fromBinding(items)).map((list) => list.join("")));
			items.getValue().push(2);
			update(items.getValue());
			expectEqual(label.Text, "12");
		});

		it("settles when a listener corrects the binding", () => {
			const [binding, update] = Roact.createBinding(1);
			const volume = fromBinding(binding);
			volume.subscribe((n) => n > 10 && update(10));
			const { label } = mountLabel(toBinding(() => `${volume.get()}`));
			update(50);
			expectEqual([binding.getValue(), label.Text], [10, "10"]);
		});

		it("refuses anything else, without tripping a strict object", () => {
			expectError(() => fromBinding(strictObject() as never), "[roact] fromBinding: expected a binding");
			expectError(() => fromBinding(5 as never), "got number 5");
			expectEqual([Roact, Roact.createRef(), Roact.createBinding(0)[0]].some(isReadable), false);
		});
	});
};
