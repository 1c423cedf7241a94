/// <reference types="@rbxts/testez/globals" />
import { batch, effect, onCleanup, state } from "@rbxts/inlay-core";
import type { Source } from "@rbxts/inlay-core";
import { sim } from "@rbxts/inlay-sim";
import { expectEqual, expectError, strictObject } from "@rbxts/inlay-spec-kit";
import Roact from "@rbxts/roact";

import { behaviorRef, bindState } from "..";
import { probe } from "./fixtures";

interface WalletProps {
	coins: Source<number | undefined>;
	open: Source<boolean>;
	log: string[];
}

@Roact.ClassComponent
class Wallet extends Roact.Component<WalletProps, { coins?: number; open: boolean; own: string }> {
	constructor(props: WalletProps) {
		super(props);
		this.setState({ own: "kept" });
		bindState(this, { coins: props.coins, open: props.open });
	}

	render() {
		this.props.log.push(`${this.state.coins} ${this.state.open} ${this.state.own}`);
		return undefined;
	}

	protected override willUnmount() {
		this.props.log.push("unmount");
	}
}

export = () => {
	describe("bindState", () => {
		it("renders once a batch, with undefined and false as they are", () => {
			const [coins, open] = [state<number | undefined>(1), state(true)];
			const log: string[] = [];
			Roact.mount(Roact.createElement(Wallet, { coins, open, log }));
			batch(() => {
				coins.set(undefined);
				open.set(false);
			});
			expectEqual(log, ["1 true kept", "nil false kept"]);
		});

		it("does not render when a function gives the same result", () => {
			const coins = state(1);
			const log: string[] = [];
			Roact.mount(Roact.createElement(Wallet, { coins: 0, open: () => coins.get() > 0, log }));
			coins.set(2);
			expectEqual(log.size(), 1);
		});

		it("ends with the component and not with an effect around it, and keeps its willUnmount", () => {
			const { input, readable, counts } = probe(1);
			const log: string[] = [];
			let tree!: Roact.Tree;
			effect(() => {
				tree = Roact.mount(Roact.createElement(Wallet, { coins: readable, open: true, log }));
			})();
			input.set(2);
			Roact.unmount(tree);
			expectEqual([log, counts.connected], [["1 true kept", "2 true kept", "unmount"], 0]);
		});

		it("refuses what is no component", () => {
			expectError(() => bindState(strictObject() as never, {}), "[roact] bindState: expected a component");
		});
	});

	describe("behaviorRef", () => {
		const loggingRef = (log: string[]) =>
			behaviorRef((frame: Frame) => {
				log.push(`start ${frame.Name}`);
				onCleanup(() => log.push(`end ${frame.Name}`));
			});

		it("runs through updates, and ends as the element unmounts", () => {
			const log: string[] = [];
			const ref = loggingRef(log);
			const panel = (ZIndex: number) => Roact.createElement("Frame", { ZIndex, [Roact.Ref]: ref });
			const tree = Roact.mount(panel(1), undefined, "A");
			Roact.update(tree, panel(2));
			expectEqual(log, ["start A"]);
			Roact.unmount(tree);
			expectEqual(log, ["start A", "end A"]);
		});

		it("ends each of several elements that share it at its own time", () => {
			const log: string[] = [];
			const element = Roact.createElement("Frame", { [Roact.Ref]: loggingRef(log) });
			const [a, b] = [Roact.mount(element, undefined, "A"), Roact.mount(element, undefined, "B")];
			Roact.unmount(a);
			sim.flush();
			expectEqual(log, ["start A", "start B", "end A"]);
			Roact.unmount(b);
			expectEqual(log[3], "end B");
		});

		it("does not let a behaviour that throws break the mount", () => {
			const ref = behaviorRef(() => error("no handle"));
			Roact.unmount(Roact.mount(Roact.createElement("Frame", { [Roact.Ref]: ref })));
			expectEqual(sim.takeErrors().size(), 1);
			expectError(() => behaviorRef({} as never), "[roact] behaviorRef: expected a function");
		});
	});
};
