/// <reference types="@rbxts/testez/globals" />
import { expectEqual, expectError } from "@rbxts/inlay-spec-kit";
import { batch, Cell, computed, effect, isReadable, isWritable, state, untrack } from "..";

export = () => {
	describe("state", () => {
		it("sets, updates, toggles and counts", () => {
			const count = state(1);
			count.update((value) => value * 10);
			count.increment();
			count.increment(5);
			count.decrement();
			count.decrement(3);
			expectEqual(count.get(), 12);
			const open = state(false);
			open.toggle();
			expectEqual(open.peek(), true);
		});

		it("tells listeners of later changes, with the previous value", () => {
			const name = state<string>();
			const seen: string[] = [];
			const stop = name.subscribe((value, previous) => seen.push(`${previous}>${value}`));
			name.set("a");
			name.set("a");
			name.set(undefined);
			stop();
			stop();
			name.set("b");
			expectEqual(seen, ["nil>a", "a>nil"]);
		});

		it("counts NaN as equal to NaN, in states and computeds", () => {
			const value = state(0 / 0);
			const other = state(1);
			let calls = 0;
			value.subscribe(() => calls++);
			other.map((number) => number * (0 / 0)).subscribe(() => calls++);
			value.set(0 / 0);
			other.set(2);
			expectEqual(calls, 0);
		});

		it("asks a custom equals, untracked", () => {
			const tolerance = state(1);
			const value = state(0, { equals: (a, b) => math.abs(a - b) < tolerance.get() });
			let runs = 0;
			effect(() => {
				runs++;
				value.set(0.5);
			});
			tolerance.set(2);
			expectEqual([value.get(), runs], [0, 1]);

			const always = state(0, { equals: () => false });
			always.subscribe(() => runs++);
			always.set(0);
			expectEqual(runs, 2);
		});

		it("notifies after a change in place", () => {
			const items = state<number[]>([]);
			const size = items.map((list) => list.size());
			const seen: number[] = [];
			items.subscribe((list) => seen.push(list.size()));
			size.subscribe((count) => seen.push(count * 10));
			items.peek().push(7);
			items.notify();
			expectEqual(seen, [1, 10]);
		});

		it("keeps listeners in order while many come and go", () => {
			const value = state(0);
			const seen: number[] = [];
			const stops: Array<() => void> = [];
			for (const id of $range(0, 99)) stops.push(value.subscribe(() => seen.push(id)));
			for (const id of $range(0, 99)) if (id % 20 !== 0) stops[id]();
			value.subscribe(() => seen.push(100));
			value.set(1);
			expectEqual(seen, [0, 20, 40, 60, 80, 100]);
		});

		it("does not track peek, update, increment or untrack", () => {
			const count = state(0);
			let runs = 0;
			effect(() => {
				runs++;
				count.peek();
				count.increment();
				count.update(() => count.get() + 1);
				untrack(() => count.get());
			});
			count.set(10);
			expectEqual(runs, 1);
		});

		it("refuses bad arguments and keeps its value", () => {
			const text = state("a");
			expectError(() => text.subscribe(5 as never), "[core] subscribe: expected a function, got number 5");
			expectError(() => state(1, { equals: true as never }), "options.equals");
			expectError(() => computed(undefined as never), "[core] computed", "undefined");
			expectError(() => state("a" as unknown as number).increment(), 'string "a"');
			expectEqual(text.get(), "a");
		});
	});

	describe("batch", () => {
		it("runs each watcher once, and shows writes to reads at once", () => {
			const [a, b] = [state(1), state(2)];
			const sum = computed(() => a.get() + b.get());
			const seen: number[] = [];
			effect(() => {
				seen.push(sum.get());
			});
			const inside = batch(() => {
				a.set(10);
				batch(() => b.set(20));
				expectEqual(seen, [3]);
				return sum.get();
			});
			expectEqual([inside, ...seen], [30, 3, 30]);
		});

		it("calls no listener for a value that ends where it began", () => {
			const value = state(0);
			let calls = 0;
			value.subscribe(() => calls++);
			batch(() => {
				value.set(1);
				value.set(0);
			});
			expectEqual(calls, 0);
		});

		it("delivers its writes when it throws", () => {
			const value = state(0);
			let seen = 0;
			value.subscribe((number) => (seen = number));
			const failing = () => {
				value.set(1);
				error("halfway");
			};
			expectError(() => batch(failing), "halfway");
			expectEqual(seen, 1);
		});

		it("keeps tracking inside an effect", () => {
			const value = state(0);
			let seen = 0;
			effect(() => {
				seen = batch(() => value.get());
			});
			value.set(4);
			expectEqual(seen, 4);
		});
	});

	describe("Cell", () => {
		it("publishes many values as one change", () => {
			class Slot extends Cell<number> {
				static fill(slots: Slot[], values: number[]) {
					Cell.publishEach(slots, values);
				}
			}
			const slots = [1, 2, 3, 4].map((value) => new Slot(value));
			const heard: number[] = [];
			slots[0].subscribe((value) => heard.push(value + slots[3].peek()));
			effect(() => {
				heard.push(slots[1].get());
			});
			slots[2].map((value) => -value).subscribe((value) => heard.push(value));
			Slot.fill(slots, [10, 2, 30, 40]);
			batch(() => {
				Slot.fill(slots, [11, 2, 31, 40]);
				Slot.fill(slots, [10, 20, 30, 40]);
			});
			expectEqual(heard, [2, 50, -30, 20]);
		});

		it("tells a subclass when it gains its first observer and loses its last", () => {
			const heard: boolean[] = [];
			class Watched extends Cell<number> {
				constructor() {
					super(0);
				}

				protected override observedChanged() {
					this.publish(heard.push(this.isObserved()));
				}
			}
			const cell = new Watched();
			const doubled = cell.map((value) => value * 2);
			doubled.get();
			expectEqual(heard, []);
			const stops = [cell, doubled].map((each) => each.subscribe(() => error("it has not changed since")));
			stops[0]();
			expectEqual(heard, [true]);
			stops[1]();
			effect(() => {
				doubled.get();
			})();
			expectEqual(heard, [true, false, true, false]);
		});

		it("makes a Readable with methods of its own", () => {
			class Counter extends Cell<number> {
				tick() {
					this.publish(this.value + 1);
				}
			}
			class DoubleCounter extends Counter {
				override tick() {
					super.tick();
					super.tick();
				}
			}
			for (const [counter, expected] of [
				[new Counter(0), [2]],
				[new DoubleCounter(0), [2, 4]],
			] as Array<[Counter, number[]]>) {
				const seen: number[] = [];
				counter.map((count) => count * 2).subscribe((count) => seen.push(count));
				counter.tick();
				expectEqual(seen, expected);
				expectEqual([isReadable(counter), isWritable(counter)], [true, false]);
			}
		});
	});
};
