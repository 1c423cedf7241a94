// A spring that has lost its last observer sleeps: nothing upstream holds it, so it needs no owner. One that never had
// an observer stays awake, as does one that is woken by a read, since it is being polled.
import { batch, callSafely } from "@rbxts/inlay-core";
import { expire, isObserved } from "./cells";
import { extrasOf, Phase, schedule } from "./drive";
import type { Driven, Extras } from "./drive";
import { letGo, takeUp } from "./follow";

const NO_EXTRAS: Extras = {};

/** Springs that follow springs sleep and wake in a chain, which may be longer than the call stack. */
const changing: Driven[] = [];

function completeChange(spring: Driven): void {
	if (spring.phase === Phase.Destroyed) return;
	schedule(spring);
	const { asleep, velocity, settled } = extrasOf(spring);
	if (!asleep) return takeUp(spring);
	letGo(spring);
	// A read through a computed has to reach the spring to wake it.
	expire(spring);
	if (velocity) expire(velocity);
	if (settled) expire(settled);
}

function completeChanges(): void {
	let done = 0;
	// The list grows meanwhile.
	while (done < changing.size()) callSafely(completeChange, changing[done++]);
	changing.clear();
}

function setAsleep(spring: Driven, asleep: true | undefined): void {
	extrasOf(spring).asleep = asleep;
	batch(() => {
		if (changing.push(spring) === 1) completeChanges();
	});
}

/** Makes a sleeping spring follow its goal and tuning again, from where it is. */
export function wake(spring: Driven): void {
	const extras = spring.extras;
	if (extras && extras.asleep) setAsleep(spring, undefined);
}

/** Wakes a spring or puts it to sleep, after it or one of its gauges has gained or lost observers. */
export function reviewObservers(spring: Driven): void {
	const { goal, tuning, asleep, velocity, settled, arrivals } = spring.extras || NO_EXTRAS;
	const observed =
		isObserved(spring) ||
		(velocity && isObserved(velocity)) ||
		(settled && isObserved(settled)) ||
		(arrivals && isObserved(arrivals));
	if (observed) wake(spring);
	else if (!asleep && (goal || tuning || spring.oscillator.damping === 0)) setAsleep(spring, true);
}
