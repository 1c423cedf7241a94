import assert from "node:assert/strict";
import { test } from "node:test";

import { arrives, play } from "./play";
import { DESKTOP, eventually } from "./visit";

for (const name of ["with-roact", "with-fusion", "with-react", "with-vide"]) {
	test(`${name} fills its bar on a click, follows a drag, and changes its hint with the device`, () =>
		play(name, DESKTOP, async (demo) => {
			const [title, train] = [demo.object("Title"), demo.object("Train")];
			const barWidth = async () => (await demo.object("Bar").boundingBox())!.width;
			const emptyWidth = await barWidth();
			await demo.click(train);
			await eventually(async () => assert.ok((await barWidth()) > emptyWidth + 20));

			const [x, y] = await demo.centerOf(title);
			await demo.hold([x, y], [x - 100, y - 20]);
			await arrives(demo, title, [x - 100, y - 20]);
			await demo.page.mouse.up();

			const mouseHint = await train.innerText();
			await demo.press("Touch");
			await eventually(async () => assert.notEqual(await train.innerText(), mouseHint));
		}));
}

test("mixed shows a change from any panel in all three", () =>
	play("mixed", DESKTOP, async (demo) => {
		for (const [button, coins] of [
			["Earn 10", "110 coins"],
			["Spend 25", "85 coins"],
		]) {
			await demo.click(demo.screen().getByText(button));
			await eventually(async () =>
				assert.deepEqual(await demo.object("Coins").allInnerTexts(), [coins, coins, coins]),
			);
		}
	}));
