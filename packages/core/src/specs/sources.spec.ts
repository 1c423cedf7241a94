/// <reference types="@rbxts/testez/globals" />
import { expectEqual, expectError } from "@rbxts/inlay-spec-kit";
import { batch, checkType, computed, describeValue, effect, external, fail, isLive, isReadable, isWritable } from "..";
import { observe, onCleanup, read, scope, state, toReadable } from "..";
import type { Readable, Source } from "..";

function makeOutside() {
	const outside = { value: 0, connects: 0, listeners: new Set<() => void>() };
	const readable = external({
		read: () => outside.value,
		connect: (changed) => {
			outside.connects++;
			outside.listeners.add(changed);
			return () => outside.listeners.delete(changed);
		},
	});
	const change = (value: number) => {
		outside.value = value;
		for (const listener of [...outside.listeners]) listener();
	};
	return { outside, readable, change };
}

export = () => {
	describe("external", () => {
		it("is connected only while observed, and never stale through a cached computed", () => {
			const { outside, readable, change } = makeOutside();
			let runs = 0;
			const doubled = readable.map((value) => {
				runs++;
				return value * 2;
			});
			doubled.get();
			expectEqual([doubled.get(), runs], [0, 1]);
			change(1);
			expectEqual([doubled.get(), outside.connects], [2, 0]);

			const seen: number[] = [];
			const stop = doubled.subscribe((value) => seen.push(value));
			const idle = readable.map((value) => -value);
			change(2);
			idle.get();
			stop();
			change(3);
			expectEqual(seen, [4]);
			expectEqual([idle.get(), doubled.get(), outside.listeners.size()], [-3, 6, 0]);
		});

		it("stays connected while an effect reorders its reads", () => {
			const { outside, readable } = makeOutside();
			const [flipped, other] = [state(false), state(0)];
			effect(() => {
				for (const source of flipped.get() ? [other, readable] : [readable, other]) source.get();
			});
			flipped.toggle();
			flipped.toggle();
			expectEqual([outside.connects, outside.listeners.size()], [1, 1]);
		});

		it("gives a direct read the new value before the signal has arrived", () => {
			const { outside, readable } = makeOutside();
			readable.subscribe(() => {});
			outside.value = 5;
			expectEqual([readable.get(), readable.peek(), batch(() => readable.get())], [5, 5, 5]);
		});

		it("does not loop on a read that makes a new table each time", () => {
			const fresh = external({ read: () => [1], connect: () => () => {} });
			let runs = 0;
			effect(() => {
				runs += fresh.get()[0] * fresh.get()[0];
			});
			expectEqual(runs, 1);
		});

		it("allows connect to call changed at once", () => {
			let value = 0;
			const eager = external({
				read: () => value,
				connect: (changed) => {
					value = 1;
					changed();
					return () => {};
				},
			});
			const seen: number[] = [];
			observe(eager, (number) => seen.push(number));
			expectEqual(seen, [1]);
		});

		it("throws a failure of connect to the observer, and can still be read", () => {
			const broken = external({ read: () => 1, connect: () => error("client only") });
			expectError(() => broken.subscribe(() => {}), "client only");
			expectEqual(broken.get(), 1);
		});
	});

	describe("sources", () => {
		it("are read, converted and observed, whatever their form", () => {
			const count = state(1);
			const sources: Array<Source<number>> = [7, count, () => count.get() * 10];
			const seen: number[] = [];
			const stop = scope(() => sources.forEach((source) => observe(source, (value) => seen.push(value))));
			count.set(2);
			stop();
			count.set(3);
			expectEqual(seen, [7, 1, 10, 2, 20]);
			expectEqual(
				sources.map((source) => read(source)),
				[7, 3, 30],
			);
			expectEqual(
				sources.map((source) => toReadable(source).get()),
				[7, 3, 30],
			);
			expect(toReadable(count)).to.equal(count);
		});

		it("are applied untracked and unowned, and only on a real change", () => {
			const [count, other] = [state(1), state(0)];
			let [runs, calls] = [0, 0];
			const apply = () => {
				calls += 1 + other.get();
				expectError(() => onCleanup(() => {}), "no scope or effect");
			};
			effect(() => {
				runs++;
				observe(() => count.get() > 0, apply);
				observe(true, apply);
			});
			count.set(2);
			other.set(1);
			expectEqual([runs, calls], [1, 2]);
		});

		it("leave nothing connected when the first read or call throws", () => {
			const { outside, readable } = makeOutside();
			expectError(() => observe(readable, () => error("in apply")), "in apply");
			expectError(
				() =>
					observe(
						() => error(`in read ${readable.get()}`),
						() => {},
					),
				"in read",
			);
			expectError(() => observe(1, () => error("constant")), "constant");
			expectEqual(outside.listeners.size(), 0);
		});

		it("include a Readable that someone else wrote", () => {
			const { outside, change } = makeOutside();
			const custom: Readable<number> = {
				get() {
					return outside.value;
				},
				peek() {
					return outside.value;
				},
				subscribe(listener) {
					const call = () => listener(outside.value, 0);
					outside.listeners.add(call);
					return () => outside.listeners.delete(call);
				},
				map(transform) {
					return toReadable(custom).map(transform);
				},
			};
			const seen: number[] = [];
			observe(custom, (value) => seen.push(value));
			change(1);
			expectEqual(seen, [0, 1]);
		});

		it("are told from strict, locked and plain objects without an error", () => {
			const strict = setmetatable({}, { __index: () => error("no such member") });
			const locked = setmetatable({}, { __metatable: "locked" });
			for (const value of [strict, locked, {}, 5, "get", print, new Instance("Frame"), Vector2.zero]) {
				expectEqual([isReadable(value), isWritable(value)], [false, false]);
			}
			const derived = computed(() => 1);
			expectEqual([isReadable(derived), isWritable(derived), isWritable(state(1))], [true, false, true]);
		});

		it("are live, as functions are and plain values are not", () => {
			const sources = [state(1), computed(() => 1), () => 1, 1, {}, Vector2.zero];
			expectEqual(sources.map(isLive), [true, true, true, false, false, false]);
		});
	});

	describe("error helpers", () => {
		it("write the package, the place, the problem and the fix", () => {
			expectEqual(
				expectError(() => fail("spring", "here: wrong. Mend it.")),
				"[spring] here: wrong. Mend it.",
			);
			expectEqual(
				expectError(() => checkType("hydrate", "mount", "Shop", "Instance")),
				'[hydrate] mount: expected an Instance, got string "Shop". Pass an Instance.',
			);
		});

		it("name values briefly, without running their code or cutting a character", () => {
			expectEqual(describeValue(setmetatable({}, { __tostring: () => error("no") })), "a table");
			expectEqual(describeValue(new Instance("Frame")), "Frame Frame");
			expectEqual(describeValue("é".rep(100)), `string "${"é".rep(40)}..."`);
		});
	});
};
