//!optimize 2
import { effect, isLive, parentOf, read, toReadable, untrack, type Dispose, type Source } from "@rbxts/inlay-core";
import { dropClaim, findClaim, restoreClaim, writeClaim, type Claim } from "./claims";
import { failProp, warnAt } from "./errors";
import { Ending } from "./hydration";
import { placeChild } from "./placement";
import { PROPERTY } from "./slots";

/** Sorts a `Children` value into its Instances and its functions and Readables. */
export function flatten(parent: Instance, children: unknown, instances: Instance[], sources: defined[]): void {
	if (typeIs(children, "Instance")) instances.push(children);
	else if (isLive(children)) sources.push(children as defined);
	else if (typeIs(children, "table")) {
		// Iterated as a map, because `undefined` leaves holes in an array.
		for (const [key, child] of children as Map<unknown, unknown>) {
			if (!typeIs(key, "number"))
				failProp(parent, "children", "an array, or use named for existing children", children);
			if (typeIs(child, "Instance")) instances.push(child);
			else flatten(parent, child, instances, sources);
		}
	} else if (children !== undefined && children !== false) {
		failProp(parent, "children", "Instances, arrays, functions or Readables", children);
	}
}

/** What one function or Readable gave last. */
interface List {
	/** The last update that listed each child. */
	readonly listedIn: Map<Instance, number>;
	count: number;
	updates: number;
	/** The lists of the functions and Readables that it gave, oldest first. */
	readonly nested: List[];
}

/** The children that one function or Readable, with those that it gives, has put in a parent. */
export class LiveChildren {
	private readonly claims = new Map<Instance, Claim>();
	/** Children that were in place before, and are out of the list now. Ending puts them back. */
	private readonly hidden = new Map<Instance, RBXScriptConnection>();
	/** For a child that is in several lists, how many there are besides the first. */
	private readonly repeats = new Map<Instance, number>();
	private hasEnded = false;
	private stop?: Dispose;

	constructor(private readonly parent: Instance) {}

	/** Adds the children of `source`, now and on each change. */
	follow(source: Source<unknown>): void {
		this.stop = this.followList(source, []);
	}

	/** Stops following, and gives every child back. */
	finish(ending: Ending): void {
		this.hasEnded = true;
		this.stop?.();
		const release = ending === Ending.Destroyed ? dropClaim : restoreClaim;
		for (const [, connection] of this.hidden) connection.Disconnect();
		for (const [, claim] of this.claims) release(claim);
		// Left where they were found, they would have been destroyed with the parent.
		if (ending === Ending.Destroyed) for (const [child] of this.hidden) child.Destroy();
		this.claims.clear();
		this.hidden.clear();
		this.repeats.clear();
	}

	private followList(source: Source<unknown>, siblings: List[]): Dispose {
		const list: List = { listedIn: new Map(), count: 0, updates: 0, nested: [] };
		siblings.push(list);
		// A function runs in the effect itself, which then owns what it creates.
		const tracked = typeIs(source, "function") ? source : toReadable(source);
		return effect(() => {
			const children = read(tracked);
			untrack(() => this.update(list, children));
		});
	}

	private update(list: List, children: unknown): void {
		const { listedIn, nested } = list;
		const update = ++list.updates;
		let kept = 0;
		let others = children;
		// Most of a long list was there before, and so needs no sorting out.
		if (list.count > 0 && typeIs(children, "table") && rawget(children, 1) !== undefined) {
			const rest: defined[] = [];
			for (const [, child] of children as Map<number, Instance>) {
				const lastListed = listedIn.get(child);
				if (lastListed === undefined) {
					rest.push(child);
				} else if (lastListed !== update) {
					listedIn.set(child, update);
					kept += 1;
				}
			}
			others = rest;
		}
		const instances: Instance[] = [];
		const sources: defined[] = [];
		flatten(this.parent, others, instances, sources);

		const arrivals: Instance[] = [];
		for (const child of instances) {
			const lastListed = listedIn.get(child);
			if (lastListed === undefined) arrivals.push(child);
			else if (lastListed !== update) kept += 1;
			listedIn.set(child, update);
		}
		const hasLeavers = kept !== list.count;
		list.count = kept + arrivals.size();
		if (hasLeavers) {
			for (const [child, lastListed] of listedIn) {
				if (lastListed === update) continue;
				listedIn.delete(child);
				this.remove(child);
			}
		}
		// Under Immediate signals, a handler of any one move may end the hydration.
		for (const child of arrivals) if (!this.hasEnded) this.add(child);

		// The last run's lists let go after this run's have taken hold, so that a child of both does not move.
		const outdated = nested.size();
		for (const source of sources) if (!this.hasEnded) this.followList(source, nested);
		for (const _ of $range(1, outdated)) this.update(nested.shift()!, undefined);
	}

	private add(child: Instance): void {
		if (this.hidden.has(child)) {
			restoreClaim(this.forget(child));
		} else if (this.claims.has(child)) {
			this.repeats.set(child, (this.repeats.get(child) ?? 0) + 1);
			return;
		}
		const claim = placeChild(child, this.parent);
		if (typeIs(claim, "string")) warnAt(this.parent, claim);
		else if (this.hasEnded) restoreClaim(claim);
		else this.claims.set(child, claim);
	}

	private remove(child: Instance): void {
		const claim = this.claims.get(child);
		if (!claim || this.hidden.has(child)) return;
		const { parent } = this;
		const repeats = this.repeats.get(child);
		if (repeats !== undefined) {
			if (repeats > 1) this.repeats.set(child, repeats - 1);
			else this.repeats.delete(child);
		} else if (
			claim.original === parent &&
			parentOf(child) === parent &&
			findClaim(child, PROPERTY, "Parent") === claim
		) {
			const connection = child.Destroying.Connect(() => {
				if (this.hidden.has(child)) dropClaim(this.forget(child));
			});
			this.hidden.set(child, connection);
			writeClaim(claim, undefined);
		} else {
			restoreClaim(this.forget(child));
		}
	}

	private forget(child: Instance): Claim {
		const claim = this.claims.get(child)!;
		this.claims.delete(child);
		this.hidden.get(child)?.Disconnect();
		this.hidden.delete(child);
		return claim;
	}
}
