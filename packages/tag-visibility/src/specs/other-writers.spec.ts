/// <reference types="@rbxts/testez/globals" />
import { sim } from "@rbxts/inlay-sim";
import { expectEqual } from "@rbxts/inlay-spec-kit";

export = () => {
	it("warns once in Studio when other code writes a managed property, and never of its own writes", () => {
		const studio = sim.editMode();
		const { state } = studio.import<typeof import("@rbxts/inlay-core")>("@rbxts/inlay-core");
		const { showWhen } = studio.import<typeof import("..")>("@rbxts/inlay-tag-visibility");
		const element = studio.create("Frame", studio.game.GetService("Workspace"));
		const warningsAfter = (change: () => unknown) => {
			change();
			sim.step();
			return sim.takeWarnings();
		};
		const isOpen = state(false);
		const stops = [showWhen(element, isOpen), showWhen(element, () => isOpen.get())];
		for (const _ of $range(1, 4))
			expectEqual(
				warningsAfter(() => isOpen.toggle()),
				[],
			);
		expectEqual(
			warningsAfter(() => stops.forEach((stop) => stop())),
			[],
		);

		showWhen(element, isOpen);
		const [warning] = warningsAfter(() => (element.Visible = true));
		expect(warning.find("other code wrote its Visible")[0]).to.be.ok();
		element.Visible = false;
		expectEqual(
			warningsAfter(() => (element.Visible = true)),
			[],
		);
	});
};
