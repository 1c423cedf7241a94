/// <reference types="@rbxts/testez/globals" />
import { sim } from "@rbxts/inlay-sim";
import { expectEqual, expectError } from "@rbxts/inlay-spec-kit";
import { batch, computed, effect, state } from "..";
import type { Readable, State } from "..";
import { expectReported } from "./helpers";

/** A lone write runs a chain ahead of marking it, and a batched one marks first. Nobody may see the difference. */
const WRITES = {
	alone: (input: State<number>, value: number) => input.set(value),
	"in a batch": (input: State<number>, value: number) => batch(() => input.set(value)),
};

function record(source: Readable<number>) {
	const seen: Array<number | string> = [];
	effect(() => {
		const [succeeded, value] = pcall(() => source.get());
		seen.push(succeeded ? value : "failed");
	});
	return seen;
}

export = () => {
	for (const [name, write] of pairs(WRITES)) {
		describe(`a write ${name}`, () => {
			it("lets a computed that peeks at its own observer meet the cycle", () => {
				const input = state(0);
				const first: Readable<number> = input.map((value) => (value === 1 ? second.peek() : value));
				const second = first.map((value) => value + 1);
				const seen = record(second);
				write(input, 1);
				write(input, 2);
				expectEqual(seen, [1, "failed", 3]);
			});

			it("ends when computeds that catch their errors read each other", () => {
				const input = state(0);
				const orZero = (read: () => number) => {
					const [succeeded, value] = pcall(read);
					return succeeded ? value : 0;
				};
				const a: Readable<number> = computed(() => input.get() + orZero(() => b.get()));
				const b: Readable<number> = computed(() => orZero(() => a.get()) + 1);
				const seen = record(b);
				write(input, 10);
				write(input, 20);
				expectEqual(seen, [1, 11, 21]);
			});

			it("shows no half-updated graph when a computed writes another state", () => {
				const [input, copy] = [state(0), state(0)];
				const doubled = input.map((value) => {
					copy.set(value);
					return value * 2;
				});
				const last = doubled.map((value) => value + 1);
				const seen = record(computed(() => last.get() + copy.get() * 100));
				write(input, 1);
				expectEqual(seen, [1, 103]);
			});

			it("runs a computed again that mends its source and then throws", () => {
				const input = state(1);
				const seen = record(
					input.map((value) => {
						if (value >= 0) return value;
						input.set(0);
						error("negative");
					}),
				);
				write(input, -1);
				expectEqual(seen, [1, 0]);
			});

			it("hands a computed's error or yield to the effect that reads it, and to nobody else", () => {
				const input = state(0);
				const fragile = input.map((value) =>
					value === 1 ? error("broken") : value === 2 ? task.wait() : value,
				);
				const seen = record(fragile);
				for (const value of [1, 2, 3]) write(input, value);
				sim.step(2);
				expectEqual(seen, [0, "failed", "failed", 3]);
			});

			it("gives a computed's listener the newest value when an earlier one writes", () => {
				const input = state(0);
				const doubled = input.map((value) => value * 2);
				const seen: number[] = [];
				doubled.subscribe(() => input.set(math.min(input.peek(), 10)));
				doubled.subscribe((value) => seen.push(value));
				write(input, 50);
				expectEqual(seen, [20]);
			});

			it("does not call a computed's listener when an earlier watcher has made it fail", () => {
				const input = state(0);
				const fragile = input.map((value) => (value === 2 ? error("broken") : value));
				const seen: number[] = [];
				const stop: () => void = fragile.subscribe(() => {
					stop();
					input.set(2);
					pcall(() => fragile.peek());
				});
				fragile.subscribe((value) => seen.push(value));
				write(input, 1);
				expectEqual(seen, []);
				expectReported("broken");
			});

			it("keeps the stack of a computed that throws", () => {
				const input = state(0);
				function fragileComputed() {
					if (input.get() === 1) error("broken");
					return 0;
				}
				const seen: number[] = [];
				computed(fragileComputed).subscribe((value) => seen.push(value));
				write(input, 1);
				expectReported("broken", "fragileComputed");
				write(input, 2);
				expectEqual(seen, []);
			});

			it("reports a yield in a computed that a listener reads", () => {
				const input = state(0);
				const slow = computed(() => task.wait());
				input.subscribe(() => slow.get());
				write(input, 1);
				expectReported("yielded");
			});
		});
	}

	it("ends an effect whose first run fails before delivering what it wrote", () => {
		const input = state(0);
		let [runs, seen] = [0, 0];
		input.subscribe((value) => (seen = value));
		const failing = () => {
			runs++;
			input.set(input.get() + 1);
			error("broken");
		};
		expectError(() => effect(failing), "broken");
		expectEqual([runs, seen], [1, 1]);
		effect(() => {});
	});
};
