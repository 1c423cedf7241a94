import assert from "node:assert/strict";
import { test } from "node:test";

import { play } from "./play";
import { DESKTOP } from "./visit";

test("key-and-door shows both players each dialog in turn, with its picture", () =>
	play("key-and-door", DESKTOP, async (demo) => {
		const watch = async (player: number) => {
			await demo.shows("Gold key", player);
			await demo.screen(player).locator('[data-image$="key.png"]:not(.missing)').waitFor();
			await demo.shows("Silver key", player);
		};
		await Promise.all([watch(0), watch(1), demo.press("Find both at once")]);
	}));

test("confirm-purchase charges only the player who clicks Buy", () =>
	play("confirm-purchase", DESKTOP, async (demo) => {
		await demo.press("Ask everyone");
		await demo.shows("Buy it for 50 coins?", 0);
		await demo.click(demo.screen(1).getByText("Buy", { exact: true }));
		await demo.shows("Bought! 70 coins left", 1);
		assert.equal(await demo.screen(0).getByText("Bought").count(), 0);
	}));

test("confirm-purchase is answered with the gamepad", () =>
	play("confirm-purchase", DESKTOP, async (demo) => {
		await demo.press("Gamepad");
		await demo.press("Ask the first player");
		await (await demo.screen().locator(".selected").elementHandle())!.waitForElementState("stable");
		await demo.press("A");
		await demo.shows("Bought! 70 coins left");
	}));
