/// <reference types="@rbxts/testez/globals" />
import { sim } from "@rbxts/inlay-sim";
import { expectEqual, expectError } from "@rbxts/inlay-spec-kit";
import { GuiService } from "@rbxts/services";
import { dialogClient } from "..";
import { addButton, askNow, connect, onScreen, startClient, startServer, track, YES_NO } from "./fixtures";

const { ButtonB, ButtonX } = Enum.KeyCode;

export = () => {
	describe("a notice's closed", () => {
		it("tells the server of a duration that ran out, and of a dismissal at either end", () => {
			const { server, player, client } = connect();
			const handles = ["a", "b", "c"].map((text) => server.show(player, { text, duration: 1 }));
			const results = handles.map(({ closed }) => track(closed));
			sim.advance(0.9);
			expectEqual(results, [[], [], []]);
			sim.advance(0.5);
			client.current.get()!.dismiss();
			handles[2].dismiss();
			sim.step(2);
			expectEqual(results, [["timedOut"], ["dismissed"], ["dismissed"]]);
		});

		it("waits through updates, even after a cancel, and ends when a question takes the key", () => {
			const { server, player, client } = connect();
			const notice = { text: "a", key: "k" };
			server.show(player, notice).closed.cancel();
			const first = server.show(player, notice);
			const results = [first, server.show(player, notice)].map(({ closed }) => track(closed));
			sim.step(3);
			expectEqual(results, [[], []]);
			server.ask(player, { ...notice, choices: YES_NO });
			expectEqual(results, [["replaced"], ["replaced"]]);

			server.show(player, { ...notice, text: "another" });
			first.dismiss();
			sim.step(5);
			expectEqual(client.current.get()?.text, "another");
		});

		it("settles without a client: by a timeout, a departure or the server's end", () => {
			const server = startServer();
			const guest = sim.join();
			const show = (player: Player, timeout?: number) =>
				track(server.show(player, { text: "hi", timeout }).closed);
			const results = [show(sim.serverPlayer, 1), show(guest.serverPlayer), show(sim.serverPlayer)];
			sim.advance(1.1);
			guest.leave();
			sim.step(2);
			results.push(show(guest.serverPlayer));
			expectError(() => show(sim.serverPlayer, 0), "show, timeout");
			server.destroy();
			expectEqual(results, [["timedOut"], ["left"], ["cancelled"], ["left"]]);
		});

		it("stays open while its client restarts", () => {
			const { server, player } = connect();
			const results = track(server.show(player, { text: "hi", duration: 2 }).closed);
			sim.advance(1.5);
			startClient();
			sim.advance(1.5);
			expectEqual(results, []);
			sim.advance(1);
			expectEqual(results, ["timedOut"]);
		});
	});

	describe("a dismissible question", () => {
		function askFromServer() {
			const server = startServer();
			dialogClient();
			const answers = track(server.ask(sim.serverPlayer, { text: "Trade?", choices: YES_NO, dismissible: true }));
			sim.advance(0.7);
			return answers;
		}

		for (const press of ["click", "tap"] as const) {
			it(`closes with a ${press} on its button`, () => {
				sim.setDevices({ touch: true });
				const answers = askFromServer();
				sim[press](onScreen("Close"));
				sim[press](onScreen("Yes"));
				sim.advance(1);
				expectEqual([answers, sim.describeScreen()], [["dismissed"], []]);
			});
		}

		it("closes with a gamepad's B, and gives the selection back", () => {
			const pad = sim.connectGamepad();
			pad.press(ButtonX);
			const previous = addButton();
			sim.select(previous);
			const answers = askFromServer();
			pad.press(ButtonB);
			sim.step(2);
			expectEqual(answers, ["dismissed"]);
			expect(GuiService.SelectedObject).to.equal(previous);
		});

		it("is the only kind that has a button or heeds B", () => {
			const pad = sim.connectGamepad();
			pad.press(ButtonX);
			const answers = askNow();
			pad.press(ButtonB);
			expectEqual([answers.size(), onScreen("Close") === undefined], [0, true]);
		});
	});

	describe("a dismissible notice", () => {
		const NOTICE = { text: "Welcome", duration: math.huge, dismissible: true };

		for (const how of ["click", "tap", "B"] as const) {
			it(`closes with a ${how}, and never takes the selection`, () => {
				sim.setDevices({ touch: true });
				const pad = sim.connectGamepad();
				pad.press(ButtonX);
				const server = startServer();
				dialogClient();
				const results = track(server.show(sim.serverPlayer, NOTICE).closed);
				sim.advance(0.7);
				expectEqual(GuiService.SelectedObject, undefined);
				if (how === "B") pad.press(ButtonB);
				else sim[how](onScreen("Close"));
				sim.advance(1);
				expectEqual([results, sim.describeScreen()], [["dismissed"], []]);
			});
		}

		it("closes as a toast with one B each, and B leaves other notices alone", () => {
			const pad = sim.connectGamepad();
			const client = dialogClient({ visible: 3 });
			for (const dismissible of [true, true, false]) client.show({ ...NOTICE, dismissible });
			sim.advance(0.5);
			for (const left of [2, 1, 1]) {
				pad.press(ButtonB);
				expectEqual(client.showing.get().size(), left);
			}
		});

		it("gets its button when it takes the key of a notice that had none", () => {
			const client = dialogClient();
			client.show({ text: "Saving", key: "save", duration: math.huge });
			sim.advance(0.7);
			client.show({ ...NOTICE, key: "save" });
			sim.advance(1.5);
			sim.click(onScreen("Close"));
			expectEqual(client.current.get(), undefined);
		});
	});
};
