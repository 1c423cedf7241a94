import { nameType, robloxTypeOf } from "../datatypes/type-names";
import { Handler, notSimulated, raise, withMetatable } from "../luau";
import { log, Machine } from "../world/machine";
import { MAX_EVENT_DEPTH, ThreadOwner } from "../world/scheduler";

interface Listener {
	/** A function to run on a new thread, or a thread in `Wait`. */
	readonly target: Handler | thread;
	readonly owner: ThreadOwner;
	readonly once: boolean;
	readonly disconnect: () => void;
	connected: boolean;
	/** Set by `Disconnect`, which drops queued calls, but not by `Destroy`, which lets them run. */
	silenced: boolean;
}

/** The engine's side of an RBXScriptSignal. */
export class Signal {
	/** Called after each new connection. */
	onConnect?: () => void;
	readonly listeners: Listener[] = [];
	private depth = 0;

	constructor(
		private readonly machine: Machine,
		readonly name: string,
	) {}

	/** Adds a listener on behalf of the running script. */
	listen(target: Handler | thread, once: boolean): Listener {
		const owner = this.machine.world.scheduler.owners.get(coroutine.running()) ?? this.machine.owner;
		const listener: Listener = {
			target,
			owner,
			once,
			connected: true,
			silenced: false,
			disconnect: () => {
				listener.silenced = true;
				this.remove(listener);
			},
		};
		this.listeners.push(listener);
		owner.connections?.add(listener.disconnect);
		this.machine.counts.connections++;
		this.onConnect?.();
		return listener;
	}

	/** Calls the listeners, newest first: now, or at the next resumption point under Deferred. */
	fire(...args: unknown[]): void {
		this.fireWith(args);
	}

	/** As `fire`, with the arguments in a list. */
	fireWith(args: ReadonlyArray<unknown>): void {
		if (this.listeners.isEmpty()) return;
		const { mode, scheduler } = this.machine.world;
		if (this.depth >= MAX_EVENT_DEPTH) return this.reportTooDeep();
		const listeners = table.clone(this.listeners);
		this.depth++;
		for (const index of $range(listeners.size() - 1, 0, -1)) {
			const listener = listeners[index];
			if (mode === "Immediate") {
				if (listener.connected) this.call(listener, args);
			} else if (!scheduler.deferEvent(() => this.call(listener, args))) {
				this.reportTooDeep();
			}
		}
		this.depth--;
	}

	/** Drops every connection as `Destroy` does. */
	disconnectAll(): void {
		for (const index of $range(this.listeners.size() - 1, 0, -1)) this.remove(this.listeners[index]);
	}

	private call(listener: Listener, args: ReadonlyArray<unknown>): void {
		if (listener.silenced) return;
		if (listener.once) listener.disconnect();
		const { scheduler } = this.machine.world;
		const { target } = listener;
		if (typeIs(target, "thread")) scheduler.resume(target, args);
		else scheduler.spawn(target, listener.owner, args);
	}

	private remove(listener: Listener): void {
		if (!listener.connected) return;
		listener.connected = false;
		this.listeners.remove(this.listeners.indexOf(listener));
		listener.owner.connections?.delete(listener.disconnect);
		this.machine.counts.connections--;
	}

	private reportTooDeep(): void {
		log(this.machine, "error", `Maximum event re-entrancy depth exceeded for ${this.name}`);
	}
}

/** The key under which a script's view holds the engine object. No script can name it. */
const INNER = {};

function innerOf<T>(view: unknown, typeName: string, member: string): T {
	if (robloxTypeOf(view) !== typeName) raise(`Expected ':' not '.' calling member function ${member}`);
	return rawget(view as object, INNER) as T;
}

function refuseWrite(_: object, key: unknown): never {
	raise(`${tostring(key)} cannot be assigned to`);
}

function disconnect(view: unknown): void {
	innerOf<Listener>(view, "RBXScriptConnection", "Disconnect").disconnect();
}

const connectionMetatable = {
	__index: (view: object, key: unknown): unknown => {
		if (key === "Connected") return (rawget(view, INNER) as Listener).connected;
		if (key === "Disconnect" || key === "disconnect") return disconnect;
		raise(`${tostring(key)} is not a valid member of RBXScriptConnection`);
	},
	__newindex: refuseWrite,
	__tostring: (): string => "Connection",
};
nameType(connectionMetatable, "RBXScriptConnection");

function connector(member: string, once: boolean): Handler {
	return (view, handler) => {
		const signal = innerOf<Signal>(view, "RBXScriptSignal", member);
		if (!typeIs(handler, "function")) raise("Attempt to connect failed: Passed value is not a function");
		return withMetatable(new Map([[INNER, signal.listen(handler, once)]]), connectionMetatable);
	};
}

const signalMethods = new Map<unknown, Handler>([
	["Connect", connector("Connect", false)],
	["connect", connector("connect", false)],
	["Once", connector("Once", true)],
	["ConnectParallel", () => notSimulated("ConnectParallel")],
	[
		"Wait",
		(view) => {
			innerOf<Signal>(view, "RBXScriptSignal", "Wait").listen(coroutine.running(), true);
			return coroutine.yield();
		},
	],
]);

signalMethods.set("wait", signalMethods.get("Wait")!);

const signalMetatable = {
	__index: (_: object, key: unknown): Handler =>
		signalMethods.get(key) ?? raise(`${tostring(key)} is not a valid member of RBXScriptSignal`),
	__newindex: refuseWrite,
	__eq: (a: object, b: object): boolean => rawget(a, INNER) === rawget(b, INNER),
	__tostring: (view: object): string => `Signal ${(rawget(view, INNER) as Signal).name}`,
};
nameType(signalMetatable, "RBXScriptSignal");

/** A script's view of a signal. As in Roblox, two views are `==` but not the same table key. */
export function exposeSignal(signal: Signal): RBXScriptSignal {
	return withMetatable(new Map([[INNER, signal]]), signalMetatable);
}

/** The signal behind a script's view of it. */
export function signalBehind(view: RBXScriptSignal): Signal {
	return innerOf(view, "RBXScriptSignal", "Connect");
}
