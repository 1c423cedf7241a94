/// <reference types="@rbxts/testez/globals" />
import { collectGarbage, expectEqual, expectError } from "@rbxts/inlay-spec-kit";
import { batch, clean, computed, effect, onCleanup, own, ownerToken, root, scope, spawnTracked, state } from "..";

export = () => {
	it("gives each owner a token of its own, and none outside", () => {
		expect(ownerToken()).to.equal(undefined);
		scope(() => {
			const outer = ownerToken();
			expect(outer).to.be.ok();
			scope(() => expect(ownerToken()).never.to.equal(outer));
			expect(ownerToken()).to.equal(outer);
		})();
	});

	describe("effect", () => {
		it("follows the dependencies of its latest run", () => {
			const [useLeft, left, right] = [state(true), state("a"), state("x")];
			const seen: string[] = [];
			effect(() => {
				seen.push(useLeft.get() ? left.get() : right.get());
			});
			right.set("y");
			useLeft.set(false);
			left.set("b");
			right.set("z");
			expectEqual(seen, ["a", "y", "z"]);
		});

		it("does not run when a computed gives the same value", () => {
			const count = state(1);
			const odd = count.map((value) => value % 2 === 1);
			let runs = 0;
			effect(() => {
				odd.get();
				runs++;
			});
			count.set(3);
			expectEqual(runs, 1);
		});

		it("cleans up newest first, before each run and at its end", () => {
			const input = state(0);
			const log: string[] = [];
			const stop = effect(() => {
				const value = input.get();
				onCleanup(() => log.push(`first ${value}`));
				effect(() => () => log.push(`nested ${value}`));
				return () => log.push(`returned ${value}`);
			});
			input.set(1);
			stop();
			stop();
			input.set(2);
			expectEqual(log, ["returned 0", "nested 0", "first 0", "returned 1", "nested 1", "first 1"]);
		});

		it("runs before the effects inside it, which it may end", () => {
			const user = state<string | undefined>("Ada");
			const present = user.map((name) => name !== undefined);
			const seen: string[] = [];
			effect(() => {
				if (!present.get()) return;
				scope(() =>
					effect(() => {
						seen.push(user.get() ?? "nobody");
					}),
				);
			});
			user.set("Bo");
			user.set(undefined);
			expectEqual(seen, ["Ada", "Bo"]);
		});

		it("may end itself, and what it makes afterwards ends too", () => {
			const [input, other] = [state(0), state(0)];
			const log: string[] = [];
			const stop: () => void = effect(() => {
				if (input.get() === 0) return;
				stop();
				other.get();
				other.subscribe(() => log.push("heard"));
				return () => log.push("cleanup");
			});
			input.set(1);
			input.set(2);
			other.set(1);
			expectEqual(log, ["cleanup"]);
		});

		it("does not run once another watcher of the same change has ended it", () => {
			const input = state(0);
			let calls = 0;
			input.subscribe(() => stop());
			const stop: () => void = input.subscribe(() => calls++);
			input.set(1);
			expectEqual(calls, 0);
		});
	});

	describe("scope and root", () => {
		it("end what was made inside, also in a batch, but not a root or what a computed made", () => {
			const input = state(0);
			const heard: string[] = [];
			const hear = (name: string) => input.subscribe(() => heard.push(name));
			scope(() => {
				hear("direct");
				scope(() => hear("nested"));
				batch(() => hear("batched"));
				root(() => hear("root"));
				computed(() => hear("computed")).get();
			})();
			input.set(1);
			expectEqual(heard, ["root", "computed"]);
		});

		it("do not track", () => {
			const input = state(0);
			let runs = 0;
			effect(() => {
				runs++;
				scope(() => input.get());
				root(() => input.get());
			});
			input.set(1);
			expectEqual(runs, 1);
		});

		it("end what they made and rethrow when the body throws", () => {
			for (const open of [scope, root]) {
				let cleaned = false;
				const failing = () => {
					onCleanup(() => (cleaned = true));
					error("broken");
				};
				expectError(() => open(failing), "broken");
				expectEqual(cleaned, true);
			}
		});

		it("do not let a cleanup's write run an effect that is about to end", () => {
			const input = state(0);
			let runs = 0;
			scope(() => {
				effect(() => {
					runs += 1 + input.get();
				});
				onCleanup(() => input.set(1));
			})();
			expectEqual(runs, 1);
		});
	});

	describe("own", () => {
		it("runs once, early or with the owner, newest first among the many that ended early", () => {
			const log: string[] = [];
			let early = 0;
			let last!: () => void;
			const stop = scope(() => {
				own(() => log.push("first"));
				for (const _ of $range(1, 100)) own(() => early++)();
				last = own(() => log.push("last"));
			});
			stop();
			last();
			expectEqual(log, ["last", "first"]);
			expectEqual(early, 100);
		});
	});

	describe("clean", () => {
		it("ends each kind of cleanup", () => {
			const frame = new Instance("Frame");
			frame.Parent = new Instance("Folder");
			const connection = new Instance("Folder").ChildAdded.Connect(() => {});
			const thread = task.delay(100, () => {});
			const log: string[] = [];
			const strict = setmetatable(
				{
					Destroy() {
						log.push("Destroy");
					},
				},
				{ __index: () => error("no such member") },
			);
			const handle = {
				name: "destroy",
				destroy() {
					log.push(this.name);
				},
			};
			scope(() => {
				for (const cleanup of [frame, connection, thread, strict, handle]) onCleanup(cleanup);
			})();
			expectEqual(log, ["destroy", "Destroy"]);
			expect(frame.Parent).to.equal(undefined);
			expectEqual(connection.Connected, false);
			expectEqual(coroutine.status(thread), "dead");
		});

		it("refuses what it cannot end, when it is given", () => {
			expectError(() => clean({} as never), "[core] clean: cannot end a table");
			expectError(() => scope(() => onCleanup(5 as never)), "[core] onCleanup: cannot end number 5");
		});
	});

	it("lets go of a thread that was cancelled inside a scope", () => {
		const threads = setmetatable([task.spawn(() => scope(() => coroutine.yield()))], { __mode: "v" });
		task.cancel(threads[0]);
		collectGarbage();
		expectEqual(threads[0] as unknown, undefined);
	});

	describe("spawnTracked", () => {
		it("lets go of a thread that its effect can reach", () => {
			const threads = setmetatable(new Array<thread>(), { __mode: "v" });
			const start = () => {
				const kept = new Array<thread>();
				effect(() => {
					kept.push(spawnTracked(() => {}));
				})();
				threads.push(kept[0]);
			};
			task.spawn(start);
			// The worker remembers the last job that it ran.
			effect(() => {})();
			collectGarbage();
			expectEqual(threads[0] as unknown, undefined);
		});

		it("keeps the owner of a waiting thread through a collection", () => {
			let hasOwner = false;
			effect(() => {
				spawnTracked(() => {
					task.wait();
					hasOwner = ownerToken() !== undefined;
				});
			});
			effect(() => {})();
			collectGarbage();
			task.wait(0.1);
			expectEqual(hasOwner, true);
		});

		it("tracks up to the first yield, and needs an effect", () => {
			const [before, after] = [state(0), state(0)];
			const threads: thread[] = [];
			effect(() => {
				const work = () => {
					before.get();
					coroutine.yield();
					after.get();
				};
				threads.push(spawnTracked(work));
			});
			coroutine.resume(threads[0]);
			after.set(1);
			before.set(1);
			expectEqual(threads.size(), 2);
			expectError(() => spawnTracked(() => {}), "no effect is tracking");
		});
	});
};
