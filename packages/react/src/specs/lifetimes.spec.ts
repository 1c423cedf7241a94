/// <reference types="@rbxts/testez/globals" />
import { onCleanup, state } from "@rbxts/inlay-core";
import { sim } from "@rbxts/inlay-sim";
import { expectEqual, expectError } from "@rbxts/inlay-spec-kit";

import { probe } from "./fixtures";

/** React reads its mode as it loads, and doubles renders in StrictMode only in development. */
function load(development = false) {
	rawset(_G, "__DEV__", development);
	// Under TestEZ React asks for act(), which would bypass the scheduler that a game has.
	rawset(_G, "__TESTEZ_RUNNING_TEST__", undefined);
	return {
		React: sim.import<typeof import("@rbxts/react")>("@rbxts/react"),
		...sim.import<typeof import("..")>(script.Parent!.Parent as ModuleScript),
		...sim.import<typeof import("./render")>(script.Parent!.WaitForChild("render") as ModuleScript),
	};
}

export = () => {
	describe("useOwned", () => {
		it("keeps what it made until its dependencies change or it unmounts", () => {
			const { React, render, useOwned } = load();
			const log: string[] = [];
			const Owner = ({ id }: { id?: number }) => {
				useOwned(() => {
					log.push(`start ${id}`);
					onCleanup(() => log.push(`end ${id}`));
				}, [undefined, id]);
				return undefined;
			};
			const { update } = render(React.createElement(Owner, { id: 1 }));
			sim.advance(2);
			update(React.createElement(Owner, { id: 1 }));
			update(React.createElement(Owner, { id: 2 }));
			update();
			expectEqual(log, ["start 1", "start 2", "end 1", "end 2"]);
		});

		it("makes it again if the commit comes after it has expired", () => {
			const { React, render, useOwned, useValue } = load();
			const Owner = () => {
				const status = useOwned(() => {
					const made = state("alive");
					onCleanup(() => made.set("ended"));
					return made;
				});
				return React.createElement("TextLabel", { Text: useValue(status) });
			};
			const Slow = () => {
				sim.advance(2);
				return undefined;
			};
			const both = [React.createElement(Owner), React.createElement(Slow)];
			expectEqual(render(React.createElement(React.Fragment, {}, ...both), true).texts(), ["alive"]);
		});
	});

	describe("useBehaviorRef", () => {
		it("restarts for new dependencies only, and ends on unmount", () => {
			const { React, render, useBehaviorRef } = load();
			const log: string[] = [];
			const Panel = ({ axis, ZIndex }: { axis: string; ZIndex: number }) => {
				const ref = useBehaviorRef(
					(frame: Frame) => {
						log.push(`start ${axis} in ${frame.Parent?.ClassName}`);
						return () => log.push(`end ${axis}`);
					},
					[axis],
				);
				return React.createElement("Frame", { ref, ZIndex });
			};
			const { update } = render(React.createElement(Panel, { axis: "X", ZIndex: 1 }));
			update(React.createElement(Panel, { axis: "X", ZIndex: 2 }));
			update(React.createElement(Panel, { axis: "Y", ZIndex: 2 }));
			update();
			expectEqual(log, ["start X in Folder", "end X", "start Y in Folder", "end Y"]);
		});

		it("refuses what is no function", () => {
			const { useBehaviorRef, useOwned } = load();
			expectError(() => useBehaviorRef({} as never), "[react] useBehaviorRef: expected a function");
			expectError(() => useOwned(state(0) as never), "[react] useOwned: expected a function");
		});
	});

	it("keeps one of everything in StrictMode, and nothing after the unmount", () => {
		const { React, render, settle, useBehaviorRef, useOwned, useValue, useValueBinding } = load(true);
		const { input, readable, counts } = probe(1);
		const live = { made: 0, owned: 0, behaviors: 0 };
		const App = () => {
			const doubled = useOwned(() => {
				const result = state(readable.peek() * 2);
				readable.subscribe((n) => result.set(n * 2));
				live.made++;
				live.owned++;
				onCleanup(() => live.owned--);
				return result;
			});
			const value = useValue(readable);
			const Text = useValueBinding(doubled).map((n) => `${value} ${n}`);
			const ref = useBehaviorRef<TextLabel>(() => {
				live.behaviors++;
				return () => live.behaviors--;
			});
			return React.createElement("TextLabel", { Text, ref });
		};
		const { texts, update } = render(React.createElement(React.StrictMode, {}, React.createElement(App)));
		sim.advance(2);
		input.set(2);
		settle();
		expect(live.made > 1).to.equal(true);
		expectEqual([texts(), live.owned, live.behaviors], [["2 4"], 1, 1]);
		update();
		expectEqual([live.owned, live.behaviors, counts.connected], [0, 0, 0]);
	});
};
