/// <reference types="@rbxts/testez/globals" />
import { effect, onCleanup, state } from "@rbxts/inlay-core";
import { sim } from "@rbxts/inlay-sim";
import { expectEqual } from "@rbxts/inlay-spec-kit";
import { showTagged, showWhen, type Apply } from "..";
import { frame, screen, visible } from "./fixtures";

function logTo(log: string[], name = ""): Apply {
	return (_, isShown) => {
		effect(() => {
			log.push(`${name}${isShown()}`);
		});
		return () => log.push(`${name}end`);
	};
}

export = () => {
	describe("apply", () => {
		it("replaces the property, with one scope for as long as the element stays", () => {
			const element = frame(screen(), ["Hud"]);
			const log: string[] = [];
			const when = state(false);
			const before = sim.writes(element);
			showTagged("Hud", when, { apply: logTo(log) });
			when.set(true);
			element.RemoveTag("Hud");
			sim.flush();
			when.set(false);
			expectEqual(log, ["false", "true", "end"]);
			expectEqual(sim.writes(element), before);
		});

		it("carries what all rules agree on, and hands over to the rule that remains", () => {
			const element = frame(screen(), ["Hud"]);
			const log: string[] = [];
			const isOpen = state(false);
			showWhen(element, isOpen);
			const stopOlder = showTagged("Hud", true, { apply: logTo(log, "older ") });
			expectEqual(element.Visible, true);
			isOpen.set(true);
			showWhen(element, true, { apply: logTo(log, "newer ") })();
			isOpen.set(false);
			stopOlder();
			expectEqual(
				log.join(),
				"older false, older true, older end, newer true, newer end, older true, older false, older end",
			);
			expectEqual(element.Visible, false);
		});

		it("is the newest rule's, whichever rule took the element first", () => {
			const gui = screen();
			const log: string[] = [];
			const retagged = frame(gui, ["Newer"]);
			showTagged("Older", true, { apply: logTo(log, "older ") });
			showTagged("Newer", true, { apply: logTo(log, "newer ") });
			retagged.AddTag("Older");
			sim.flush();
			expectEqual(log, ["newer true"]);
		});

		it("starts from what all rules agree on, whichever hears of the element first", () => {
			const log: string[] = [];
			showTagged("Before", false);
			showTagged("Hud", true, { apply: logTo(log) });
			showTagged("After", false);
			for (const other of ["Before", "After"]) {
				for (const tags of [
					["Hud", other],
					[other, "Hud"],
				]) {
					frame(screen(), tags);
					const template = frame(game.GetService("ReplicatedStorage"), tags);
					sim.flush();
					template.Parent = screen();
					sim.flush();
				}
			}
			expectEqual(log, table.create(8, "false"));
		});

		it("is given a clone as the designer saved it", () => {
			const gui = screen();
			const element = frame(gui, ["Hud"]);
			showWhen(element, false);
			const copy = element.Clone();
			showWhen(copy, false, { apply: () => {} });
			expectEqual(visible(element, copy), [false, true]);
		});

		it("may throw for one element without harming the rest", () => {
			const gui = screen();
			frame(gui, ["Hud"]).Name = "Broken";
			frame(gui, ["Hud"]);
			const log: string[] = [];
			showTagged("Hud", true, {
				apply: (element, isShown) =>
					element.Name === "Broken" ? error("no fade") : logTo(log)(element, isShown),
			});
			expectEqual(log, ["true"]);
			expectEqual(sim.takeErrors().size(), 1);
		});

		it("may yield past the element's leaving, or untag it, and is still ended", () => {
			const gui = screen();
			frame(gui, ["Slow"]);
			frame(gui, ["Brief"]);
			const log: string[] = [];
			showTagged("Slow", true, {
				apply: () => {
					task.wait(0.1);
					onCleanup(() => log.push("slow"));
				},
			})();
			showTagged("Brief", true, {
				apply: (element) => {
					element.RemoveTag("Brief");
					return () => log.push("brief");
				},
			});
			sim.advance(0.2);
			expectEqual(log, ["brief", "slow"]);
		});
	});
};
