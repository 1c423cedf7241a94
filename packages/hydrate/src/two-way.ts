import {
	describeValue,
	effect,
	fail,
	isWritable,
	state as createState,
	toReadable,
	type Writable,
} from "@rbxts/inlay-core";
import { writeClaim, type Claim } from "./claims";
import { failAt } from "./errors";
import { Ending, onEnd, type Hydration } from "./hydration";
import { PACKAGE } from "./package-name";

/** What `twoWay` returns. */
export interface TwoWay<T> {
	/** @hidden */
	readonly isTwoWay: true;
	/** @hidden */
	readonly state: { readonly peek: () => T; readonly set: (value: T) => void };
}

/**
 * Binds a property or an attribute in both directions: it follows `state`, and what the player or other code puts in
 * it goes into `state`. The state's value wins at the start.
 *
 * @example
 * hydrate(nameBox, { Text: twoWay(name) });
 */
export function twoWay<T>(state: Writable<T>): TwoWay<T> {
	if (!isWritable(state)) fail(PACKAGE, `twoWay: cannot write to ${describeValue(state)}. Pass a state.`);
	return { isTwoWay: true, state: state as never };
}

/** The state of a `twoWay`, or `undefined` for any other table. */
export function twoWayState(value: object): Writable<unknown> | undefined {
	return rawget(value, "isTwoWay") === true ? (rawget(value, "state") as Writable<unknown>) : undefined;
}

/** Keeps a claimed value and a state equal. */
export function bindTwoWay(hydration: Hydration, claim: Claim, state: Writable<unknown>): void {
	const { instance, slot, name } = claim;
	if (!slot.changed) failAt(instance, `: the ${slot.kind} "${name}" cannot be two-way. Pass the state itself.`);

	// A change signal may come late, and does not say who wrote. What the Instance held after the last exchange tells an
	// echo from an edit, also where the engine has rounded what it was given.
	let agreed = claim.value;
	let awaitsEcho = false;
	const edits = createState(0);

	const push = (value: unknown): void => {
		if (value === claim.value) return;
		awaitsEcho = true;
		const [succeeded, problem] = pcall(writeClaim, claim, value);
		if (awaitsEcho && succeeded) agreed = slot.read(instance, name);
		awaitsEcho = false;
		if (!succeeded) error(problem, 0);
	};
	const pull = (): void => {
		const current = slot.read(instance, name);
		if (awaitsEcho) agreed = current;
		awaitsEcho = false;
		if (current === agreed || (current !== current && agreed !== agreed)) return;
		agreed = claim.value = current;
		state.set(current);
		// A state that refuses the edit does not change, so nothing else would put its value back.
		if (!hydration.hasEnded) push(state.peek());
		edits.increment();
	};

	// An edit counts as a change too, since the state may take it and be set back within one batch.
	const readable = toReadable(state);
	const stop = effect(() => {
		edits.get();
		readable.get();
		// Asked directly, because a Writable from elsewhere may announce its changes late.
		push(state.peek());
	});
	const connection = slot.changed(instance, name).Connect(pull);
	claim.pull = pull;
	onEnd(hydration, (ending) => {
		stop();
		connection.Disconnect();
		if (ending !== Ending.Failed) pull();
	});
}
