import { robloxTypeOf } from "../datatypes/type-names";
import { Enum } from "../enums";
import { argument } from "../instances/arguments";
import { modelClass } from "../instances/class-model";
import { Node } from "../instances/node";
import { Handler, raise } from "../luau";
import { Machine, perMachine } from "../world/machine";
import { createInput, inputStateOf, inputTypeOf, keyCodeOf } from "./input-object";

const DEFAULT_PRIORITY = Enum.ContextActionPriority.Default.Value;
const { KeyCode } = Enum;
const SUNK_BY_CONTROLS: ReadonlyArray<EnumItem> = [KeyCode.Thumbstick1, KeyCode.ButtonA];
const CONTROL_KEYS = ["W", "A", "S", "D", "Up", "Down", "Left", "Right", "Space", "Thumbstick2"] as const;

const PLAYER_ACTION_KEYS = new Map<EnumItem, EnumItem[]>([
	[Enum.PlayerActions.CharacterForward, [KeyCode.W, KeyCode.Up]],
	[Enum.PlayerActions.CharacterBackward, [KeyCode.S, KeyCode.Down]],
	[Enum.PlayerActions.CharacterLeft, [KeyCode.A]],
	[Enum.PlayerActions.CharacterRight, [KeyCode.D]],
	[Enum.PlayerActions.CharacterJump, [KeyCode.Space]],
]);

interface Action {
	/** Absent for the default character and camera controls. */
	readonly name?: string;
	readonly priority: number;
	readonly order: number;
	readonly inputs: ReadonlyArray<EnumItem>;
	readonly hasTouchButton?: boolean;
	/** Returns whether the input was sunk. */
	readonly handle: (state: Enum.UserInputState, input: Node) => boolean;
	/** The keys or input types whose beginning it has seen, but not yet their end. */
	readonly inProgress: Set<EnumItem>;
}

/** A client's bound actions, in the order in which they are offered input. */
export const actionsOf = perMachine(() => {
	const reachedControls = new Array<Enum.KeyCode>();
	const controls: Action = {
		priority: DEFAULT_PRIORITY,
		order: 0,
		inputs: [...SUNK_BY_CONTROLS, ...CONTROL_KEYS.map((name) => KeyCode[name])],
		inProgress: new Set(),
		handle: (state, input) => {
			const isRelease = state === Enum.UserInputState.End || state === Enum.UserInputState.Cancel;
			if (!isRelease) reachedControls.push(keyCodeOf(input));
			return SUNK_BY_CONTROLS.includes(keyCodeOf(input));
		},
	};
	return { stack: [controls], bindCount: 0, reachedControls };
});

/** Offers an input to the bound actions until one sinks it, and returns whether one did. */
export function runActions(machine: Machine, input: Node): boolean {
	const { stack } = actionsOf(machine);
	const state = inputStateOf(input);
	for (const action of table.clone(stack)) {
		const match = action.inputs.find((item) => item === keyCodeOf(input) || item === inputTypeOf(input));
		if (match === undefined || !stack.includes(action)) continue;
		if (state === Enum.UserInputState.Begin) action.inProgress.add(match);
		else if (state !== Enum.UserInputState.Change) action.inProgress.delete(match);
		if (action.handle(state, input)) return true;
	}
	return false;
}

function cancel(machine: Machine, action: Action, inputs: ReadonlyArray<EnumItem>): void {
	if (inputs.filter((item) => action.inProgress.delete(item)).isEmpty()) return;
	action.handle(Enum.UserInputState.Cancel, createInput(machine, { UserInputState: Enum.UserInputState.Cancel }));
}

function findAction(machine: Machine, name: unknown): Action | undefined {
	const wanted = argument(name, "string");
	return actionsOf(machine).stack.find((action) => action.name === wanted);
}

function unbind({ machine }: Node, name: unknown): void {
	const action = findAction(machine, name);
	if (!action) return;
	const { stack } = actionsOf(machine);
	stack.remove(stack.indexOf(action));
	machine.counts.connections--;
	cancel(machine, action, action.inputs);
}

/** Runs a script's handler on a thread of its own. One that returns nothing, or yields, sinks the input. */
function handlerFor(machine: Machine, name: string, handler: Handler): Action["handle"] {
	const { scheduler } = machine.world;
	const owner = scheduler.owners.get(coroutine.running()) ?? machine.owner;
	return (state, input) => {
		let result: unknown;
		const body = (): void => {
			result = handler(name, state, input.proxy);
		};
		scheduler.resume(scheduler.createThread(body, owner), []);
		return owner.alive && result !== Enum.ContextActionResult.Pass;
	};
}

/** Puts the keys of the default controls in place of each of `Enum.PlayerActions`. */
function keysFor(inputs: EnumItem[]): EnumItem[] {
	const keys: EnumItem[] = [];
	for (const item of inputs) for (const key of PLAYER_ACTION_KEYS.get(item) ?? [item]) keys.push(key);
	return keys;
}

function bind(
	service: Node,
	name: string,
	handler: unknown,
	touchButton: unknown,
	priority: unknown,
	inputs: EnumItem[],
): void {
	const { machine } = service;
	if (machine.role === "server") raise("BindAction can only be called from a local script");
	for (const item of inputs) {
		if (robloxTypeOf(item) !== "EnumItem") raise(`BindAction: invalid input type ${tostring(item)}`);
	}
	const actions = actionsOf(machine);
	const action: Action = {
		name: argument(name, "string"),
		priority: argument(priority, "number", 4),
		order: ++actions.bindCount,
		inputs: keysFor(inputs),
		hasTouchButton: argument(touchButton, "boolean", 3),
		handle: handlerFor(machine, name, argument(handler, "function", 2) as Handler),
		inProgress: new Set(),
	};
	unbind(service, name);
	const covered = actions.stack.filter((other) => other.priority <= action.priority);
	actions.stack.insert(actions.stack.size() - covered.size(), action);
	// A binding that is never undone is a leak, so it counts as a connection.
	machine.counts.connections++;
	for (const other of covered) cancel(machine, other, action.inputs);
}

function infoOf({ inputs, priority, order, hasTouchButton }: Action): object {
	return { inputTypes: [...inputs], priorityLevel: priority, stackOrder: order, createTouchButton: hasTouchButton };
}

modelClass("ContextActionService", {
	methods: {
		BindAction: (node, name: string, handler: unknown, touchButton: unknown, ...inputs: EnumItem[]) =>
			bind(node, name, handler, touchButton, DEFAULT_PRIORITY, inputs),
		BindActionAtPriority: (
			node,
			name: string,
			handler: unknown,
			touchButton: unknown,
			priority: unknown,
			...inputs: EnumItem[]
		) => bind(node, name, handler, touchButton, priority, inputs),
		UnbindAction: unbind,
		// An action's touch button is Roblox's own GUI, which is not made.
		GetButton: () => undefined,
		SetDescription: () => undefined,
		SetImage: () => undefined,
		SetPosition: () => undefined,
		SetTitle: () => undefined,
		GetBoundActionInfo: ({ machine }, name: unknown) => {
			const action = findAction(machine, name);
			return action ? infoOf(action) : {};
		},
		GetAllBoundActionInfo: ({ machine }) => {
			const all = new Map<string, object>();
			for (const action of actionsOf(machine).stack)
				if (action.name !== undefined) all.set(action.name, infoOf(action));
			return all;
		},
	},
});
