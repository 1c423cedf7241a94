import { Enum } from "../enums";
import { Node } from "../instances/node";
import { assign, plainPropertyOf } from "../instances/properties";
import { readStub, stubOf } from "../instances/stubs";
import { perMachine } from "../world/machine";
import { ease } from "./easing";
import { interpolate } from "./interpolate";

/** Absorbs the rounding of a TweenInfo's times to 32 bits. */
const TIME_SLACK = 1e-6;

/** Some properties of an Instance on their way to goals. */
export interface Playback {
	readonly target: Node;
	readonly info: TweenInfo;
	readonly goals: ReadonlyMap<string, unknown>;
	readonly onState: (state: Enum.PlaybackState) => void;
	state: Enum.PlaybackState;
	elapsed: number;
	/** Read when the first delay ends. */
	starts?: Map<string, unknown>;
}

/** What is playing or delayed, oldest first. */
const runningOf = perMachine((machine): Playback[] => {
	const running: Playback[] = [];
	machine.hooks.frameStart.push((deltaTime) => {
		for (const playback of table.clone(running)) if (isRunning(playback)) advance(playback, deltaTime);
	});
	return running;
});

function isRunning({ state }: Playback): boolean {
	return state === Enum.PlaybackState.Playing || state === Enum.PlaybackState.Delayed;
}

function enter(playback: Playback, state: Enum.PlaybackState): void {
	if (playback.state === state) return;
	const running = runningOf(playback.target.machine);
	const wasRunning = isRunning(playback);
	playback.state = state;
	if (wasRunning && !isRunning(playback)) running.remove(running.indexOf(playback));
	else if (!wasRunning && isRunning(playback)) running.push(playback);
	playback.onState(state);
}

function readStarts({ target, goals }: Playback): Map<string, unknown> {
	const starts = new Map<string, unknown>();
	for (const [name, goal] of goals) {
		const stub = stubOf(target, name);
		const start = stub ? readStub(stub, target, target.info.members.get(name)!) : plainPropertyOf(target, name);
		// An inert property may have no value yet.
		starts.set(name, start ?? goal);
	}
	return starts;
}

function show(playback: Playback, time: number): void {
	const { target, goals, info } = playback;
	const starts = (playback.starts ??= readStarts(playback));
	const alpha = time === 0 || time === 1 ? time : ease(time, info.EasingStyle, info.EasingDirection);
	for (const [name, goal] of goals) {
		const value = interpolate(starts.get(name), goal, alpha);
		const stub = stubOf(target, name);
		if (stub) stub.written.set(target, { value });
		else assign(target, target.info.members.get(name)!, value);
	}
}

function advance(playback: Playback, deltaTime: number): void {
	const { Time, DelayTime, RepeatCount, Reverses } = playback.info;
	const cycle = DelayTime + Time * (Reverses ? 2 : 1);
	const elapsed = (playback.elapsed += deltaTime);
	const rest = Reverses ? 0 : 1;
	if (cycle <= 0 || (RepeatCount >= 0 && elapsed + TIME_SLACK >= cycle * (RepeatCount + 1))) {
		show(playback, rest);
		// A change handler may have cancelled it, or started it again.
		if (isRunning(playback) && playback.elapsed === elapsed) enter(playback, Enum.PlaybackState.Completed);
		return;
	}
	const moved = (elapsed % cycle) - DelayTime;
	enter(playback, moved < 0 ? Enum.PlaybackState.Delayed : Enum.PlaybackState.Playing);
	if (!isRunning(playback)) return;
	if (moved >= 0) show(playback, moved > Time ? 2 - moved / Time : moved / Time);
	else if (elapsed >= cycle) show(playback, rest);
}

/** What is running on the same Instance and moves one of the same properties. */
export function rivalsOf(playback: Playback): Playback[] {
	const { target, goals } = playback;
	return runningOf(target.machine).filter(
		(other) => other !== playback && other.target === target && [...goals].some(([name]) => other.goals.has(name)),
	);
}

/** Starts or resumes a playback, in place of its rivals. */
export function play(playback: Playback): void {
	if (isRunning(playback)) return;
	const rivals = rivalsOf(playback);
	if (playback.state !== Enum.PlaybackState.Paused) {
		playback.elapsed = 0;
		playback.starts = playback.info.DelayTime > 0 ? undefined : readStarts(playback);
	}
	enter(playback, playback.starts ? Enum.PlaybackState.Playing : Enum.PlaybackState.Delayed);
	for (const rival of rivals) cancel(rival);
}

/** Stops a playback that is past its delay, keeping its progress. */
export function pause(playback: Playback): void {
	if (playback.state === Enum.PlaybackState.Playing) enter(playback, Enum.PlaybackState.Paused);
}

/** Stops a playback, leaving the properties where they are. */
export function cancel(playback: Playback): void {
	if (isRunning(playback) || playback.state === Enum.PlaybackState.Paused)
		enter(playback, Enum.PlaybackState.Cancelled);
}
