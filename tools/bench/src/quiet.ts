// A core that is shared with other work can run at half speed for seconds. A fixed loop tells when it does.

const LOOP_LENGTH = 10_000;
/** How many times its best time the loop may take on a quiet machine. */
const SLACK = 1.25;
const CALM_RUNS = 20;

let fastest = math.huge;
let longestWait = 0;

function timeLoop(): number {
	const tally = { sum: 0 };
	const startedAt = os.clock();
	for (const count of $range(1, LOOP_LENGTH)) tally.sum += count * 0.5;
	return os.clock() - startedAt;
}

/** Whether the machine is running as fast as it has been seen to. */
export function isQuiet(): boolean {
	const seconds = math.min(timeLoop(), timeLoop());
	fastest = math.min(fastest, seconds);
	return seconds <= fastest * SLACK;
}

/** Learns the machine's speed for `seconds`, which `awaitQuiet` may then wait for as well. Until then it never waits. */
export function calibrate(seconds: number): void {
	longestWait = seconds;
	const deadline = os.clock() + seconds;
	while (os.clock() < deadline) isQuiet();
}

/** Spins until the machine has been quiet for a moment, or gives up. */
export function awaitQuiet(): void {
	const deadline = os.clock() + longestWait;
	let calmRuns = 0;
	while (calmRuns < CALM_RUNS && os.clock() < deadline) calmRuns = isQuiet() ? calmRuns + 1 : 0;
}
