/// <reference types="@rbxts/testez/globals" />
import { sim } from "@rbxts/inlay-sim";
import { expectClose, expectEqual, expectError } from "@rbxts/inlay-spec-kit";
import { connect, startClient, startServer, track, YES_NO } from "./fixtures";

const QUESTION = { text: "Trade?", choices: YES_NO };

export = () => {
	describe("ask", () => {
		it("resolves with the first answer", () => {
			const { server, player, client } = connect();
			const answers = track(server.ask(player, { ...QUESTION, timeout: 1 }));
			sim.step(2);
			const dialog = client.current.get()!;
			expectError(() => dialog.answer("Maybe"), "Yes, No", "Maybe");
			dialog.answer("No");
			dialog.answer("Yes");
			sim.advance(2);
			expectEqual(answers, ["No"]);
		});

		it("resolves as dismissed", () => {
			const { server, player, client } = connect();
			const answers = track(server.ask(player, QUESTION));
			sim.step(2);
			client.current.get()!.dismiss();
			sim.step();
			expectEqual(answers, ["dismissed"]);
		});

		it("times out from the call, even if no client ever starts", () => {
			const answers = track(startServer().ask(sim.serverPlayer, { ...QUESTION, timeout: 2 }));
			sim.advance(1.9);
			expectEqual(answers, []);
			sim.advance(0.1);
			expectEqual(answers, ["timedOut"]);
			const { seen } = startClient();
			sim.advance(0.5);
			expectEqual(seen, []);
		});

		it("tells a late client how much time is left, and closes there at the timeout", () => {
			startServer().ask(sim.serverPlayer, { ...QUESTION, timeout: 3 });
			sim.advance(1);
			const { client } = startClient();
			sim.advance(1);
			expectClose(client.current.get()!.timeLeft(), 1, 0.05);
			sim.advance(1.1);
			expectEqual(client.current.get(), undefined);
		});

		it("counts a duration only from when the question is visible", () => {
			const { server, player } = connect();
			server.show(player, { text: "first", duration: 2 });
			const answers = track(server.ask(player, { ...QUESTION, duration: 1 }));
			sim.advance(2.9);
			expectEqual(answers, []);
			sim.advance(0.3);
			expectEqual(answers, ["timedOut"]);
		});

		it("resolves as left, also when asked during or after the departure", () => {
			const server = startServer();
			const guest = sim.join();
			const results = [track(server.ask(guest.serverPlayer, QUESTION))];
			const askAgain = (player: Player) => results.push(track(server.ask(player, QUESTION)));
			sim.server.game.GetService("Players").PlayerRemoving.Connect(askAgain);
			guest.leave();
			askAgain(guest.serverPlayer);
			expectEqual(results, [["left"], ["left"], ["left"]]);
		});

		it("closes on the client when its Promise is cancelled", () => {
			const { server, player, client } = connect();
			const statuses: string[] = [];
			client.closed.Connect((_, { status }) => statuses.push(status));
			const asked = server.ask(player, QUESTION).then(() => statuses.push("resolved"));
			sim.step(2);
			asked.cancel();
			sim.step();
			expectEqual(client.current.get(), undefined);
			expectEqual(statuses, ["cancelled"]);
		});

		it("never takes an answer to the old wording for the new one", () => {
			const { server, player, client, seen } = connect();
			const cheap = track(server.ask(player, { text: "10 coins?", choices: YES_NO, key: "offer" }));
			sim.step(2);
			sim.setLatency(0.2);
			client.current.get()!.answer("Yes");
			const dear = track(server.ask(player, { text: "900 coins?", choices: YES_NO, key: "offer" }));
			sim.advance(1);
			expectEqual([cheap, dear], [["replaced"], []]);
			expectEqual(seen, ["10 coins?", "900 coins?"]);
		});

		it("shows a replacement next, in a view of its own", () => {
			const { server, player, client, seen } = connect();
			server.ask(player, { ...QUESTION, key: "offer" });
			sim.step(2);
			const old = client.current.get()!;
			server.show(player, { text: "urgent", priority: 9 });
			const answers = track(server.ask(player, { text: "Again?", choices: YES_NO, key: "offer" }));
			sim.step(3);
			old.answer("Yes");
			sim.step(2);
			expectEqual([seen, answers], [["Trade?", "Again?"], []]);
		});

		it("keeps a replacement's turn when that is replaced or updated before it is shown", () => {
			const { client, seen } = startClient();
			client.ask({ ...QUESTION, key: "offer" });
			sim.step();
			client.show({ text: "urgent", priority: 9 });
			client.ask({ text: "Again?", choices: YES_NO, key: "offer" });
			client.show({ text: "Sold", key: "offer" });
			client.show({ text: "Sold out", key: "offer" });
			sim.step(2);
			expectEqual(seen, ["Trade?", "Sold out"]);
		});

		it("lets a handler ask again or throw without disturbing other questions", () => {
			const { server, player } = connect();
			const brief = { ...QUESTION, timeout: 0.5, key: "brief" };
			const again = track(server.ask(player, brief).then(() => server.ask(player, brief)));
			server
				.ask(player, { ...QUESTION, timeout: 0.5 })
				.then(() => error("oops"))
				.catch(() => {});
			const other = track(server.ask(player, { ...QUESTION, timeout: 0.5 }));
			sim.advance(1.2);
			expectEqual([again, other], [["timedOut"], ["timedOut"]]);
		});
	});
};
