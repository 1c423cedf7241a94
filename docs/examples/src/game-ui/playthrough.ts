import { sim } from "@rbxts/inlay-testing";

import type { Show } from "../launcher/playback";

/** Earns coins from Mira, and spends them in her shop. */
export function play(show: Show): void {
	sim.click(sim.findByText("Talk to Mira"));
	sim.advance(3);
	show("Mira speaks");

	sim.click(sim.findByName("Continue"));
	sim.advance(4);
	sim.click(sim.findByText("I'll light them"));
	sim.advance(3);
	sim.click(sim.findByName("Continue"));
	sim.advance(1);
	sim.click(sim.findByText("Shop"));
	sim.advance(1);
	sim.type(sim.findByName<TextBox>("Search"), "frost sword legendary\n");
	sim.advance(1);
	show("After her errand, and a search of the shop");

	sim.click(sim.findByText("Frost Sword of Kings"));
	sim.advance(1.5);
	sim.click(sim.findByText("Buy"));
	sim.advance(1);
	sim.click(sim.findByName("Close"));
	sim.advance(1);
	show("After buying a sword");
}
