import type { Simulator } from "@inlay/sim-host/vm/simulator";
import places from "virtual:demos/places";

/** For each demo. A page may hold many, and phones refuse large heaps. */
const HEAP_MEGABYTES = 64;

/** Fetches the VM, the engine and one example, and opens the example on a VM of its own. */
export async function openExample(name: string): Promise<Simulator> {
	const [{ openSimulator }, engine, place] = await Promise.all([
		import("@inlay/sim-host/vm/simulator"),
		import("virtual:demos/engine"),
		places[name](),
	]);
	return openSimulator(engine.default, place.default, HEAP_MEGABYTES);
}
