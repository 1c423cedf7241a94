import type { Simulator } from "@inlay/sim-host/vm/simulator";
import places from "virtual:demos/places";

/** Shared by all the demos of a page. Phones refuse much more. */
const HEAP_MEGABYTES = 256;

let latestOpening: Promise<unknown> = Promise.resolve();

/** Fetches the VM, the engine and one example, and opens the example on a VM of its own. */
export async function openExample(name: string): Promise<Simulator> {
	const [{ openSimulator }, engine, place] = await Promise.all([
		import("@inlay/sim-host/vm/simulator"),
		import("virtual:demos/engine"),
		places[name](),
	]);
	// The first opening sizes the heap, so no other may overlap it.
	const opening = latestOpening.then(() => openSimulator(engine.default, place.default, HEAP_MEGABYTES));
	latestOpening = opening.catch(() => undefined);
	return opening;
}
