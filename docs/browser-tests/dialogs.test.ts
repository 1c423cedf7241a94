import assert from "node:assert/strict";
import { test } from "node:test";

import { play } from "./play";
import { DESKTOP, eventually } from "./visit";

const BOUGHT = "Bought! 70 coins left";

function drew(texts: () => Promise<string[]>, pattern: RegExp, expected: string[]) {
	return eventually(async () => {
		const all = await texts();
		assert.deepEqual(
			all.filter((text) => pattern.test(text)),
			expected,
			`Drawn: ${all.join(" | ")}`,
		);
	});
}

test("key-and-door shows both players each dialog in turn", () =>
	play("key-and-door", DESKTOP, async (demo) => {
		const players = [await demo.recordTexts(0), await demo.recordTexts(1)];
		await demo.press("Find both at once");
		for (const texts of players) await drew(texts, / key$/, ["Gold key", "Silver key"]);
	}));

test("confirm-purchase shows its picture, and charges only the player who clicks Buy", () =>
	play("confirm-purchase", DESKTOP, async (demo) => {
		const [first, second] = [await demo.recordTexts(0), await demo.recordTexts(1)];
		await demo.press("Ask everyone");
		await demo.click(demo.screen(1).getByText("Buy", { exact: true }));
		await demo.screen(0).locator('[data-image$="potion.png"]:not(.missing)').waitFor();
		await drew(second, /coins/, ["Buy it for 50 coins?", BOUGHT]);
		await drew(first, /coins/, ["Buy it for 50 coins?"]);
	}));

test("confirm-purchase is answered with the gamepad", () =>
	play("confirm-purchase", DESKTOP, async (demo) => {
		const texts = await demo.recordTexts();
		await demo.press("Gamepad");
		await demo.press("Ask the first player");
		await demo.settles(demo.screen().locator(".selected"));
		await demo.press("A");
		await drew(texts, /Bought/, [BOUGHT]);
	}));
