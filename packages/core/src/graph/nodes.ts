import type { Dispose } from "../types";

// Luau sizes a table in powers of two, so the fields are counted: a state starts with two, a watcher with four and a
// computed with up to eight. Optional fields are added only to the nodes that need them. `false` marks an empty field that
// is written often, since a field that holds nil is slower to reach.

/** How far a node can be trusted. A write only ever raises a status, and never beyond `Forced`. */
export const enum Status {
	/** A value that is only ever set, and has nothing to do when it is observed. */
	Plain,
	/** Any other value that is up to date, and will be told of any change. */
	Clean,
	/** The same for a watcher or a scope. One read of a status so tells what a write has reached. */
	Resting,
	/** Something further upstream changed, so a source may have. */
	Check,
	/** A watcher's source has been given one new value, so a listener need not compare it with the last. */
	Changed,
	/** A source changed, or the node has never run. */
	Dirty,
	/** A source changed in place: listeners run although the value is the same. */
	Forced,
	Running,
	Disposed,
	/** Unobserved, so nothing links to it, and only the clock says whether it is up to date. */
	Idle,
	/** Not a node, but an `ObserverList`. */
	List,
}

/** A node that others can depend on. */
export interface Producer {
	value: unknown;
	/** The clock when the value last changed. */
	changedAt: number;
	status: Status;
	/** The only observer, or a list once there have been several. */
	observers: Observer | ObserverList | false;
	/** What a computed reads. Empty for a node with `onObserved`, and `false` for a plain value. */
	sources: Producer[] | false;
	/** The error of a computed whose value is `FAILED`. */
	problem?: unknown;
	/** Called after the first observer has come or the last has left. Must not throw or yield. */
	onObserved?: (node: Producer) => void;
}

/** Observers in the order they came, once for each link. */
export interface ObserverList extends Array<Observer> {
	readonly status: Status.List;
	/** Links that are gone but still listed. Long lists drop them in bulk. */
	leaving?: Map<Observer, number>;
	leavingCount?: number;
}

/** A value derived from others. */
export interface Derived extends Producer {
	fn: () => unknown;
	sources: Producer[];
	/** The clock when the value was last known to be right. */
	checkedAt: number;
}

/** A scope or a watcher: something that ends, and ends what was made inside it. */
export interface Owner {
	status: Status;
	/** What ends with it, by order of arrival. */
	owned?: Map<number, Owner | Dispose>;
	lastOwned?: number;
	/** The nearest effect around it, which runs first because it may end this one. */
	parent?: Effect;
	/** How many computeds were running when its body began. It owns nothing that a deeper one makes. */
	depth?: number;
	/** While a scope's body runs: its thread, and the owner which that thread had before. */
	thread?: thread;
	outer?: Owner;
	sources?: Producer[];
	source?: Producer;
}

/** A function that runs again when what it read changes. */
export interface Effect extends Owner {
	fn: () => unknown;
	sources: Producer[];
	checkedAt: number;
	/** Set during `spawnTracked`, when reads count whatever thread makes them. */
	spawning?: boolean;
	observers?: undefined;
}

/** A callback on one producer. */
export interface Listener extends Owner {
	fn: (value: unknown, previous: unknown) => void;
	source: Producer;
	last: unknown;
	observers?: undefined;
}

/** An end of the graph, which the scheduler runs. */
export type Watcher = Effect | Listener;
/** A node whose reads are tracked. */
export type Reader = Derived | Effect;
/** A node that depends on others. Only a watcher has no `observers` field. */
export type Observer = Derived | Watcher;

/** The value of a computed that threw. */
export const FAILED = {};

interface Context {
	/** Ticks on each write. */
	clock: number;
	/** Whether unconnected outside state may have changed unseen, so that the next outermost read has to tick. */
	polled: boolean;
	/** The worker that runs the graph now, or at rest the one that will. Code on any other thread is not tracked. */
	thread: thread | false;
	/** A producer that has changed or is being recomputed, while all that is downstream still looks clean. */
	unmarked: Producer | false;
	/** Whether computeds have ever read each other in a circle, so that their links may form one. */
	cyclic: boolean;
	/** The effect that this worker is running. */
	effect: Effect | false;
	/** What reads are recorded for. */
	reader: Reader | false;
	/** How many sources the reader has read in this run. */
	cursor: number;
	/** How many computeds are being refreshed, one inside another. */
	depth: number;
	/** The depth at which this worker began. */
	baseDepth: number;
}

/** What the graph is doing right now. Hot functions copy it to a local, which saves an instruction on each use. */
export const context: Context = {
	clock: 1,
	polled: false,
	thread: false,
	unmarked: false,
	cyclic: false,
	effect: false,
	reader: false,
	cursor: 0,
	depth: 0,
	baseDepth: 0,
};

/** Whether the current worker is inside an effect or a computed, where nothing may yield. */
export function isComputing(): boolean {
	return context.effect !== false || context.depth > context.baseDepth;
}

/** The computeds being refreshed, outermost first, up to `context.depth`. */
export const refreshing: Array<Derived | false> = [];
