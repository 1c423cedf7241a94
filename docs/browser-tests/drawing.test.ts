import assert from "node:assert/strict";
import { test } from "node:test";

import type { Place } from "@inlay/sim-host/place";

import { DemoPage } from "./demo-page";
import { styleOf } from "./play";
import { DESKTOP, eventually, visit } from "./visit";

const PRELUDE = `
	local gui = Instance.new("ScreenGui")
	gui.ResetOnSpawn, gui.ZIndexBehavior = false, Enum.ZIndexBehavior.Sibling
	gui.Parent = game.Players.LocalPlayer.PlayerGui
	local function add(className, parent, properties)
		local object = Instance.new(className)
		for key, value in properties do object[key] = value end
		object.Parent = parent
		return object
	end
	local px = UDim2.fromOffset
`;

/** Runs a client script in place of the like button's game. */
function draw(script: string, use: (demo: DemoPage) => Promise<void>) {
	const holder = (className: string, child: Place["root"]) => ({ name: className, className, children: [child] });
	const main = { name: "Main", className: "LocalScript", source: "main.luau", children: [] };
	const place: Place = {
		root: holder("DataModel", holder("StarterPlayer", holder("StarterPlayerScripts", main))),
		sources: { "main.luau": PRELUDE + script },
	};
	return visit("gallery.html#like-button", DESKTOP, async (page) => {
		const body = `export default ${JSON.stringify(place)}`;
		await page.route("**/like-button.*.js", (route) => route.fulfill({ contentType: "text/javascript", body }));
		await page.reload();
		await use(await new DemoPage(page, "like-button").open());
	});
}

/** The name of the object that is in front at a point of the game's display. */
function nameAt(demo: DemoPage, x: number, y: number) {
	return demo.screen().evaluate(
		(screen, point) => {
			const { left, top, width } = screen.getBoundingClientRect();
			const front = document.elementFromPoint(left + (point.x * width) / 720, top + (point.y * width) / 720);
			return (front as HTMLElement).dataset.name;
		},
		{ x, y },
	);
}

test("objects are ordered by ZIndex, clipped, rounded and turned", () =>
	draw(
		`add("Frame", gui, { Name = "Front", ZIndex = 2, Position = px(20, 20), Size = px(40, 40) })
		local back = add("Frame", gui, { Name = "Back", Size = px(100, 100), ClipsDescendants = true })
		add("Frame", back, { Name = "Clipped", Position = px(80, 0), Size = px(100, 40) })
		add("UICorner", add("Frame", gui, { Name = "Round", Position = px(200, 0), Size = px(100, 100) }), { CornerRadius = UDim.new(0.5, 0) })
		add("Frame", gui, { Name = "Turned", Position = px(400, 90), Size = px(200, 20), Rotation = 90 })
		local group = add("CanvasGroup", gui, { Name = "Group", Position = px(0, 120), Size = px(100, 100), GroupTransparency = 0.75 })
		add("UICorner", group, { CornerRadius = UDim.new(0.5, 0) })
		add("Frame", group, { Name = "Member", Size = px(100, 100) })`,
		async (demo) => {
			await demo.object("Member").waitFor();
			const expected: [number, number, string?][] = [
				[40, 40, "Front"],
				[10, 10, "Back"],
				[90, 10, "Clipped"],
				[120, 10],
				[250, 50, "Round"],
				[205, 5],
				[500, 20, "Turned"],
				[420, 100],
				[50, 170, "Member"],
				[5, 125],
			];
			for (const [x, y, name] of expected) assert.equal(await nameAt(demo, x, y), name, `at ${x},${y}`);
			const groupSlot = demo.object("Group").locator("..");
			assert.equal(await styleOf(groupSlot, "opacity"), "0.25");
			assert.equal(await groupSlot.locator('[data-name="Member"]').count(), 1);
		},
	));

test("rich text is styled, and any other markup stays text", () =>
	draw(
		`local hostile = '<img src=x onerror="alert(1)">'
		add("TextLabel", gui, { Name = "Plain", Size = px(300, 30), Text = "<b>plain</b>" })
		add("TextLabel", gui, { Name = "Malformed", Position = px(0, 40), Size = px(300, 30), RichText = true, Text = hostile })
		add("TextLabel", gui, { Name = "Rich", Position = px(0, 80), Size = px(300, 30), RichText = true,
			Text = '<b>bold</b> <font color="#ff0000">red</font> &lt;i&gt;' })`,
		async (demo) => {
			await demo.shows("<b>plain</b>");
			await demo.shows('<img src=x onerror="alert(1)">');
			assert.equal(await demo.object("Rich").innerText(), "bold red <i>");
			assert.equal(await styleOf(demo.screen().getByText("bold", { exact: true }), "font-weight"), "700");
			assert.equal(await styleOf(demo.screen().getByText("red", { exact: true }), "color"), "rgb(255, 0, 0)");
		},
	));

test("the wheel scrolls a ScrollingFrame and not the page", () =>
	draw(
		`local list = add("ScrollingFrame", gui, { Name = "List", Size = px(200, 100), CanvasSize = px(0, 400) })
		add("Frame", list, { Name = "Below", Position = px(0, 150), Size = px(100, 40) })`,
		async (demo) => {
			await demo.object("List").hover();
			const before = await demo.screen().boundingBox();
			assert.equal(await demo.object("Below").count(), 0);
			await demo.page.mouse.wheel(0, 120);
			await eventually(async () => assert.equal(await nameAt(demo, 50, 30), "Below"));
			assert.deepEqual(await demo.screen().boundingBox(), before);
		},
	));

test("a script's error appears under the demo, which keeps running", () =>
	draw(
		`local button = add("TextButton", gui, { Name = "Go", Size = px(100, 40) })
		button.Activated:Connect(function() button.Text = "Clicked" end)
		error("something broke")`,
		async (demo) => {
			await eventually(async () =>
				assert.match((await demo.problems()).join(), /main\.luau:\d+: something broke/),
			);
			await demo.click(demo.object("Go"));
			await demo.shows("Clicked");
		},
	));

test("a demo runs no frames while it is out of view", () =>
	draw(
		`local label, frames = add("TextLabel", gui, { Name = "Frames", Size = px(100, 40) }), 0
		game:GetService("RunService").Heartbeat:Connect(function() frames += 1 label.Text = frames end)`,
		async (demo) => {
			const count = async () => Number(await demo.object("Frames").textContent());
			await eventually(async () => assert.ok((await count()) > 5));
			await demo.page.evaluate(() => scrollTo(0, document.body.scrollHeight));
			await demo.root.and(demo.page.locator('[data-status="paused"]')).waitFor();
			const paused = await count();
			await demo.frames(10);
			assert.equal(await count(), paused);
			await demo.open();
			await eventually(async () => assert.ok((await count()) > paused));
		},
	));
