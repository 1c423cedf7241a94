import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

import { allDemos, sourcePath } from "../.vitepress/demos/examples";
import { play } from "./play";
import { DESKTOP } from "./visit";

for (const { name, players, files } of allDemos()) {
	test(`${name} draws on every device and size, through a respawn and a reset, beside its source`, () =>
		play(name, DESKTOP, async (demo) => {
			assert.equal(await demo.root.locator(".demo-screen").count(), players);
			for (const label of ["Touch", "Phone size", "Gamepad", "Respawn", "Desktop size", "Mouse", "Reset"]) {
				await demo.press(label);
				// A dialog example shows nothing until its server does something.
				const action = demo.root.locator(".demo-actions button").last();
				if ((await action.count()) > 0) await action.click();
				for (let player = 0; player < players; player++) {
					await demo.screen(player).locator(".gui-object:visible").first().waitFor();
				}
				assert.equal(await demo.root.locator(".gui-picture.missing").count(), 0, "an image has no art");
				assert.deepEqual(await demo.problems(), [], `after ${label}`);
			}

			const shown = await demo.root.locator(".demo-source code").allTextContents();
			files.forEach((file, index) => {
				const written = readFileSync(sourcePath(name, file.split("#")[0]), "utf8");
				assert.ok(
					shown[index] && codeOf(written).includes(codeOf(shown[index])),
					`${file} is not what is shown`,
				);
			});
		}));
}

/** A region is shown without its markers and its indentation. */
function codeOf(source: string) {
	return source.replace(/^.*#(end)?region.*$/gm, "").replace(/\s+/g, "");
}
