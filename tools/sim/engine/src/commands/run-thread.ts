import type { Session } from "../driver/sim";
import { log } from "../world/machine";

const TIME_LIMIT_SECONDS = 120;

/** Runs `body` as a client script would, stepping frames for as long as it waits. */
export function runToEnd({ sim, client }: Session, body: () => void): void {
	const { scheduler } = client.world;
	const thread = scheduler.createThread(body, client.owner);
	scheduler.resume(thread, []);
	const deadline = scheduler.now + TIME_LIMIT_SECONDS;
	while (!scheduler.hasEnded(thread) && scheduler.now < deadline) sim.step();
	if (coroutine.status(thread) !== "dead") {
		log(client, "error", debug.traceback(thread, `Still waiting after ${TIME_LIMIT_SECONDS} simulated seconds`));
	}
	sim.flush();
}
