import { signalModeOf } from "@inlay/sim-host/game";
import type { LiveCall, LiveFrame } from "@inlay/sim-host/live";
import type { Place } from "@inlay/sim-host/place";
import { trimTraceback } from "@inlay/sim-host/traceback";
import { explainStop, GuardedSimulator } from "@inlay/sim-host/vm/guarded-simulator";

import type { PlayReply, PlayRequest } from "./protocol";

/** A page does not always say that it has gone, so past this many the one that has been idle longest is ended. */
const MAX_SESSIONS = 4;

/** The running games, one for each open page. They run here, so that a page gets pictures and never the game's code. */
export class Sessions {
	/** What a session that starts now plays. */
	place?: Place;
	/** The most recently used is last. */
	private readonly open = new Map<string, { simulator: GuardedSimulator; place: Place }>();

	constructor(private readonly timeout: number) {}

	async play({ session, calls }: PlayRequest): Promise<PlayReply> {
		const game = this.open.get(session) ?? (calls[0]?.[0] === "startLive" ? this.start() : undefined);
		if (!game) return { frames: [], problem: "This game is no longer running." };
		this.open.delete(session);
		this.open.set(session, game);
		for (const oldest of [...this.open.keys()].slice(0, -MAX_SESSIONS)) this.close(oldest);

		const frames: LiveFrame[] = [];
		try {
			for (const call of calls) {
				if (!this.open.has(session)) break;
				const frame = await runCall(game.simulator, game.place, call);
				if (frame) frames.push(frame);
			}
			return { frames };
		} catch (problem) {
			this.close(session);
			return { frames, problem: explainStop(problem) };
		} finally {
			// It may have been closed while its thread was starting.
			if (!this.open.has(session)) game.simulator.close();
		}
	}

	close(session: string): void {
		this.open.get(session)?.simulator.close();
		this.open.delete(session);
	}

	private start(): { simulator: GuardedSimulator; place: Place } | undefined {
		return this.place && { simulator: new GuardedSimulator(this.place, this.timeout), place: this.place };
	}
}

async function runCall(simulator: GuardedSimulator, place: Place, call: LiveCall): Promise<LiveFrame | undefined> {
	if (call[0] === "stepLive") {
		const frame = await simulator.run("stepLive", call[1]);
		for (const line of frame.output) if (line.kind !== "print") line.text = trimTraceback(line.text);
		return frame;
	}
	if (call[0] === "startLive") call[6] = signalModeOf(place);
	const [command, ...args] = call;
	await simulator.run(command, ...args);
}
